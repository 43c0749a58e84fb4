// A protocol is a generator over a `ProtocolSession`. `seat` makes the parties, `RunningSession` puts the questions, and
// the two drivers below step a `Playthrough`. Limits, faults, callbacks and the result are those of `negotiate`.
import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { AbortOptions, NegotiationResult } from '@counteroffer/sao';
import { checkSignal, driveAsync, settleAsync, setUpParties } from '@counteroffer/sao/internal';
import { type CheckedDefinition, checkDefinition, type ProtocolDefinition } from './definition.ts';
import { Playthrough } from './playthrough.ts';
import { PROTOCOL_OPTIONS, type Protocol, type ProtocolOptions } from './protocol.ts';
import { seat } from './seating.ts';

/**
 * Defines a protocol by its rules alone. It gets both drivers, option checks, seeds, limits, faults that name their
 * party, callbacks and a result with discounted utilities.
 */
export function defineProtocol(definition: ProtocolDefinition): Protocol {
  checkStrayOptions('defineProtocol', arguments, 1);
  const checked = checkDefinition(definition);
  const { name, methods, maxSteps, offeringIsAccepting, needsNewOffers, defaultStrategy, checkSpace } = checked;
  const traits = { needsDeadline: !maxSteps, offeringIsAccepting, needsNewOffers, defaultStrategy, checkSpace };
  return protocolOf(
    { name, methods, traits },
    {
      run: (options) => run(checked, options),
      runAsync: (options) => runAsync(checked, options),
    },
  );
}

interface Drivers {
  run(options: ProtocolOptions): NegotiationResult;
  runAsync(options: ProtocolOptions & AbortOptions): Promise<NegotiationResult>;
}

/** The drivers get options whose names have been checked. Every outcome that they give is one of the parties' space. */
export function protocolOf(
  { name, methods, traits }: Pick<Protocol, 'name' | 'methods' | 'traits'>,
  drivers: Drivers,
): Protocol {
  return Object.freeze({
    name,
    methods,
    traits: Object.freeze(traits),
    negotiate<O extends Outcome>(options: ProtocolOptions<O>) {
      checkStrayOptions('negotiate', arguments, 1);
      checkOptions(`A negotiation under ${name}`, options, PROTOCOL_OPTIONS);
      return drivers.run(options as unknown as ProtocolOptions) as NegotiationResult<O>;
    },
    async negotiateAsync<O extends Outcome>(options: ProtocolOptions<O> & AbortOptions) {
      checkStrayOptions('negotiateAsync', arguments, 1);
      checkOptions(`A negotiation under ${name}`, options, [...PROTOCOL_OPTIONS, 'signal']);
      return (await drivers.runAsync(options as unknown as ProtocolOptions)) as NegotiationResult<O>;
    },
  });
}

function run(definition: CheckedDefinition, options: ProtocolOptions): NegotiationResult {
  const seating = seat(definition, options);
  const playthrough = new Playthrough(definition.play, seating, false);
  do {
    playthrough.advance();
    playthrough.closeIfOver();
  } while (seating.lifecycle.settle());
  return seating.lifecycle.result!;
}

async function runAsync(
  definition: CheckedDefinition,
  options: ProtocolOptions & AbortOptions,
): Promise<NegotiationResult> {
  const signal = checkSignal(options.signal);
  const seating = seat(definition, options);
  const { lifecycle } = seating;
  const playthrough = new Playthrough(definition.play, seating, true);
  async function turn(): Promise<boolean> {
    if (lifecycle.unprepared.length > 0) await setUpParties(lifecycle);
    await playthrough.advance();
    lifecycle.tell();
    playthrough.closeIfOver();
    return settleAsync(lifecycle);
  }
  await driveAsync(turn, () => lifecycle.interrupt('cancelled'), signal);
  return lifecycle.result!;
}
