import { distribute } from './distribute.ts';
import { mergeColumns, type Sorted } from './merge-columns.ts';
import { extremesOf, type UtilityTable } from './utility-table.ts';

/** With fewer columns, sorting the rows first saves too little; with more, a window leaves the cache. */
const FEWEST_MERGED = 3;
const MOST_MERGED = 128;
const FEWEST_ROWS = 64;

/** The table's keys from the greatest utility down, in expected linear time. Ties keep their order. */
export function sortKeys(table: UtilityTable): Int32Array {
  return sortWithSamples(table, table.size + 1).keys;
}

/** As `sortKeys`, with the utility of one rank in `stride`. A merge has those at hand; looking them up misses the cache. */
export function sortWithSamples(table: UtilityTable, stride: number): Sorted {
  const count = Math.ceil(table.size / stride);
  const sorted = { keys: new Int32Array(table.size), stride, samples: new Float64Array(count) };
  if (suitsMerging(table) && mergeColumns(table, sortRows(table), sorted)) return sorted;
  distribute(table, sorted.keys);
  for (let at = 0; at < count; at++) sorted.samples[at] = table.at(sorted.keys[at * stride]!);
  return sorted;
}

function suitsMerging({ rows, columns, cap }: UtilityTable): boolean {
  return (
    columns.length >= FEWEST_MERGED &&
    columns.length <= MOST_MERGED &&
    rows.length >= FEWEST_ROWS &&
    (cap === Infinity || extremesOf(rows).max + extremesOf(columns).max <= cap)
  );
}

/**
 * Every row's sum, and its key in the first column. The rows are sums too, so they are merged in their turn, and a
 * whole sort runs through the same few loops.
 */
function sortRows(table: UtilityTable): Sorted {
  const ofRows = table.ofRows();
  const sorted = sortWithSamples(ofRows, 1);
  const { keys } = sorted;
  for (let rank = 0; rank < keys.length; rank++) keys[rank] = ofRows.indexOf(keys[rank]!) << table.shift;
  return sorted;
}
