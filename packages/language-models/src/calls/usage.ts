import type { ModelReply } from '../request.ts';

/** What a strategy has asked of its model so far, in all its sessions on this thread. */
export interface Usage {
  /** Calls of the model, corrections and retries included. */
  readonly calls: number;
  readonly inputTokens: number;
  readonly outputTokens: number;
  /** Requests that a recording answered. They are in no other count of calls or tokens. */
  readonly replayed: number;
  /** Replies that could not be played. */
  readonly wrongReplies: number;
  /** Times that the model gave nothing to play in the end, so that there was a fault or a strategy went on without it. */
  readonly failures: number;
}

/** Counts calls and tokens, and holds them to caps. */
export class Meter {
  readonly counts = { calls: 0, inputTokens: 0, outputTokens: 0, replayed: 0, wrongReplies: 0, failures: 0 };
  readonly #caps: readonly [calls: number, tokens: number];
  readonly #names: readonly [calls: string, tokens: string];

  constructor(caps: readonly [calls: number, tokens: number], names: readonly [calls: string, tokens: string]) {
    this.#caps = caps;
    this.#names = names;
  }

  /** Why no further call may begin, if none may. */
  get refusal(): string | undefined {
    const { calls, inputTokens, outputTokens } = this.counts;
    const at = [calls, inputTokens + outputTokens].findIndex((used, index) => used >= this.#caps[index]!);
    return at < 0 ? undefined : `The model has reached ${this.#names[at]}, ${this.#caps[at]}.`;
  }

  addTokens({ inputTokens = 0, outputTokens = 0 }: Omit<ModelReply, 'text'>): void {
    this.counts.inputTokens += inputTokens;
    this.counts.outputTokens += outputTokens;
  }
}
