// How strategies that are given as text play under a protocol. `run` and tournaments share these rules.
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { namesModule } from '@counteroffer/files/disk';
import { type AsyncStrategy, strategyCatalog } from '@counteroffer/sao';
import { NEGOTIATOR_METHODS, type Protocol } from '../engine/protocol.ts';
import { adapted } from '../strategies/adapted.ts';
import { tauStrategyCatalog } from '../strategies/catalog.ts';
import { DEFAULT_STRATEGY, headOf, namedEntry } from './named-strategies.ts';

const VOTER = 'greedyVoter';
const VOTER_METHODS = ['vote', 'confirm'];

/** Only of these is it known what they can do. A user's own code is seated as it is. */
function isKnown(given: unknown): given is string {
  return typeof given === 'string' && !namesModule(given);
}

/** Whether it is an alternating-offers strategy, which would repeat its offers where that is not allowed. */
export function isAdaptedUnder({ traits }: Protocol, given: unknown): boolean {
  if (!traits?.needsNewOffers || !isKnown(given)) return false;
  return namedEntry(given) === undefined && headOf(given) !== DEFAULT_STRATEGY.name;
}

/** What plays for a strategy that was given so. */
export function strategyUnder(protocol: Protocol, strategy: AsyncStrategy, given: unknown): AsyncStrategy {
  if (strategy === DEFAULT_STRATEGY) return protocol.traits!.defaultStrategy as AsyncStrategy;
  return isAdaptedUnder(protocol, given) ? adapted({ strategy }) : strategy;
}

/**
 * The strategies, if none are given, and what they need: a deadline, since an adapted one may go by time, or even a number
 * of steps, since a mediator's text is put to the parties only after the last.
 */
export function defaultsUnder<Given>(
  protocol: Protocol,
  given: readonly Given[] | undefined,
): { strategies: readonly (Given | string)[]; needsDeadline: boolean; needsSteps: boolean } {
  const strategies = given ?? [defaultStrategyOf(protocol)];
  const isTimed = (it: unknown) => isAdaptedUnder(protocol, it) || (isKnown(it) && headOf(it) === 'adapted');
  const needsDeadline = (protocol.traits?.needsDeadline ?? true) || strategies.some(isTimed);
  return { strategies, needsDeadline, needsSteps: needsDeadline && protocol.methods.includes('confirm') };
}

function defaultStrategyOf({ traits }: Protocol): string {
  const own = traits?.defaultStrategy;
  if (own) return own.name === VOTER ? VOTER : DEFAULT_STRATEGY.name;
  return traits?.needsNewOffers ? 'cab' : 'boulware';
}

/** Refuses a strategy that would fault in every session. */
export function checkLineup(protocol: Protocol, strategies: readonly unknown[]): void {
  for (const text of strategies.filter(isKnown)) {
    const problem = problemOf(protocol, text);
    if (problem === undefined) continue;
    throw new CounterofferError(
      'invalid-option',
      `${show(text)} cannot play under ${show(protocol.name)}: ${problem}.`,
    );
  }
}

function problemOf({ methods, traits }: Protocol, text: string): string | undefined {
  const head = headOf(text);
  if (head === DEFAULT_STRATEGY.name) return traits?.defaultStrategy ? undefined : 'that has no default strategy';
  // Any other kind of player has a colon in its text.
  if (
    traits?.needsNewOffers &&
    head === text &&
    !namedEntry(text) &&
    !strategyCatalog.some(({ name }) => name === text)
  ) {
    return `there is no such strategy. Use ${tauStrategyCatalog.map(({ name }) => name).join(', ')} or one for alternating offers`;
  }
  const isMetBy = (own: readonly string[]) => methods.every((method) => own.includes(method));
  if (!isMetBy(head === VOTER ? VOTER_METHODS : NEGOTIATOR_METHODS)) {
    const builtIn = isMetBy(VOTER_METHODS) ? `${VOTER} or ` : isMetBy(NEGOTIATOR_METHODS) ? 'a negotiator or ' : '';
    return `its parties must ${methods.join(' and ')}. Use ${builtIn}a module of your own`;
  }
  if (namedEntry(text)?.traits.rational !== false || traits?.offeringIsAccepting === false) return undefined;
  return `it offers irrational outcomes, to which it could be held. Play it under tau, or use c${head.slice(1)}`;
}
