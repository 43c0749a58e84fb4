import type { Outcome } from '@counteroffer/core';
import { checkNumber, isRecord, POSITIVE_INTEGER, show } from '@counteroffer/core/internal';
import type { AsyncNegotiator, SessionOptions } from '@counteroffer/sao';
import {
  admitting,
  breach,
  checkCallbackNames,
  contextOf,
  disown,
  endlessError,
  hasDeadline,
  isPromise,
  Lifecycle,
  readSettings,
  refuseOutside,
  type Settings,
  Stopwatch,
  Timeline,
} from '@counteroffer/sao/internal';
import type { CheckedDefinition } from './definition.ts';
import type { ProtocolOptions } from './protocol.ts';

export interface Seating {
  readonly lifecycle: Lifecycle<Outcome>;
  /** The protocol's own limit, of which no party is told. */
  readonly maxSteps: number;
}

/** Checks the values of a session's options, and makes its negotiators. */
export function seat(definition: CheckedDefinition, options: ProtocolOptions): Seating {
  const [settings, maxSteps] = admitting(options.parties, () => {
    const settings = settingsFor(definition, options);
    settings.seats.forEach(refuseOutside);
    definition.checkSpace?.(settings.space);
    return [settings, maxStepsOf(definition, settings)] as const;
  });
  const lifecycle = new Lifecycle<Outcome>(new Timeline(settings, new Stopwatch(settings.clock)));
  const told = {
    protocol: Object.freeze({ name: definition.name, offeringIsAccepting: definition.offeringIsAccepting }),
  };
  for (const [party, { strategy }] of settings.seats.entries()) {
    try {
      lifecycle.admit(
        party,
        checkMethods(strategy.create(Object.assign(contextOf(settings, party), told)), definition),
      );
    } catch (cause) {
      lifecycle.faults.inSetUp(party, cause);
    }
  }
  return { lifecycle, maxSteps };
}

function settingsFor({ defaultStrategy, hideAcceptances }: CheckedDefinition, options: ProtocolOptions): Settings {
  const withDefault = (party: unknown) =>
    isRecord(party) && party.strategy === undefined ? { ...party, strategy: defaultStrategy } : party;
  const parties = Array.isArray(options.parties) ? options.parties.map(withDefault) : options.parties;
  // Not a spread, to which V8 gives a shape of its own each time, which makes reading the options slow.
  return readSettings(Object.assign({ hideAcceptances, maxWait: 0 }, options, { parties }) as SessionOptions);
}

function maxStepsOf({ name, maxSteps }: CheckedDefinition, { rules, seats, space }: Settings): number {
  if (rules.pEnd > 0 || seats.some(hasDeadline)) return Infinity;
  if (maxSteps === undefined) throw endlessError();
  return checkNumber(`${name}: the result of maxSteps`, maxSteps(space), POSITIVE_INTEGER);
}

function checkMethods(created: AsyncNegotiator, { name, methods }: CheckedDefinition): AsyncNegotiator {
  const isObject = typeof created === 'object' && created !== null && !isPromise(created);
  const lacking = isObject ? methods.filter((method) => typeof Reflect.get(created, method) !== 'function') : methods;
  if (isObject && lacking.length === 0) return checkCallbackNames(created);
  disown(created);
  const expected = methods.length === 0 ? 'an object' : `an object with ${methods.join(' and ')}`;
  const found = isObject ? `one without ${lacking.join(' or ')}` : show(created);
  throw breach(`Under ${show(name)}, a strategy must return ${expected}, but returned ${found}.`);
}
