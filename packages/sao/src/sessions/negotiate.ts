import { type Outcome, systemClock } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { checkSignal, driveAsync, turnAsync } from '../mechanism/async-driver.ts';
import type { Data } from '../mechanism/data.ts';
import type { AsyncNegotiationOptions, NegotiationOptions, SessionOptions } from '../mechanism/options.ts';
import { refuseOutside } from '../mechanism/outside.ts';
import type { NegotiationResult } from '../mechanism/result.ts';
import { admitting, ignoresElapsed } from '../mechanism/seat-hooks.ts';
import { SESSION_OPTIONS, settingsOf } from '../mechanism/settings.ts';
import { TurnRunner } from '../mechanism/turn-runner.ts';

/** Runs a negotiation under the stacked alternating offers protocol, from start to end. */
export function negotiate<O extends Outcome, D extends Data = Data>(
  options: NegotiationOptions<O, D>,
): NegotiationResult<O, D>;
export function negotiate<O extends Outcome>(options: NegotiationOptions<O>): NegotiationResult<O> {
  checkStrayOptions('negotiate', arguments, 1);
  const runner = admitting(options?.parties, () => runnerOf(options));
  while (runner.turn());
  return runner.result!;
}

/**
 * As `negotiate`, for negotiators that may answer with promises. Time limits hold even if one never answers, and an
 * answer that comes late changes nothing.
 */
export function negotiateAsync<O extends Outcome, D extends Data = Data>(
  options: AsyncNegotiationOptions<O, D>,
): Promise<NegotiationResult<O, D>>;
export async function negotiateAsync<O extends Outcome>(
  options: AsyncNegotiationOptions<O>,
): Promise<NegotiationResult<O>> {
  checkStrayOptions('negotiateAsync', arguments, 1);
  const runner = admitting(options?.parties, () => {
    checkOptions('A negotiation', options, [...SESSION_OPTIONS, 'signal']);
    const { signal, ...rest } = options;
    checkSignal(signal);
    return runnerOf(rest);
  });
  await driveAsync(
    () => turnAsync(runner),
    () => runner.interrupt('cancelled'),
    options.signal,
  );
  return runner.result!;
}

function runnerOf<O extends Outcome>(options: SessionOptions<O>): TurnRunner<O> {
  const settings = settingsOf(options);
  settings.seats.forEach(refuseOutside);
  const runner = new TurnRunner(settings);
  // Nobody can join or save this session, so its first parties are all who could tell.
  runner.protocol.showsElapsed = settings.clock !== systemClock || !settings.seats.every(ignoresElapsed);
  return runner;
}
