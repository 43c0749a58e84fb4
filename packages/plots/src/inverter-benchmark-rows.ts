import { duration, invalidOption, memory, percent, spreadOf, twoDigits } from '@counteroffer/core/internal';

export const METRICS = [
  { key: 'setupSeconds', title: 'Set-up', scale: 'log', format: duration },
  { key: 'firstAnswerSeconds', title: 'First answer', scale: 'log', format: duration },
  { key: 'hundredthAnswerSeconds', title: '100 answers', scale: 'log', format: duration },
  { key: 'querySeconds', title: 'Query', scale: 'log', format: duration },
  { key: 'bytes', title: 'Memory', scale: 'log', format: memory },
  { key: 'answered', title: 'Answered', scale: 'share', format: percent },
  { key: 'inRange', title: 'In range', scale: 'share', format: percent },
  { key: 'meanError', title: 'Mean error', scale: 'linear', format: twoDigits },
  { key: 'maxError', title: 'Max error', scale: 'linear', format: twoDigits },
  { key: 'diversity', title: 'Diversity', scale: 'share', format: percent },
] as const;

export type Metric = (typeof METRICS)[number];

type Optional = 'firstAnswerSeconds' | 'hundredthAnswerSeconds';

/** One inverter on one problem, as `benchmarkInverters` gives it. A figure that was not measured is `null`. */
export interface PlottedInverterRow
  extends Readonly<Record<Exclude<Metric['key'], Optional>, number | null>>,
    Readonly<Partial<Record<Optional, number | null>>> {
  readonly problem: string;
  readonly inverter: string;
  readonly outcomes: string;
  readonly error: string | null;
  readonly seed?: number | string;
  readonly issues?: number;
  readonly kind?: string;
  readonly placement?: string;
}

export function checkRows(owner: string, rows: readonly PlottedInverterRow[]): void {
  const isRow = (row: PlottedInverterRow) => typeof row?.problem === 'string' && typeof row.inverter === 'string';
  if (!Array.isArray(rows) || rows.length === 0 || !rows.every(isRow)) {
    throw invalidOption(`${owner}: the rows`, 'one or more rows from benchmarkInverters', rows);
  }
}

/** An inverter that threw only on some queries has figures, in which those count. */
export function hasFailed(row: PlottedInverterRow): boolean {
  return Boolean(row.error) && !Number.isFinite(row.answered);
}

/** `undefined` if no row has the figure. */
export function spreadIn(rows: readonly PlottedInverterRow[], key: Metric['key']) {
  const figures = rows.flatMap((row) => (!hasFailed(row) && Number.isFinite(row[key]) ? row[key]! : []));
  return figures.length > 0 ? spreadOf(figures) : undefined;
}
