/** Counts acts by key, so that a trader that never stops cannot keep a day from ending. */
export class DailyLimit {
  readonly most: number;
  readonly #counts = new Map<string, number>();

  constructor(most: number) {
    this.most = most;
  }

  /** Counts one more, and returns whether it is within the limit. */
  admits(key: string): boolean {
    const count = (this.#counts.get(key) ?? 0) + 1;
    this.#counts.set(key, count);
    return count <= this.most;
  }

  reset(): void {
    this.#counts.clear();
  }
}
