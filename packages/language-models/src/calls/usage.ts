/** What a strategy has asked of its model so far, in all its sessions on this thread. */
export interface ModelUsage {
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

/** Each with the name of the option that sets it. */
export type Caps = Readonly<Record<'calls' | 'tokens', readonly [option: string, most: number]>>;

/** Counts calls and tokens, and holds them to caps. */
export class Meter {
  readonly caps: Caps;
  readonly #counts = { calls: 0, inputTokens: 0, outputTokens: 0, replayed: 0, wrongReplies: 0, failures: 0 };

  constructor(caps: Caps) {
    this.caps = caps;
  }

  get usage(): ModelUsage {
    return { ...this.#counts };
  }

  /** Why no further call may begin, if none may. */
  get refusal(): string | undefined {
    const { calls, inputTokens, outputTokens } = this.#counts;
    const { caps } = this;
    const cap = calls >= caps.calls[1] ? caps.calls : inputTokens + outputTokens >= caps.tokens[1] && caps.tokens;
    return cap ? `The model has reached ${cap.join(', ')}.` : undefined;
  }

  /** Counts a call, or else gives the refusal. */
  beginCall(): string | undefined {
    const { refusal } = this;
    if (refusal === undefined) this.#counts.calls++;
    return refusal;
  }

  add(used: Partial<ModelUsage>): void {
    for (const name of Object.keys(used) as (keyof ModelUsage)[]) this.#counts[name] += used[name] ?? 0;
  }
}
