import { FullRanking } from '../sorted/full-ranking.ts';
import { NONE, Ranking } from '../sorted/ranking.ts';
import { capped, extremesOf, type Sums, sumTable } from '../sorted/utility-table.ts';
import { wholeBand } from './band.ts';
import type { Layout } from './layout.ts';
import { Lines } from './lines.ts';
import { type Entry, stretchOf } from './stretch.ts';

/** The work that a pass counts for besides its searches, so that many cheap questions earn a sort too. */
const WORK_A_PASS = 32;
/** A reader who goes on from the last rank that was found gets this many times as many ranks, up to a limit. */
const READ_AHEAD = 8;
const MOST_READ_AHEAD = 2 ** 18;

/** Ranks an additive ufun's outcomes by a pass over its lines for each answer. */
export class PartialRanking extends Ranking {
  readonly #sums: Sums;
  readonly #lines: Lines;
  readonly #budget: number;
  readonly #next: () => Ranking;
  /** On each line, the utility next to its cut in the last pass. */
  readonly #nearest: Float64Array;
  /** The ranks that were found last, from `#first` on. */
  #stretch: readonly Entry[] = [];
  #first = 0;

  /** It gives way to `next` after `budget` searches of a line. */
  constructor(sums: Sums, layout: Layout, budget: number, next?: () => Ranking) {
    super(layout.rows * layout.lines, extremeOf(sums, 'min'), extremeOf(sums, 'max'));
    this.#sums = sums;
    this.#lines = new Lines(sums, layout);
    this.#budget = budget;
    this.#next = next ?? (() => this.sorted());
    this.#nearest = new Float64Array(layout.lines);
  }

  utilityAt(rank: number): number {
    return this.#entryAt(rank).utility;
  }

  indexAt(rank: number): number {
    return this.#entryAt(rank).index;
  }

  lowest(low: number, high: number): number {
    const lines = this.#lines;
    const { cuts } = lines;
    const nearest = this.#nearest;
    this.count(low, true);
    let least = Infinity;
    for (let line = 0; line < lines.count; line++) {
      nearest[line] = cuts[line] === 0 ? Infinity : lines.utilityAt(line, cuts[line]! - 1);
      if (nearest[line]! < least) least = nearest[line]!;
    }
    return least === Infinity || least > high ? NONE : this.#firstWith(least);
  }

  highest(low: number, high: number): number {
    const lines = this.#lines;
    const { cuts } = lines;
    const nearest = this.#nearest;
    this.count(high, false);
    let greatest = -Infinity;
    for (let line = 0; line < lines.count; line++) {
      nearest[line] = cuts[line] === lines.levels.count ? -Infinity : lines.utilityAt(line, cuts[line]!);
      if (nearest[line]! > greatest) greatest = nearest[line]!;
    }
    return greatest === -Infinity || greatest < low ? NONE : this.#firstWith(greatest);
  }

  earned(): Ranking {
    return this.#lines.work < this.#budget ? this : this.#next();
  }

  sorted(): Ranking {
    const { lists, bias, cap } = this.#sums;
    return new FullRanking(sumTable(lists, bias, cap));
  }

  protected count(bound: number, countsTies: boolean): number {
    const lines = this.#lines;
    const { cuts } = lines;
    lines.work += WORK_A_PASS;
    let count = 0;
    for (let line = 0; line < lines.count; line++) {
      cuts[line] = lines.cut(line, bound, countsTies);
      count += lines.levels.starts[cuts[line]!]!;
    }
    return count;
  }

  /** Finds the cell's edge by bisection, since the inverse of `cellOf` would round in its own way. */
  protected samplesBefore(cell: number): number {
    if (cell === 0) return 0;
    let [inside, before] = [this.min, this.cellOf(this.min) < cell ? this.min : this.max];
    for (let middle = (inside + before) / 2; middle > inside && middle < before; middle = (inside + before) / 2) {
      if (this.cellOf(middle) < cell) before = middle;
      else inside = middle;
    }
    return Math.ceil(this.countAtLeast(before) / this.stride);
  }

  /** The first index with a utility that the last pass found. */
  #firstWith(utility: number): number {
    const lines = this.#lines;
    let first = Infinity;
    for (let line = 0; line < lines.count; line++) {
      if (this.#nearest[line] === utility) first = Math.min(first, lines.firstWith(line, utility));
    }
    return first;
  }

  #entryAt(rank: number): Entry {
    const [offset, known] = [rank - this.#first, this.#stretch.length];
    if (offset >= 0 && offset < known) return this.#stretch[offset]!;
    const length = offset === known && known > 0 ? Math.min(READ_AHEAD * known, MOST_READ_AHEAD) : 1;
    this.#lines.work += WORK_A_PASS;
    const whole = wholeBand(this.#lines, this.max, this.min);
    this.#stretch = stretchOf(this.#lines, whole, rank, Math.min(rank + length, this.size));
    this.#first = rank;
    return this.#stretch[0]!;
  }
}

function extremeOf({ lists, bias, cap }: Sums, end: 'min' | 'max'): number {
  return capped(
    lists.reduce((sum, list) => sum + extremesOf(list)[end], bias),
    cap,
  );
}
