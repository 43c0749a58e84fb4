import { outerSum } from '../../ufuns/additive-valuation.ts';
import { noiseOf } from '../additive/axis.ts';
import { capped, type Sums, sumTable } from '../sorted/utility-table.ts';
import type { Layout } from './layout.ts';
import { Levels } from './levels.ts';

/**
 * An additive ufun's outcomes as sorted lines. A row is a combination of the sorted issues, and a line is one of the
 * others together with every row. A rounded sum never falls when a term grows, so the order of the rows is the order
 * of every line, to the last bit.
 */
export class Lines {
  readonly count: number;
  readonly rows: number;
  readonly levels: Levels;
  /** Room for each line's cut during a pass. */
  readonly cuts: Int32Array;
  /** How many lines in a row share their values of the issues before the sorted ones. */
  readonly groupSize: number;
  /** A count of the searches made so far, and of work that is like them. */
  work = 0;
  /** For each line, the numbers that the ufun adds to a row's sum, in its own order. */
  readonly #addends: Float64Array;
  readonly #depth: number;
  /** Each line's addends added up, so that a row's sum and this are within `#noise` of the utility. */
  readonly #offsets: Float64Array;
  readonly #noise: number;
  readonly #cap: number;

  constructor({ lists, bias, cap }: Sums, { start, end, rows, lines }: Layout) {
    const [before, after] = [lists.slice(0, start), lists.slice(end)];
    const parts = start === 0 ? after : [outerSum(before, bias, Infinity), ...after];
    this.count = lines;
    this.rows = rows;
    this.cuts = new Int32Array(lines);
    this.groupSize = after.reduce((product, { length }) => product * length, 1);
    this.levels = new Levels(sumTable(lists.slice(start, end), start === 0 ? bias : 0));
    this.#addends = combinations(parts, lines);
    this.#depth = parts.length;
    this.#offsets = outerSum(parts, 0, Infinity);
    this.#noise = 2 * noiseOf(lists, bias);
    this.#cap = cap;
  }

  utilityAt(line: number, level: number): number {
    let sum = this.levels.sums[level]!;
    for (let at = line * this.#depth, end = at + this.#depth; at < end; at++) sum += this.#addends[at]!;
    return capped(sum, this.#cap);
  }

  /** The outcome's index in the space. */
  indexAt(line: number, row: number): number {
    const { groupSize } = this;
    return (Math.floor(line / groupSize) * this.rows + row) * groupSize + (line % groupSize);
  }

  /** How many of a line's levels are above the bound, or also on it. */
  cut(line: number, bound: number, countsTies: boolean): number {
    this.work++;
    if (countsTies ? bound > this.#cap : bound >= this.#cap) return 0;
    const needed = bound - this.#offsets[line]!;
    let low = this.levels.cellStart(needed + this.#noise);
    let high = this.levels.cellEnd(needed - this.#noise);
    while (low < high) {
      const middle = (low + high) >> 1;
      const utility = this.utilityAt(line, middle);
      if (countsTies ? utility >= bound : utility > bound) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The least index among a line's outcomes with this utility. */
  firstWith(line: number, utility: number): number {
    const { levels } = this;
    const [from, to] = [this.cut(line, utility, false), this.cut(line, utility, true)];
    let row = this.rows;
    for (let level = from; level < to; level++) row = Math.min(row, levels.rowAt(levels.starts[level]!));
    this.work += (to - from) >> 2;
    return this.indexAt(line, row);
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
