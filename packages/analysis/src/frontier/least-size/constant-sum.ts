// Where the parties' utilities add up to a constant, no outcome dominates another, so a partial frontier has a point
// for each distinct sum. One party's sums can be counted in a bit set, many times faster than they can be merged.
import { rowCount } from '../../columns.ts';
import { rangeOf } from '../../tolerance.ts';
import type { Merge } from './merge.ts';

const MOST_CELLS = 2 ** 26;
const CELLS_PER_SUM = 8;
/** Once a shift adds less than this share of the sums, the rest are left out. */
const LEAST_GAIN = 0.05;
/** Keeps round numbers off the edges of the cells. */
const OFFSET = Math.SQRT1_2;

/**
 * For one issue after another, a number of points that the partial frontier is sure to have, up to `most + 1`. It
 * yields nothing unless the game has a constant sum.
 */
export function* constantSumSizes(merge: Merge, most: number): Generator<number> {
  const { tables, biases, floors, margins } = merge;
  const ranges = biases.map((_, party) => tables.reduce((sum, table) => sum + widthOf(table[party]!), 0));
  const candidates = [ranges.map((range) => ranges[0]! / range), ranges.map(() => 1)];
  const weights = candidates.find((weights) => driftOf(merge, weights) <= margins[0]!);
  if (weights === undefined) return;
  // A point that matches another for all parties differs from it by at most this for the first.
  const gap = 2 * weights.reduce((sum, weight, party) => sum + weight * margins[party]!, 0);

  let sums: Float64Array = Float64Array.of(biases[0]!);
  let total = weights.reduce((sum, weight, party) => sum + weight * biases[party]!, 0);
  const least = [...biases];
  for (const [at, table] of tables.entries()) {
    total += weights.reduce((sum, weight, party) => sum + weight * table[party]![0]!, 0);
    for (const [party, column] of table.entries()) least[party]! += rangeOf(column).min;
    const floor = floors[at]!;
    let high = Infinity;
    if (least.some((utility, party) => party > 0 && utility < floor[party]!)) {
      // Only between two parties does the first one's utility tell whether the rest are above their floors.
      if (table.length > 2) return;
      high = total - weights[1]! * floor[1]! - gap;
    }
    sums = distinctSums(sums, table[0]!, { low: floor[0]! + gap, high, gap, most });
    yield sums.length;
  }
}

function widthOf(column: Float64Array): number {
  const { min, max } = rangeOf(column);
  return max - min;
}

/** By how much the weighted sum of the utilities can vary. */
function driftOf({ tables }: Merge, weights: readonly number[]): number {
  return tables.reduce((drift, table) => {
    const totals = new Float64Array(rowCount(table)).map((_, row) =>
      weights.reduce((sum, weight, party) => sum + weight * table[party]![row]!, 0),
    );
    return drift + widthOf(totals);
  }, 0);
}

interface Bounds {
  readonly low: number;
  readonly high: number;
  readonly gap: number;
  readonly most: number;
}

/** Sums from `low` to `high` that are more than `gap` apart: one from each cell of a grid, and none from an edge. */
function distinctSums(first: Float64Array, second: Float64Array, { low, high, gap, most }: Bounds): Float64Array {
  const [a, b] = [rangeOf(first), rangeOf(second)];
  const [from, to] = [Math.max(low, a.min + b.min), Math.min(high, a.max + b.max)];
  if (!(from <= to)) return new Float64Array(0);
  const nCells = Math.min(MOST_CELLS, 2 ** 16 + CELLS_PER_SUM * first.length * second.length);
  const scale = 1 / Math.max((to - from) / nCells, 16 * gap);
  const edge = gap * scale;
  const isTaken = new Int32Array(Math.ceil(nCells / 32) + 1);
  const sums = new Float64Array(Math.min(most + 1, first.length * second.length));
  let count = 0;
  // From both ends inwards, since the outermost shifts of a dense set leave little for the others to add.
  const shifts = second.toSorted();
  for (let turn = 0; turn < shifts.length; turn++) {
    const shift = shifts[turn % 2 === 0 ? turn / 2 : shifts.length - (turn + 1) / 2]!;
    const before = count;
    for (let row = 0; row < first.length; row++) {
      const sum = first[row]! + shift;
      if (sum < from || sum > to) continue;
      const place = (sum - from) * scale + OFFSET;
      const cell = place | 0;
      if (isTaken[cell >> 5]! & (1 << cell) || place - cell <= edge) continue;
      isTaken[cell >> 5]! |= 1 << cell;
      sums[count++] = sum;
      if (count > most) return sums;
    }
    if (turn >= 2 && count - before < LEAST_GAIN * first.length) break;
  }
  return sums.subarray(0, count);
}
