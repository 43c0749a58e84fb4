import { OVERRUN } from './buckets.ts';
import { distribute } from './distribute.ts';
import { mergeColumns, type SortedRows } from './merge-columns.ts';
import { extremesOf, type UtilityTable } from './utility-table.ts';

/** With fewer columns, sorting the rows first saves too little; with more, a window leaves the cache. */
const FEWEST_MERGED = 3;
const MOST_MERGED = 128;
const FEWEST_ROWS = 64;

/** The table's keys from the greatest utility down, in expected linear time. Ties keep their order. */
export function sortKeys(table: UtilityTable): Int32Array {
  const keys = new Int32Array(table.size);
  if (!suitsMerging(table) || !mergeColumns(table, sortRows(table), keys)) distribute(table, keys);
  return keys;
}

function suitsMerging({ rows, columns, cap }: UtilityTable): boolean {
  return (
    columns.length >= FEWEST_MERGED &&
    columns.length <= MOST_MERGED &&
    rows.length >= FEWEST_ROWS &&
    (cap === Infinity || extremesOf(rows).max + extremesOf(columns).max <= cap)
  );
}

/** The rows are sums too, so they are merged in their turn, and a whole sort runs through the same few loops. */
function sortRows(table: UtilityTable): SortedRows {
  const [ofRows, { length }] = [table.ofRows(), table.rows];
  const sorted = { sums: new Float64Array(length + OVERRUN), keys: new Int32Array(length + OVERRUN) };
  listRows(ofRows, sortKeys(ofRows), table.shift, sorted);
  return sorted;
}

/** Apart, so that V8 compiles this loop alone. A table of rows has no cap. */
function listRows(ofRows: UtilityTable, order: Int32Array, rowShift: number, { sums, keys }: SortedRows): void {
  const { rows, columns, shift, mask } = ofRows;
  for (let rank = 0; rank < order.length; rank++) {
    const row = order[rank]! >> shift;
    const column = order[rank]! & mask;
    sums[rank] = rows[row]! + columns[column]!;
    keys[rank] = (Math.imul(row, columns.length) + column) << rowShift;
  }
}
