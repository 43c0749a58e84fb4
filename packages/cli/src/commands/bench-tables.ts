import type { Seed } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import { type InverterSpread, inverterSpreads } from '@counteroffer/preferences';
import { formatTable, right } from '../table.ts';

interface Labelled {
  readonly problem: string;
  readonly outcomes: string;
  readonly inverter: string;
  readonly seed?: Seed;
  readonly error: string | null;
}

export type Figure<Row> = readonly [
  title: string,
  key: keyof InverterSpread<Row>['figures'],
  format: (value: number) => string,
];

interface Layout<Row> {
  readonly figures: readonly Figure<Row>[];
  /** Lines below the table about a row that was measured. */
  notesOn(row: Row, name: string): string[];
  /** A last column, which sets each inverter's rows against those of the first. */
  readonly comparison?: {
    titleFor(first: string): string;
    cellFor(own: readonly Row[], first: readonly Row[]): string;
  };
}

/** A table for each problem. With several seeds, each inverter has a line of medians above two of extremes. */
export function tablesOf<Row extends Labelled>(rows: readonly Row[], layout: Layout<Row>): string {
  const spreads = inverterSpreads(rows);
  // Two problems may share a name, but each starts with the first inverter.
  const starts = [...spreads.keys()].filter((at) => spreads[at]!.inverter === spreads[0]!.inverter);
  return starts.map((start, at) => tableOf(spreads.slice(start, starts[at + 1]), layout)).join('\n');
}

function tableOf<Row extends Labelled>(spreads: readonly InverterSpread<Row>[], layout: Layout<Row>): string {
  const { figures, notesOn } = layout;
  const isMeasured = (row: Row) => figures.some(([, key]) => row[key as keyof Row] !== null);
  const measured = spreads.filter(({ rows }) => rows.some(isMeasured));
  const comparison = measured.length > 1 ? layout.comparison : undefined;
  const [nSeeds, first] = [spreads[0]!.rows.length, measured[0]];

  const columns = [{ title: 'Inverter' }, ...figures.map(([title]) => right(title))];
  if (comparison) columns.push({ title: comparison.titleFor(first!.inverter) });
  const cells = measured.flatMap((spread) => {
    const cellsOf = (which: 'min' | 'median' | 'max') =>
      figures.map(([, key, format]) => (spread.figures[key] ? format(spread.figures[key][which]) : '-'));
    const compared = comparison && spread !== first ? [comparison.cellFor(spread.rows, first!.rows)] : [''];
    const medians = [spread.inverter, ...cellsOf('median'), ...(comparison ? compared : [])];
    if (nSeeds === 1) return [medians];
    const blank = comparison ? [''] : [];
    return [medians, ['  least', ...cellsOf('min'), ...blank], ['  greatest', ...cellsOf('max'), ...blank]];
  });

  const rows = spreads.flatMap((spread) => spread.rows);
  const nameOf = ({ inverter, seed }: Row) => (nSeeds === 1 ? inverter : `${inverter} with seed ${seed}`);
  const failures = rows.filter((row) => !isMeasured(row)).map((row) => `Not measured: ${row.inverter}: ${row.error}`);
  const notes = [...new Set(failures), ...rows.filter(isMeasured).flatMap((row) => notesOn(row, nameOf(row)))];
  const { problem, outcomes } = rows[0]!;
  const seeds = nSeeds === 1 ? '' : `, medians of ${nSeeds} seeds`;
  const line = (text: string) => `${printable(text)}\n`;
  return [
    line(`${problem}: ${outcomes} ${outcomes === '1' ? 'outcome' : 'outcomes'}${seeds}`),
    cells.length > 0 ? formatTable(columns, cells) : '',
    ...notes.map(line),
  ].join('');
}
