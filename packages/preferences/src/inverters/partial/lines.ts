import { outerSum } from '../../ufuns/additive-valuation.ts';
import { FullRanking } from '../sorted/full-ranking.ts';
import { capped, type Sums, sumTable } from '../sorted/utility-table.ts';
import type { Layout } from './layout.ts';

/** Among fewer places than this, a guess saves nothing. */
const FEW = 8;

/**
 * An additive ufun's outcomes as sorted lines. A row is a combination of the sorted issues, and a line is one of the
 * others together with every row. A rounded sum never falls when a term grows, so the order of the rows is the order
 * of every line, to the last bit. A place is a row's rank in that order.
 */
export class Lines {
  readonly count: number;
  /** The number of places on a line. */
  readonly length: number;
  /** How many lines in a row share their values of the issues before the sorted ones. */
  readonly groupSize: number;
  /** A count of the searches made so far, and of work that is like them. */
  work = 0;
  readonly #rows: FullRanking;
  /** For each line, the numbers that the ufun adds to a row's sum, in its own order. */
  readonly #addends: Float64Array;
  readonly #depth: number;
  /** Each line's addends added up, which is good enough for a guess. */
  readonly #offsets: Float64Array;
  readonly #cap: number;

  constructor({ lists, bias, cap }: Sums, { start, end, rows, lines }: Layout) {
    const [before, after] = [lists.slice(0, start), lists.slice(end)];
    const parts = start === 0 ? after : [outerSum(before, bias, Infinity), ...after];
    this.count = lines;
    this.length = rows;
    this.groupSize = after.reduce((product, { length }) => product * length, 1);
    this.#rows = new FullRanking(sumTable(lists.slice(start, end), start === 0 ? bias : 0));
    this.#addends = combinations(parts, lines);
    this.#depth = parts.length;
    this.#offsets = outerSum(parts, 0, Infinity);
    this.#cap = cap;
  }

  utilityAt(line: number, place: number): number {
    let sum = this.#rows.utilityAt(place);
    for (let at = line * this.#depth, end = at + this.#depth; at < end; at++) sum += this.#addends[at]!;
    return capped(sum, this.#cap);
  }

  rowAt(place: number): number {
    return this.#rows.indexAt(place);
  }

  /** The outcome's index in the space. */
  indexAt(line: number, place: number): number {
    const { groupSize } = this;
    return (Math.floor(line / groupSize) * this.length + this.rowAt(place)) * groupSize + (line % groupSize);
  }

  /** How many of a line's utilities are above the bound, or also on it. That is known to be from `from` to `to`. */
  cut(line: number, bound: number, countsTies: boolean, from = 0, to = this.length): number {
    this.work++;
    let low = from;
    let high = to;
    if (high - low >= FEW) {
      const guess = this.#rows.countAtLeast(bound - this.#offsets[line]!);
      if (guess > low && guess <= high) {
        if (this.#counts(line, guess - 1, bound, countsTies)) low = guess;
        else high = guess - 1;
      }
      if (guess >= low && guess < high) {
        if (this.#counts(line, guess, bound, countsTies)) low = guess + 1;
        else high = guess;
      }
    }
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#counts(line, middle, bound, countsTies)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The least index from one place to before another. Rows of one sum are in index order, so only the first counts. */
  firstIndex(line: number, from: number, to: number): number {
    const rows = this.#rows;
    let first = from;
    for (let place = from; place < to; this.work++) {
      if (rows.indexAt(place) < rows.indexAt(first)) first = place;
      const sum = rows.utilityAt(place++);
      if (place < to && rows.utilityAt(place) === sum) place = rows.countAtLeast(sum);
    }
    return this.indexAt(line, first);
  }

  #counts(line: number, place: number, bound: number, countsTies: boolean): boolean {
    const utility = this.utilityAt(line, place);
    return countsTies ? utility >= bound : utility > bound;
  }
}

/** Every way to take one entry from each list, one way after another, the last list changing fastest. */
function combinations(lists: readonly Float64Array[], count: number): Float64Array {
  const entries = new Float64Array(count * lists.length);
  let stride = count;
  for (const [at, list] of lists.entries()) {
    stride /= list.length;
    for (let way = 0; way < count; way++) {
      entries[way * lists.length + at] = list[Math.floor(way / stride) % list.length]!;
    }
  }
  return entries;
}
