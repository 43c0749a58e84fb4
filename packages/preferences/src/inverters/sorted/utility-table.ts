import type { Outcome } from '@counteroffer/core';
import type { FiniteIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import { AdditiveValuation, outerSum, weightedScores } from '../../ufuns/additive-valuation.ts';
import type { Valuation } from '../../valuation.ts';

/** Adding it changes no number, not even -0. */
const NOTHING = Float64Array.of(-0);

/**
 * Utilities by outcome index, as `min(cap, row + column)`. An additive ufun's last issue gives the columns, so its
 * table takes a fraction of the memory; fresh memory is what presorting spends most of its time on otherwise.
 * A key packs a row and a column into one integer. Keys are in the order of indices, but need no division.
 */
export class UtilityTable {
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  readonly cap: number;
  readonly size: number;
  /** The bits of a key that hold the column. */
  readonly shift: number;
  readonly mask: number;
  /** A table whose utilities are this one's rows. */
  readonly ofRows: () => UtilityTable;

  constructor(
    rows: Float64Array,
    columns: Float64Array = NOTHING,
    cap = Infinity,
    ofRows = () => new UtilityTable(rows),
  ) {
    this.rows = rows;
    this.ofRows = ofRows;
    this.columns = columns;
    this.cap = cap;
    this.size = rows.length * columns.length;
    this.shift = 32 - Math.clz32(columns.length - 1);
    this.mask = (1 << this.shift) - 1;
  }

  at(key: number): number {
    return capped(this.rows[key >> this.shift]! + this.columns[key & this.mask]!, this.cap);
  }

  indexOf(key: number): number {
    return (key >> this.shift) * this.columns.length + (key & this.mask);
  }

  /** Writes the keys of `count` indices in a row. */
  listKeys(first: number, count: number, keys: Int32Array): void {
    const [width, mask] = [this.columns.length, this.mask];
    let key = (Math.floor(first / width) << this.shift) | (first % width);
    for (let at = 0; at < count; at++) {
      keys[at] = key;
      key = ((key & mask) + 1 === width ? key | mask : key) + 1;
    }
  }
}

export function capped(sum: number, cap: number): number {
  // biome-ignore lint/complexity/useMathMinMax: Math.min also tests for NaN and -0, which slows the sort's loops
  return sum > cap ? cap : sum;
}

/** The table of every sum of one entry from each list, the last list changing fastest. */
export function sumTable(lists: readonly Float64Array[], bias = 0, cap = Infinity): UtilityTable {
  const before = lists.slice(0, -1);
  return new UtilityTable(outerSum(before, bias, Infinity), lists.at(-1), cap, () => sumTable(before, bias));
}

/** Utilities as `min(cap, bias + one score from each list)`, added up in order. */
export interface Sums {
  readonly lists: readonly Float64Array[];
  readonly bias: number;
  readonly cap: number;
}

/** The sums of a finite part of a valuation's space, if it is additive and the part holds all combinations. */
export function sumsOf<O extends Outcome>(valuation: Valuation<O>, part: OutcomeSpace<O>): Sums | undefined {
  if (!(valuation instanceof AdditiveValuation && part instanceof CartesianSpace)) return undefined;
  const lists = valuation.terms.map((term, at) => weightedScores(term, part.issues[at] as FiniteIssue));
  return { lists, bias: valuation.bias, cap: valuation.cap };
}

/** The table of a finite part of a valuation's space. It gives the same bits as the valuation. */
export function tableOf<O extends Outcome>(valuation: Valuation<O>, part: OutcomeSpace<O>): UtilityTable {
  const sums = sumsOf(valuation, part);
  return sums ? sumTable(sums.lists, sums.bias, sums.cap) : new UtilityTable(valuation.tabulate(part));
}

export function extremesOf(values: Float64Array): { min: number; max: number } {
  // Made first: V8 compiles a long loop while it runs, and throws that code away on meeting what it has not seen run.
  const found = { min: Infinity, max: -Infinity };
  for (let at = 0; at < values.length; at++) {
    const value = values[at]!;
    if (value < found.min) found.min = value;
    if (value > found.max) found.max = value;
  }
  return found;
}
