import type { Entry } from './entry.ts';

/** A window holds at most this many offers, however fast they come. */
const MOST_IN_WINDOW = 256;

/** The partner's offers in their order, and the greatest utility or loss among those of a window of time. */
export class Received {
  readonly #entries: Entry[] = [];
  readonly #times: number[] = [];
  bestUtility = -Infinity;

  get count(): number {
    return this.#entries.length;
  }

  add(entry: Entry, progress: number): void {
    this.#entries.push(entry);
    this.#times.push(progress);
    this.bestUtility = Math.max(this.bestUtility, entry.candidate.utility);
  }

  /** Among the first `count` offers: the last, and those less than `span` before it. `-Infinity` if there is none. */
  greatestUtility(span: number, count = this.count): number {
    let greatest = -Infinity;
    for (let at = this.#start(span, count); at < count; at++) {
      greatest = Math.max(greatest, this.#entries[at]!.candidate.utility);
    }
    return greatest;
  }

  /** Likewise, but 0 if there is none. */
  greatestLoss(span: number, count = this.count): number {
    let greatest = 0;
    for (let at = this.#start(span, count); at < count; at++) greatest = Math.max(greatest, this.#entries[at]!.loss);
    return greatest;
  }

  #start(span: number, count: number): number {
    if (count <= 0) return count;
    const since = this.#times[count - 1]! - span;
    let start = count - 1;
    while (start > 0 && count - start < MOST_IN_WINDOW && this.#times[start - 1]! > since) start--;
    return start;
  }
}
