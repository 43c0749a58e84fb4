import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkBoolean, checkChoice, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { AsyncStrategy, Strategy } from '@counteroffer/sao';
import { checkQuery } from '../asking/check-query.ts';
import type { Dialogue } from '../asking/dialogue.ts';
import {
  checkNarrowing,
  NARROWING_OPTIONS,
  Narrower,
  type NarrowingOptions,
  raisedResolution,
} from '../asking/narrowing.ts';
import type { Query, RangeQuery, ValueQuery } from '../asking/query.ts';
import { defineElicitor } from '../elicitor/define.ts';
import { ASKING_OPTIONS, type AskingOptions, type WithPromptUser } from '../elicitor/options.ts';
import {
  type AboutOne,
  type Candidates,
  listedCandidates,
  narrowingCandidates,
  optimalCandidates,
} from './candidates.ts';
import { fastOutlook } from './fast-outlook.ts';
import { plainOutlook } from './outlook.ts';
import { informationSearch, type SearchSettings } from './search.ts';

const OWNER = 'voiElicitor';
const OPTIMAL_RESOLUTION = 0.025;

/** Which questions `voiElicitor` chooses from, and when it stops. */
export interface VoiElicitorOptions<O extends Outcome = Outcome> extends AskingOptions<O>, NarrowingOptions {
  /**
   * 'plain' plans anew for every answer; 'fast' makes the same choices with less work; 'optimal' finds the best cut of
   * each belief itself, and takes of the narrowing options only `resolution`, by default 0.025. Default: 'fast'.
   */
  readonly method?: 'plain' | 'fast' | 'optimal';
  /** The questions to choose from, each at most once. Default: each outcome's next one by `narrowing`. */
  readonly queries?: readonly (RangeQuery<NoInfer<O>> | ValueQuery<NoInfer<O>>)[];
  /** Stops asking when it expects less than the reserved value after all charges, past ones included. Default: true. */
  readonly stopAtLoss?: boolean;
  /** Lets each outcome be the best offer for one turn only. Default: false. */
  readonly offerOnce?: boolean;
}

/**
 * Asks by value of information (Baarslag and Kaisers, 2017): how much an answer raises the value of the best plan of
 * offers, on average. Before an offer, it asks the most profitable question for as long as one is worth its charge.
 * The party's ufun is its prior.
 */
export function voiElicitor<O extends Outcome>(options: VoiElicitorOptions<O> & WithPromptUser<O>): Strategy<O>;
/** The same elicitor for a user who may answer with promises. It plays under `negotiateAsync`. */
export function voiElicitor<O extends Outcome>(options: VoiElicitorOptions<O>): AsyncStrategy<O>;
export function voiElicitor<O extends Outcome>(options: VoiElicitorOptions<O>): AsyncStrategy<O> {
  checkStrayOptions('voiElicitor', arguments, 1);
  checkOptions(OWNER, options, [
    ...ASKING_OPTIONS,
    ...NARROWING_OPTIONS,
    'method',
    'queries',
    'stopAtLoss',
    'offerOnce',
  ]);
  const method = checkChoice(`${OWNER}: method`, options.method ?? 'fast', ['plain', 'fast', 'optimal']);
  const candidatesFor = resolveCandidates<O>(options);
  const settings: SearchSettings = {
    outlookOf: method === 'plain' ? plainOutlook : fastOutlook,
    stopAtLoss: checkBoolean(`${OWNER}: stopAtLoss`, options.stopAtLoss ?? true),
    offerOnce: checkBoolean(`${OWNER}: offerOnce`, options.offerOnce ?? false),
  };
  return defineElicitor(OWNER, options, {
    createRule: (dialogue) => informationSearch(dialogue, candidatesFor(dialogue), settings),
  });
}

function resolveCandidates<O extends Outcome>(
  options: VoiElicitorOptions<O>,
): (dialogue: Dialogue<O>) => Candidates<O> {
  if (options.method === 'optimal') {
    refuseAny(
      options,
      ['queries', 'narrowing', 'step', 'refine', 'stopAtCost'],
      'the optimal method, which finds its own cuts',
    );
    const { resolution = OPTIMAL_RESOLUTION } = checkNarrowing(OWNER, options);
    return (dialogue) => optimalCandidates(dialogue, raisedResolution(resolution, dialogue.fee));
  }
  if (options.queries !== undefined) {
    refuseAny(options, NARROWING_OPTIONS, 'a fixed list of queries');
    if (!Array.isArray(options.queries)) throw invalidOption(`${OWNER}: queries`, 'a list', options.queries);
    const queries = options.queries.map((query: Query<O>, at) => checkCandidate(`${OWNER}: query ${at}`, query));
    return (dialogue) => listedCandidates(dialogue, queries);
  }
  const narrowing = checkNarrowing(OWNER, options);
  return (dialogue) => {
    const resolution = raisedResolution(narrowing.resolution ?? 0, dialogue.fee);
    return narrowingCandidates(dialogue, new Narrower(dialogue, { ...narrowing, resolution }));
  };
}

function refuseAny<T extends object>(options: T, names: readonly (keyof T & string)[], reason: string): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given !== undefined)
    throw new CounterofferError('invalid-option', `${OWNER}: ${given} does not go with ${reason}.`);
}

function checkCandidate<O extends Outcome>(label: string, given: Query<O>): AboutOne<O> {
  const query = checkQuery(label, given);
  if (query.kind === 'value') return query;
  if (query.kind !== 'range') {
    throw invalidOption(`${label}: kind`, '"range" or "value", since no other answer changes a belief', query.kind);
  }
  // With overlapping ranges, the beliefs after the answers would not average to the one before.
  const ranges = query.answers.map(({ min = -Infinity, max = Infinity }) => ({ min, max }));
  ranges.sort((a, b) => a.min - b.min || a.max - b.max);
  if (ranges.every(({ min }, at) => at === 0 || min >= ranges[at - 1]!.max)) return query;
  throw invalidOption(`${label}: answers`, 'ranges that share no more than an end', query.answers);
}
