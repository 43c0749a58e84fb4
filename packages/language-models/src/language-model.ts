// A party that a model plays. `seats/` holds its two forms and their guard; `prompts/` says what the model is told;
// `replies/` reads what it answers; `calls/` reaches it, with corrections, retries, caps and the recording.
import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { AsyncTalkingStrategy, Data, NegotiatorContext } from '@counteroffer/sao';
import type { ModelUsage } from './calls/usage.ts';
import type { LanguageModelOptions } from './options.ts';
import { createNegotiator } from './seats/negotiator.ts';
import { type Settings, settingsOf } from './settings.ts';

/** A strategy that sends its words as `{ text }`, and reads data of any shape. */
export interface LanguageModelStrategy<O extends Outcome = Outcome>
  extends AsyncTalkingStrategy<O, { readonly text: string }, Data> {
  /** A copy of the counts as they stand. */
  readonly usage: ModelUsage;
}

/**
 * A party that a language model plays, for `negotiateAsync`. A reply that is no valid move, or an irrational one, is sent
 * back with the reason, and is then a fault or goes to the `fallback`. Given a `strategy`, the model only speaks for it.
 *
 * @example languageModel({ complete: async ({ messages, signal }) => askMyModel(messages, signal), fallback: timeBased() })
 */
export function languageModel<O extends Outcome = Outcome>(options: LanguageModelOptions<O>): LanguageModelStrategy<O> {
  checkStrayOptions('languageModel', arguments, 1);
  return strategyOf(settingsOf(options as unknown as LanguageModelOptions));
}

export function strategyOf<O extends Outcome = Outcome>(settings: Settings): LanguageModelStrategy<O> {
  const create = (context: NegotiatorContext) => createNegotiator(settings, context);
  return Object.freeze({
    name: settings.name,
    create: create as unknown as LanguageModelStrategy<O>['create'],
    get usage() {
      return settings.total.usage;
    },
  });
}
