import { type Clock, CounterofferError, createRng, type Outcome, type Rng, systemClock } from '@counteroffer/core';
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  invalidOption,
  PROBABILITY,
  show,
} from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { type Data, sealData } from './data.ts';
import type { SessionEvent } from './events.ts';
import type { AsyncParty, Rules, SessionOptions } from './options.ts';
import type { AsyncStrategy } from './strategy.ts';

export type CheckedRules = Required<Omit<Rules, 'annotation'>> & Pick<Rules, 'annotation'>;

/** A party once checked. Each limit is the session's or its own, whichever is less. */
export interface Seat<O extends Outcome = Outcome> {
  readonly name: string | undefined;
  readonly ufun: Ufun<O>;
  readonly strategy: AsyncStrategy<O>;
  readonly nSteps: number;
  readonly timeLimit: number;
  readonly turnTimeLimit: number;
  readonly annotation: Data | undefined;
  readonly storage: string | undefined;
}

/** The options once checked, with defaults filled in. */
export interface Settings<O extends Outcome = Outcome> {
  readonly rules: CheckedRules;
  /** What the time of a party without a deadline runs against: `1 / pEnd`, or infinity if it is to stand still. */
  readonly expectedSteps: number;
  readonly seats: readonly Seat<O>[];
  readonly space: OutcomeSpace<O>;
  readonly rng: Rng;
  readonly clock: Clock;
  readonly name: string | undefined;
  readonly onEvent: ((event: SessionEvent<O>) => void) | undefined;
}

export const SESSION_OPTIONS = [
  'parties',
  'nSteps',
  'timeLimit',
  'seed',
  'hiddenTimeLimit',
  'stepTimeLimit',
  'turnTimeLimit',
  'pEnd',
  'offeringIsAccepting',
  'oneOfferPerStep',
  'endOnNoResponse',
  'allowOfferingRejected',
  'avoidUltimatum',
  'hideProposer',
  'hideAcceptances',
  'showNames',
  'showUfuns',
  'scoreEstimates',
  'dynamicEntry',
  'maxParties',
  'maxWait',
  'onFault',
  'annotation',
  'name',
  'clock',
  'onEvent',
] as const;

export const PARTY_OPTIONS = [
  'name',
  'ufun',
  'strategy',
  'nSteps',
  'timeLimit',
  'turnTimeLimit',
  'annotation',
  'storage',
] as const;
const STEPS = { integer: true, min: 1, infinite: true };
const SECONDS = { above: 0, infinite: true };

/** The last `nLate` parties are to join later, perhaps in place of others. */
export function settingsOf<O extends Outcome>(options: SessionOptions<O>, nLate = 0): Settings<O> {
  checkOptions('A negotiation', options, SESSION_OPTIONS);
  const settings = readSettings(options);
  checkCompany(nLate === 0 ? settings.seats : settings.seats.slice(0, -nLate), settings.rules);
  return settings;
}

/** Checks each value, but neither the names of the options nor that the session ends, which depend on the protocol. */
export function readSettings<O extends Outcome>(options: SessionOptions<O>): Settings<O> {
  const { parties, clock = systemClock, name, onEvent } = options;
  checkFunction('clock.now', clock?.now);
  if (onEvent !== undefined) checkFunction('onEvent', onEvent);
  if (name !== undefined && typeof name !== 'string') throw invalidOption('name', 'text', name);
  const rules = rulesOf(options);
  if (!Array.isArray(parties)) throw invalidOption('parties', 'an array of two or more', parties);
  if (parties.length < 2) {
    throw new CounterofferError(
      'invalid-option',
      `parties must be an array of two or more, but has ${parties.length}.`,
    );
  }
  const seats: Seat<O>[] = [];
  for (const party of parties) seats.push(seatOf(party, seats.length, rules, seats[0]?.ufun.space));
  const expectedSteps = rules.pEnd > 0 && !hasDeadline(rules) ? 1 / rules.pEnd : Infinity;
  return { rules, expectedSteps, seats, space: seats[0]!.ufun.space, rng: createRng(rules.seed), clock, name, onEvent };
}

function rulesOf(options: Rules): CheckedRules {
  return {
    nSteps: checkNumber('nSteps', options.nSteps ?? Infinity, STEPS),
    timeLimit: checkNumber('timeLimit', options.timeLimit ?? Infinity, SECONDS),
    hiddenTimeLimit: checkNumber('hiddenTimeLimit', options.hiddenTimeLimit ?? Infinity, SECONDS),
    stepTimeLimit: checkNumber('stepTimeLimit', options.stepTimeLimit ?? Infinity, SECONDS),
    turnTimeLimit: checkNumber('turnTimeLimit', options.turnTimeLimit ?? Infinity, SECONDS),
    pEnd: checkNumber('pEnd', options.pEnd ?? 0, PROBABILITY),
    seed: options.seed ?? 0,
    offeringIsAccepting: checkBoolean('offeringIsAccepting', options.offeringIsAccepting ?? true),
    oneOfferPerStep: checkBoolean('oneOfferPerStep', options.oneOfferPerStep ?? false),
    endOnNoResponse: checkBoolean('endOnNoResponse', options.endOnNoResponse ?? false),
    allowOfferingRejected: checkBoolean('allowOfferingRejected', options.allowOfferingRejected ?? true),
    avoidUltimatum: checkBoolean('avoidUltimatum', options.avoidUltimatum ?? false),
    hideProposer: checkBoolean('hideProposer', options.hideProposer ?? false),
    hideAcceptances: checkBoolean('hideAcceptances', options.hideAcceptances ?? false),
    showNames: checkBoolean('showNames', options.showNames ?? false),
    showUfuns: checkBoolean('showUfuns', options.showUfuns ?? false),
    scoreEstimates: checkBoolean('scoreEstimates', options.scoreEstimates ?? false),
    dynamicEntry: checkBoolean('dynamicEntry', options.dynamicEntry ?? false),
    maxParties: checkNumber('maxParties', options.maxParties ?? Infinity, { integer: true, min: 2, infinite: true }),
    maxWait: checkNumber('maxWait', options.maxWait ?? 10_000, { integer: true, min: 0, infinite: true }),
    onFault: checkChoice('onFault', options.onFault ?? 'throw', ['throw', 'end', 'skip']),
    annotation: options.annotation === undefined ? undefined : sealData('annotation', options.annotation),
  };
}

export function seatOf<O extends Outcome>(
  party: AsyncParty<O>,
  index: number,
  rules: CheckedRules,
  space: OutcomeSpace<O> | undefined,
): Seat<O> {
  const label = `parties[${index}]`;
  checkOptions(label, party, PARTY_OPTIONS);
  const { name, ufun, strategy, nSteps, timeLimit, turnTimeLimit, annotation, storage } = party;
  checkUfun(label, ufun);
  if (typeof strategy?.create !== 'function') {
    throw invalidOption(`${label}.strategy`, 'a strategy, such as tough() with its parentheses', strategy);
  }
  if (storage !== undefined && (typeof storage !== 'string' || storage === '')) {
    throw invalidOption(`${label}.storage`, "a folder's path", storage);
  }
  if (space !== undefined && !ufun.space.equals(space)) {
    throw new CounterofferError(
      'invalid-option',
      `The ufun of party ${partyLabel(party, index)} is over another outcome space than the first party's. ` +
        'Build all ufuns on one space.',
    );
  }
  return {
    name,
    ufun,
    strategy: strategy as AsyncStrategy<O>,
    nSteps: tighter(rules, 'nSteps', nSteps, label),
    timeLimit: tighter(rules, 'timeLimit', timeLimit, label),
    turnTimeLimit: tighter(rules, 'turnTimeLimit', turnTimeLimit, label),
    annotation: annotation === undefined ? undefined : sealData(`${label}.annotation`, annotation),
    storage,
  };
}

function tighter(
  rules: CheckedRules,
  limit: keyof Seat & `${string}${'Steps' | 'Limit'}`,
  own: unknown,
  label: string,
) {
  if (own === undefined) return rules[limit];
  return Math.min(rules[limit], checkNumber(`${label}.${limit}`, own, limit === 'nSteps' ? STEPS : SECONDS));
}

/** Checks that these parties may sit together, and that the session ends whichever two of them stay. */
export function checkCompany<O extends Outcome>(seats: readonly Seat<O>[], rules: CheckedRules): void {
  if (seats.length > rules.maxParties) {
    throw new CounterofferError(
      'invalid-option',
      `${seats.length} parties are more than maxParties, ${rules.maxParties}.`,
    );
  }
  if (rules.scoreEstimates && seats.length > 2) {
    throw new CounterofferError('invalid-option', `scoreEstimates is for two parties, but there are ${seats.length}.`);
  }
  if (rules.nSteps < Infinity || rules.pEnd > 0) return;
  if (seats.filter((seat) => !hasDeadline(seat)).length > 1) throw endlessError();
}

export function endlessError(): CounterofferError {
  return new CounterofferError('invalid-option', 'This negotiation might never end. Set nSteps, timeLimit or pEnd.');
}

/** Limits on a step or a turn are no deadline, as they say nothing of how long a session lasts. */
export function hasDeadline({ nSteps, timeLimit }: Pick<Seat, 'nSteps' | 'timeLimit'>): boolean {
  return nSteps < Infinity || timeLimit < Infinity;
}

export function partyLabel({ name }: { readonly name?: string }, index: number): string {
  return name === undefined ? String(index) : `${index} (${show(name)})`;
}
