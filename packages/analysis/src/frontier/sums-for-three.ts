// Three parties' sums are taken from the best for the first party down. One is then dominated just if an earlier one is
// as good for the other two, which a staircase of those two answers by bisection.
import { allRows, type Columns, rowCount } from '../columns.ts';
import { checkSumCount, type SumFrontier, sumsForMany } from './sums.ts';

/** Fewer sums than this are left to the general method. */
const FEWEST_SWEPT = 100_000;
/** A staircase that moves more steps than this for each sum has grown too long to be quick. */
const MOST_MOVED_PER_SUM = 2000;

/** The points of `sumsForMany`, found several times faster. */
export const sumsForThree: SumFrontier = (first, second, slack) => {
  const count = rowCount(first) * rowCount(second);
  checkSumCount(3, count);
  const canSweep = count >= FEWEST_SWEPT && rowCount(first) > 1 && slack.every((cell) => cell > 0);
  return (canSweep && sweep(first, second, slack)) || sumsForMany(first, second, slack);
};

/** Gives `undefined` if it gives up. */
export function sweep(first: Columns, second: Columns, slack: readonly number[]) {
  const [xs, ys, zs] = first as [Float64Array, Float64Array, Float64Array];
  const [dxs, dys, dzs] = second as [Float64Array, Float64Array, Float64Array];
  const [xCell, yCell, zCell] = slack as [number, number, number];
  const width = dxs.length;
  const { rows, choices } = inFallingOrder(xs, dxs);
  const xAt = (at: number) => Math.floor((xs[rows[at]!]! + dxs[choices[at]!]!) / xCell);
  const yAt = (at: number) => Math.floor((ys[rows[at]!]! + dys[choices[at]!]!) / yCell);
  const zAt = (at: number) => Math.floor((zs[rows[at]!]! + dzs[choices[at]!]!) / zCell);

  const staircase = new Staircase(rows.length);
  const kept = new Uint32Array(rows.length);
  let count = 0;
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    for (const x = xAt(start); end < rows.length && xAt(end) === x; ) end++;
    if (end === start + 1) {
      if (staircase.add(yAt(start), zAt(start))) kept[count++] = start;
    } else {
      // Of sums that tie for the first party, a later one may be the better.
      const tied: number[] = [];
      for (let at = start; at < end; at++) if (!staircase.reaches(yAt(at), zAt(at))) tied.push(at);
      tied.sort((a, b) => yAt(b) - yAt(a) || zAt(b) - zAt(a));
      const added = tied.filter((at) => staircase.add(yAt(at), zAt(at)));
      for (const at of added.sort((a, b) => a - b)) kept[count++] = at;
    }
    if (staircase.moved > MOST_MOVED_PER_SUM * (end + FEWEST_SWEPT)) return undefined;
  }

  const sources = new Uint32Array(count);
  for (let at = 0; at < count; at++) sources[at] = rows[kept[at]!]! * width + choices[kept[at]!]!;
  const columns = first.map((column, party) => {
    const [sums, shifts] = [new Float64Array(count), second[party]!];
    for (let at = 0; at < count; at++) sums[at] = column[rows[kept[at]!]!]! + shifts[choices[kept[at]!]!]!;
    return sums;
  });
  return { columns, sources };
}

/** Every pair of a row and a choice, by falling sum. A heap holds each choice's greatest sum that is still to come. */
function inFallingOrder(xs: Float64Array, shifts: Float64Array) {
  const order = allRows([xs]);
  if (xs.some((x, row) => x < xs[row + 1]!)) order.sort((a, b) => xs[b]! - xs[a]!);
  const rows = new Uint32Array(xs.length * shifts.length);
  const choices = new Uint32Array(rows.length);
  const heap = allRows([shifts]).sort((a, b) => shifts[b]! - shifts[a]!);
  const heads = shifts.map((shift) => xs[order[0]!]! + shift);
  const taken = new Uint32Array(shifts.length);
  for (let at = 0; at < rows.length; at++) {
    const choice = heap[0]!;
    rows[at] = order[taken[choice]!]!;
    choices[at] = choice;
    const next = ++taken[choice]!;
    const head = next < order.length ? xs[order[next]!]! + shifts[choice]! : -Infinity;
    heads[choice] = head;
    let place = 0;
    for (let child = 1; child < heap.length; child = 2 * place + 1) {
      if (child + 1 < heap.length && heads[heap[child + 1]!]! > heads[heap[child]!]!) child++;
      if (heads[heap[child]!]! <= head) break;
      heap[place] = heap[child]!;
      place = child;
    }
    heap[place] = choice;
  }
  return { rows, choices };
}

/** Undominated points of two parties, rising for the first as they fall for the second. */
class Staircase {
  /** How many steps have been moved aside so far. */
  moved = 0;
  readonly #ys: Float64Array;
  readonly #zs: Float64Array;
  #size = 0;

  constructor(capacity: number) {
    this.#ys = new Float64Array(capacity);
    this.#zs = new Float64Array(capacity);
  }

  /** Whether a step is as good for both. */
  reaches(y: number, z: number): boolean {
    const place = this.#placeOf(y);
    return place < this.#size && this.#zs[place]! >= z;
  }

  /** Adds a point in place of the steps that it dominates, unless a step reaches it. Returns whether it did. */
  add(y: number, z: number): boolean {
    const ys = this.#ys;
    const zs = this.#zs;
    const size = this.#size;
    let from = this.#placeOf(y);
    if (from < size && zs[from]! >= z) return false;
    const to = from < size && ys[from] === y ? from + 1 : from;
    while (from > 0 && zs[from - 1]! <= z) from--;
    if (to !== from + 1) {
      ys.copyWithin(from + 1, to, size);
      zs.copyWithin(from + 1, to, size);
      this.moved += size - to;
      this.#size += from + 1 - to;
    }
    ys[from] = y;
    zs[from] = z;
    return true;
  }

  /** Of the first step that gives the first party at least that. */
  #placeOf(y: number): number {
    const ys = this.#ys;
    let low = 0;
    // Without a branch, which would be mispredicted every other time.
    for (let left = this.#size; left > 0; left >>= 1)
      low += ((left + 1) >> 1) & (0 - +(ys[low + ((left - 1) >> 1)]! < y));
    return low;
  }
}
