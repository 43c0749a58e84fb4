import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { AsyncStrategy, Strategy } from '@counteroffer/sao';
import {
  checkNarrowing,
  NARROWING_OPTIONS,
  Narrower,
  type NarrowingOptions,
  raisedResolution,
} from '../asking/narrowing.ts';
import { defineElicitor } from '../elicitor/define.ts';
import { ASKING_OPTIONS, type AskingOptions, type WithPromptUser } from '../elicitor/options.ts';
import { PandoraSearch, type SearchSettings } from './search.ts';

/** Which boxes `pandoraElicitor` opens, and how far. */
export interface PandoraElicitorOptions<O extends Outcome = Outcome> extends AskingOptions<O>, NarrowingOptions {
  /** Whether opening a box settles its outcome, or asks one question about it. Default: 'deep'. */
  readonly opening?: 'deep' | 'shallow';
  /** Which it opens: those with the best index, some at random, or all before its first move. Default: 'best'. */
  readonly boxes?: 'best' | 'random' | 'all';
  /** What it expects to get after a rejection, by relative time. Default: `0.99 (1 − t⁴)`. */
  readonly fallback?: number | ((relativeTime: number) => number);
}

/**
 * Treats each outcome as one of Pandora's boxes (Baarslag and Gerding, 2015). Before an offer, it asks about the
 * unsettled outcome with the highest index, for as long as that beats the best settled one. It also asks once about
 * each new offer that it receives. The party's ufun is its prior.
 */
export function pandoraElicitor<O extends Outcome>(options: PandoraElicitorOptions<O> & WithPromptUser<O>): Strategy<O>;
/** The same elicitor for a user who may answer with promises. It plays under `negotiateAsync`. */
export function pandoraElicitor<O extends Outcome>(options: PandoraElicitorOptions<O>): AsyncStrategy<O>;
export function pandoraElicitor<O extends Outcome>(options: PandoraElicitorOptions<O>): AsyncStrategy<O> {
  checkStrayOptions('pandoraElicitor', arguments, 1);
  const owner = 'pandoraElicitor';
  checkOptions(owner, options, [...ASKING_OPTIONS, ...NARROWING_OPTIONS, 'opening', 'boxes', 'fallback']);
  const narrowing = checkNarrowing(owner, options);
  const settings: SearchSettings = {
    opening: checkChoice(`${owner}: opening`, options.opening ?? 'deep', ['deep', 'shallow']),
    boxes: checkChoice(`${owner}: boxes`, options.boxes ?? 'best', ['best', 'random', 'all']),
    fallback: resolveFallback(`${owner}: fallback`, options.fallback ?? ((time) => 0.99 * (1 - time ** 4))),
  };
  return defineElicitor(owner, options, {
    createRule(dialogue, { rng }) {
      const resolution = raisedResolution(narrowing.resolution ?? 0, dialogue.fee);
      return new PandoraSearch(
        dialogue,
        new Narrower(dialogue, { ...narrowing, resolution }),
        settings,
        rng.stream('boxes'),
      );
    },
  });
}

function resolveFallback(label: string, fallback: number | SearchSettings['fallback']): SearchSettings['fallback'] {
  if (typeof fallback === 'function') return (time) => checkNumber(`${label}: the result`, fallback(time));
  checkNumber(label, fallback);
  return () => fallback;
}
