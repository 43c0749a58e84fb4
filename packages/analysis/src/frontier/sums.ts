import { limits } from '@counteroffer/core';
import { allRows, type Columns, rowCount, selectRows } from '../columns.ts';
import { checkFrontierSize } from './candidates.ts';
import { thinned } from './undominated.ts';

/** Sums of a row of one table and a row of another. */
export interface Sums {
  readonly columns: Columns;
  /** For each sum, `first row · rows of the second table + second row`. */
  readonly sources: Uint32Array;
}

/** The undominated sums, up to the slack: what is left out is matched to within that much by what is kept. */
export type SumFrontier = (first: Columns, second: Columns, slack: readonly number[]) => Sums;

/** Two parties' sums are never stored all at once, so their limit is one of time. */
const MOST_MERGED = 500_000_000;

export function checkSumCount(parties: number, count: number): void {
  checkFrontierSize(count, parties === 2 ? MOST_MERGED : limits.returnedOutcomes, 'sums for one issue');
}

export const sumsForMany: SumFrontier = (first, second, slack) => {
  const width = rowCount(second);
  checkSumCount(first.length, rowCount(first) * width);
  const sums = first.map((column, party) =>
    new Float64Array(column.length * width).map(
      (_, at) => column[Math.floor(at / width)]! + second[party]![at % width]!,
    ),
  );
  const sources = thinned(sums, allRows(sums), slack);
  return { columns: selectRows(sums, sources), sources };
};

/**
 * For two parties, a frontier is a staircase: falling for the first party and rising for the second. The first table
 * must be one. It is shifted by each row of the second, and the copies are merged as in merge sort.
 */
export function sumsForTwo(): SumFrontier {
  const stack = new StaircaseStack();
  return (first, second, [, slack]) => {
    const width = rowCount(second);
    checkSumCount(2, rowCount(first) * width);
    // The last merge gets half of the slack, since it decides how much is carried on to the next issue.
    const innerSlack = slack! / 2 / Math.ceil(Math.log2(width));
    const push = (from: number, to: number, allowed: number): void => {
      if (to - from === 1) {
        stack.pushShifted(first, second[0]![from]!, second[1]![from]!, width, from);
        return;
      }
      const middle = (from + to) >>> 1;
      const start = stack.size;
      push(from, middle, innerSlack);
      const between = stack.size;
      push(middle, to, innerSlack);
      stack.mergeTop(start, between, allowed);
      checkFrontierSize(stack.size - start, limits.returnedOutcomes, 'points');
    };
    push(0, width, slack! / 2);
    return stack.takeAll();
  };
}

/** Staircases, one after another in shared buffers. */
class StaircaseStack {
  size = 0;
  #xs = new Float64Array(0);
  #ys = new Float64Array(0);
  #sources = new Uint32Array(0);

  pushShifted(staircase: Columns, dx: number, dy: number, width: number, choice: number): void {
    const fromXs = staircase[0]!;
    const fromYs = staircase[1]!;
    this.#reserve(fromXs.length);
    const [xs, ys, sources] = [this.#xs, this.#ys, this.#sources];
    let to = this.size;
    for (let row = 0; row < fromXs.length; row++, to++) {
      xs[to] = fromXs[row]! + dx;
      ys[to] = fromYs[row]! + dy;
      sources[to] = row * width + choice;
    }
    this.size = to;
  }

  /** Replaces the two staircases on top with their frontier. A step that rises by no more than the slack is dropped. */
  mergeTop(start: number, between: number, slack: number): void {
    const end = this.size;
    const length = between - start;
    if (length === 0) return;
    // With the lower staircase moved out of the way, the result never overtakes what is still to be read.
    this.#reserve(length);
    const [xs, ys, sources] = [this.#xs, this.#ys, this.#sources];
    for (let at = 0; at < length; at++) {
      xs[end + at] = xs[start + at]!;
      ys[end + at] = ys[start + at]!;
      sources[end + at] = sources[start + at]!;
    }
    const aEnd = end + length;
    // The highest step always stays, so that thinning never costs the second party its best.
    const summit = Math.max(ys[aEnd - 1]!, ys[end - 1]!);
    let height = -Infinity;
    let to = start;
    for (let a = end, b = between; height < summit; ) {
      const from = b === end || (a < aEnd && xs[a]! >= xs[b]!) ? a++ : b++;
      const y = ys[from]!;
      if (y <= height + slack && y < summit) continue;
      if (to > start && xs[to - 1] === xs[from]) to--;
      height = y;
      xs[to] = xs[from]!;
      ys[to] = y;
      sources[to++] = sources[from]!;
    }
    this.size = to;
  }

  takeAll(): Sums {
    const { size } = this;
    this.size = 0;
    return { columns: [this.#xs.slice(0, size), this.#ys.slice(0, size)], sources: this.#sources.slice(0, size) };
  }

  #reserve(more: number): void {
    if (this.size + more <= this.#xs.length) return;
    const capacity = Math.max(256, 2 * (this.size + more));
    const [xs, ys, sources] = [new Float64Array(capacity), new Float64Array(capacity), new Uint32Array(capacity)];
    xs.set(this.#xs);
    ys.set(this.#ys);
    sources.set(this.#sources);
    [this.#xs, this.#ys, this.#sources] = [xs, ys, sources];
  }
}
