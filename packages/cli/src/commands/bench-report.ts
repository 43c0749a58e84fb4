import { duration, memory, percent, printable } from '@counteroffer/core/internal';
import type { InverterBenchmarkRow, InverterMistake } from '@counteroffer/preferences';
import { formatTable } from '../table.ts';

type Figure = Exclude<keyof InverterBenchmarkRow, 'problem' | 'outcomes' | 'inverter' | 'error' | 'mistakes'>;

const error = (share: number) => (share === 0 ? '0' : share.toExponential(1));

const FIGURES: readonly [title: string, figure: Figure, format: (value: number) => string][] = [
  ['Set-up', 'setupSeconds', duration],
  ['oneIn', 'querySeconds', duration],
  ['worstIn', 'worstInSeconds', duration],
  ['Memory', 'bytes', memory],
  ['Queries', 'queries', String],
  ['Answered', 'answered', percent],
  ['In range', 'inRange', percent],
  ['Mean error', 'meanError', error],
  ['Max error', 'maxError', error],
  ['Diversity', 'diversity', (share) => share.toFixed(2)],
];

const MISTAKES: Record<InverterMistake['kind'], string> = {
  missed: 'missed',
  outOfRange: 'out of range',
  invalid: 'invalid',
  thrown: 'thrown',
};

/** A row's mistakes in one line, such as 'worstIn: 180 of 200 missed'. */
export function mistakesAsText({ mistakes = [] }: InverterBenchmarkRow): string {
  return mistakes.map(({ query, kind, count, asked }) => `${query}: ${count} of ${asked} ${MISTAKES[kind]}`).join('; ');
}

/** One table for each problem, with the inverters' mistakes and failures on it listed below. */
export function benchAsText(rows: readonly InverterBenchmarkRow[]): string {
  // Two problems may share a name, but each starts with the first inverter.
  const starts = [...rows.keys()].filter((at) => rows[at]!.inverter === rows[0]!.inverter);
  return starts.map((start, at) => problemAsText(rows.slice(start, starts[at + 1]))).join('\n');
}

function problemAsText(rows: readonly InverterBenchmarkRow[]): string {
  const columns = [{ title: 'Inverter' }, ...FIGURES.map(([title]) => ({ title, align: 'right' as const }))];
  const measured = rows.filter((row) => row.queries !== null);
  const unmeasured = rows.filter((row) => row.queries === null);
  const cells = measured.map((row) => [
    row.inverter,
    ...FIGURES.map(([, key, format]) => (typeof row[key] === 'number' ? format(row[key]) : '-')),
  ]);
  const line = (text: string) => `${printable(text)}\n`;
  const { problem, outcomes } = rows[0]!;
  return [
    line(`${problem}: ${outcomes} ${outcomes === '1' ? 'outcome' : 'outcomes'}`),
    cells.length > 0 ? formatTable(columns, cells) : '',
    ...[...unmeasured, ...measured].flatMap(notesOn).map(line),
  ].join('');
}

function notesOn(row: InverterBenchmarkRow): string[] {
  if (row.queries === null) return [`Not measured: ${row.inverter}: ${row.error}`];
  const thrown = row.error === null ? '' : ` (${row.error})`;
  return row.mistakes?.length ? [`Mistakes of ${row.inverter}: ${mistakesAsText(row)}${thrown}`] : [];
}
