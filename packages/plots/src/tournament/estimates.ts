import { decimal } from '../frame/format.ts';
import { markup } from '../frame/markup.ts';
import { type Column, numeric } from '../frame/table.ts';
import type { PlottedEstimate } from './result.ts';

export const SIGNIFICANCE = 0.05;

export interface PlottedTest {
  readonly difference: PlottedEstimate;
  readonly p: number | null;
  readonly adjustedP: number | null;
}

export const TEST_COLUMNS: readonly Column<PlottedTest>[] = [
  numeric('Difference', ({ difference }) => withMargin(difference)),
  numeric('p', ({ p }) => showP(p)),
  numeric('Corrected p', ({ adjustedP: p }) => (p! < SIGNIFICANCE ? markup`<b>${showP(p)}</b>` : showP(p))),
];

export function withMargin({ mean, interval }: PlottedEstimate): string {
  // A margin of rounding errors is no margin.
  return interval ? `${decimal(mean)} ± ${decimal(Number((interval[1] - mean).toFixed(9)))}` : decimal(mean);
}

function showP(p: number | null): string {
  return p === null ? '' : p < 0.001 ? '<0.001' : p.toFixed(3);
}
