import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { AsyncStrategy, State } from '@counteroffer/sao';
import type { Recording } from './calls/recording.ts';
import type { SdkModel } from './calls/sdk.ts';
import type { PastMove } from './prompts/history.ts';
import type { ChatMessage, Complete, ModelRequest } from './request.ts';

/** What a prompt of your own can be made from. Nothing in it is private to a partner. */
export interface Briefing<O extends Outcome = Outcome> extends Pick<ModelRequest, 'task' | 'schema'> {
  /** The built-in prompt. */
  readonly messages: readonly ChatMessage[];
  readonly ufun: Ufun<O>;
  readonly state: State<O>;
  readonly party: number;
  readonly history: readonly PastMove<O>[];
  /** For the task 'word': the move that is to be put into words. */
  readonly move?: PastMove<O>;
}

/** What `languageModel` takes. It needs `complete` or `model`, unless a recording holds every reply. */
export interface LanguageModelOptions<O extends Outcome = Outcome> {
  /** Any function from a request to the model's text, such as `chatServer` makes. */
  readonly complete?: Complete;
  /** A model of the AI SDK, which is asked for structured output. It needs the package `ai`. */
  readonly model?: SdkModel;
  /** Answers the requests that it holds, and takes in the others. */
  readonly recording?: Recording;
  /** Default: the model's own, if it has one, or else 'languageModel'. */
  readonly name?: string;

  /** Decides every move. The model then only words the moves, and reads words that come without an offer into one. */
  readonly strategy?: AsyncStrategy<O> | AsyncStrategy;
  /** Moves in a turn in which the model gives nothing to play. Without one, that is a fault. */
  readonly fallback?: AsyncStrategy<O> | AsyncStrategy;
  /**
   * What may be offered or accepted: by default, only what is rational at that time. A function narrows that further.
   * `false` allows whatever meets the private constraints.
   */
  readonly guard?: boolean | ((outcome: O, situation: { readonly ufun: Ufun<O>; readonly state: State<O> }) => boolean);

  /** Added to the built-in prompt, such as a role or a tone. It may take a quarter of `maxPromptLength`. */
  readonly instructions?: string;
  /** Replaces the built-in prompt. Text is one user message. Its length is yours to bound. */
  readonly prompt?: (briefing: Briefing<O>) => string | readonly ChatMessage[];
  /** The most characters in all messages of a request, corrections included, and in its schema. At least 5,000. Default: 16,000. */
  readonly maxPromptLength?: number;
  /** Passed on to the model. Default: the server's. */
  readonly temperature?: number;
  /** Passed on to the model. Default: the server's. */
  readonly maxOutputTokens?: number;

  /** How often a wrong reply is sent back with the reason. Default: 2. */
  readonly maxCorrections?: number;
  /** How often a request is repeated after a rate limit, a server error or a lost connection. Default: 4. */
  readonly maxRetries?: number;
  /** The seconds that the model may take over one turn, with all corrections and retries. Default: 120. */
  readonly timeout?: number;
  /** The most calls in one session, replayed ones included. Default: no limit. */
  readonly maxCalls?: number;
  /** No call begins once a session has used this many tokens, in and out. Default: no limit. */
  readonly maxTokens?: number;
  /** As `maxCalls`, for all sessions of this strategy on one thread, or of a `chat:` strategy in one run of a tournament. What is replayed is free. */
  readonly maxTotalCalls?: number;
  /** As `maxTokens`, on the same terms as `maxTotalCalls`. */
  readonly maxTotalTokens?: number;
}
