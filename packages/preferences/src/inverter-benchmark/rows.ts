import type { Seed } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';

export interface LabelledRow {
  readonly problem: string;
  readonly inverter: string;
  readonly seed?: Seed;
}

export function checkRows(owner: string, rows: readonly LabelledRow[]): void {
  const isRow = (row: LabelledRow) => typeof row?.problem === 'string' && typeof row.inverter === 'string';
  if (!Array.isArray(rows) || !rows.every(isRow)) throw invalidOption(`${owner}: the rows`, "a benchmark's rows", rows);
}

/** The rows that share a problem and one more label. Problems of one name are told apart by their order. */
export function groupRows<Row extends LabelledRow>(rows: readonly Row[], label: 'seed' | 'inverter'): Row[][] {
  const repeats = new Map<string, number>();
  const groups = new Map<string, Row[]>();
  for (const row of rows) {
    const whole = JSON.stringify([row.problem, row.seed, row.inverter]);
    repeats.set(whole, (repeats.get(whole) ?? 0) + 1);
    const key = JSON.stringify([row.problem, repeats.get(whole), row[label]]);
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups.values()];
}
