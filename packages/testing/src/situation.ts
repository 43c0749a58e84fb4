import { CounterofferError, type Outcome, type Seed, type Time } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  checkSynchronous,
  invalidOption,
  PROBABILITY,
} from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun, withoutConstraints } from '@counteroffer/preferences/internal';
import type { Data } from '@counteroffer/sao';
import { Immer } from 'immer';

/** A moment in a bilateral session. Give any of `step`, `relativeTime` and `elapsed`; the others follow from it. */
export interface Situation<O extends Outcome = Outcome> extends Partial<Time> {
  readonly ufun: Ufun<O>;
  /** The partner's ufun, for a strategy that is shown it, as under `showUfuns`. Default: none is shown. */
  readonly partnerUfun?: Ufun<NoInfer<O>>;
  /** The partner's earlier offers, one a step from step 0. Default: none. */
  readonly history?: readonly NoInfer<O>[];
  /** The partner's offer on the table. Without one, the strategy is asked only to propose. */
  readonly offer?: NoInfer<O> | null;
  /** What comes with the offer. */
  readonly data?: Data;
  /** What the partner has sent in place of an offer. The strategy finds it in `state.messages`. */
  readonly message?: Data;
  /** Default: 100, or no limit if there is a `timeLimit`. */
  readonly nSteps?: number;
  /** In seconds. Default: none. */
  readonly timeLimit?: number;
  /** Default: 0. */
  readonly seed?: Seed;
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** A situation as a recipe edits it. */
export type SituationDraft<O extends Outcome = Outcome> = Mutable<Omit<Situation<O>, 'history' | 'offer'>> & {
  history: Mutable<O>[];
  offer: Mutable<O> | null;
};

const DEFAULT_STEPS = 100;
// The `data` of a situation stays the caller's, so it must not be frozen.
const { produce } = new Immer({ autoFreeze: false });

/**
 * Checks a situation and returns it frozen. With an `immer` recipe, returns a changed copy.
 *
 * @example const late = situation(early, (draft) => { draft.relativeTime = 0.95; draft.history.push(lowball); });
 */
export function situation<O extends Outcome>(
  base: Situation<O>,
  recipe?: (draft: SituationDraft<NoInfer<O>>) => void,
): Situation<O> {
  checkStrayOptions('situation', arguments, 2);
  const checked = checkedSituation('situation', base);
  if (recipe === undefined) return checked;
  checkFunction('situation: the recipe', recipe);
  // The result is dropped, so that a recipe can be a bare assignment.
  return checkedSituation(
    'situation',
    produce(checked, (draft) => {
      checkSynchronous('situation: the result of the recipe', recipe(draft as unknown as SituationDraft<O>));
    }),
  );
}

export function checkedSituation<O extends Outcome>(
  owner: string,
  given: Situation<O>,
): Situation<O> & { history: readonly O[]; offer: O | null } {
  checkOptions(owner, given, [
    'ufun',
    'partnerUfun',
    'history',
    'offer',
    'data',
    'message',
    'step',
    'relativeTime',
    'elapsed',
    'nSteps',
    'timeLimit',
    'seed',
  ]);
  const { ufun, history = [], offer = null } = given;
  checkUfun(owner, ufun);
  partnerOf(owner, given);
  if (!Array.isArray(history)) throw invalidOption(`${owner}: history`, 'a list of outcomes', history);
  if (offer !== null && given.message !== undefined) {
    throw invalidOption(`${owner}: message`, 'left out when there is an offer, which comes with data', given.message);
  }
  timeOf(owner, given);
  // Plain copies, which immer can draft.
  const copy = (outcome: O) => Object.freeze({ ...ufun.space.validate(outcome) });
  return Object.freeze({
    ...given,
    history: Object.freeze(Array.from(history, copy)),
    offer: offer === null ? null : copy(offer),
  });
}

/** The ufun at the partner's seat, and whether it is shown. */
export function partnerOf<O extends Outcome>(
  owner: string,
  { ufun, partnerUfun }: Pick<Situation<O>, 'ufun' | 'partnerUfun'>,
): { partnerUfun: Ufun<O>; showUfuns: boolean } {
  if (partnerUfun === undefined) return { partnerUfun: withoutConstraints(ufun), showUfuns: false };
  checkUfun(`${owner}: partnerUfun`, partnerUfun);
  if (partnerUfun.space.equals(ufun.space)) return { partnerUfun, showUfuns: true };
  throw new CounterofferError('invalid-option', `${owner}: partnerUfun is over another outcome space than ufun.`);
}

/** The limits of a session that a test describes. */
export function limitsOf(
  owner: string,
  given: Pick<Situation, 'nSteps' | 'timeLimit'>,
): { nSteps: number; timeLimit: number } {
  const timeLimit = checkNumber(`${owner}: timeLimit`, given.timeLimit ?? Infinity, { above: 0, infinite: true });
  const hasTimeLimit = timeLimit < Infinity;
  const nSteps = given.nSteps ?? (hasTimeLimit ? Infinity : DEFAULT_STEPS);
  return {
    nSteps: checkNumber(`${owner}: nSteps`, nSteps, { integer: true, min: 1, infinite: hasTimeLimit }),
    timeLimit,
  };
}

export function timeOf<O extends Outcome>(owner: string, given: Situation<O>): Time {
  const { nSteps, timeLimit } = limitsOf(owner, given);
  const earliest = given.history?.length ?? 0;
  if (earliest >= nSteps)
    throw invalidOption(`${owner}: nSteps`, `more than the ${earliest} steps of the history`, nSteps);
  const share =
    given.relativeTime === undefined
      ? undefined
      : checkNumber(`${owner}: relativeTime`, given.relativeTime, PROBABILITY);
  const stepByShare = share !== undefined && nSteps < Infinity ? Math.round(share * (nSteps + 1)) - 1 : 0;
  const step = checkNumber(`${owner}: step`, given.step ?? Math.min(Math.max(stepByShare, earliest), nSteps - 1), {
    integer: true,
    min: earliest,
    max: nSteps - 1,
  });
  const elapsedByShare = share !== undefined && timeLimit < Infinity ? share * timeLimit : 0;
  const elapsed = checkNumber(`${owner}: elapsed`, given.elapsed ?? elapsedByShare, { min: 0, max: timeLimit });
  return { step, elapsed, relativeTime: share ?? Math.max((step + 1) / (nSteps + 1), elapsed / timeLimit) };
}
