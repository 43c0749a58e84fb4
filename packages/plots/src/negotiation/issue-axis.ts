import type { Value } from '@counteroffer/core';
import { showCount, showIssueValue } from '@counteroffer/core/internal';
import type * as Plot from '@observablehq/plot';
import { legible } from '../frame/markup.ts';
import { textWidth } from '../frame/theme.ts';

/** How an issue's values are laid out from bottom to top. */
export interface IssueAxis {
  readonly isNumeric: boolean;
  readonly scale: Plot.ScaleOptions;
  readonly height: number;
  /** How wide its labels are. */
  readonly labelWidth: number;
  levelOf(value: Value): number;
}

const MOST_ROWS = 12;
/** A list of numbers up to this long, such as the sizes of lots, reads better as rows. */
const MOST_NUMBER_ROWS = 5;
const ROW_HEIGHT = 20;

/** `offered` ends with the agreement's value, if there is one. `listed` gives the order of labels. */
export function issueAxis(offered: readonly Value[], listed: readonly Value[] | null | undefined): IssueAxis {
  const isNumber = (value: Value) => typeof value === 'number';
  if (!offered.every(isNumber) || (listed && !listed.every(isNumber))) return labelAxis(offered, listed ?? []);
  const isShortList = listed && listed.length <= MOST_NUMBER_ROWS;
  return isShortList
    ? labelAxis(
        offered,
        [...listed].sort((a, b) => Number(a) - Number(b)),
      )
    : numericAxis(offered);
}

function numericAxis(offered: readonly number[]): IssueAxis {
  const low = offered.reduce((a, b) => Math.min(a, b));
  const high = offered.reduce((a, b) => Math.max(a, b));
  const isFew = offered.every(Number.isInteger) && high - low < 5;
  const ticks = low === high ? [low] : isFew ? Array.from({ length: high - low + 1 }, (_, at) => low + at) : 5;
  const tickFormat = (tick: number) =>
    Math.abs(tick) >= 1e12 || (tick !== 0 && Math.abs(tick) < 1e-4)
      ? Number(tick.toPrecision(6)).toExponential()
      : tick.toLocaleString('en', { maximumSignificantDigits: 12 });
  // Ticks are round, but over a narrow range they need as many decimals as its width does.
  const decimals = low === high ? 6 : Math.max(0, Math.ceil(-Math.log10((high - low) / 10)));
  const widest = Math.max(
    ...[low, high].map((end) => textWidth(tickFormat(Number(end.toFixed(Math.min(decimals, 20)))))),
  );
  return {
    isNumeric: true,
    scale: { domain: [low, high], ticks, tickFormat, nice: ticks === 5 && 5, inset: 10 },
    height: low === high ? 2 * ROW_HEIGHT : 150,
    labelWidth: widest + textWidth('0'),
    levelOf: Number,
  };
}

/** A row for each value that was offered. Of many, the last one and the commonest get theirs, and the rest share one. */
function labelAxis(offered: readonly Value[], listed: readonly Value[]): IssueAxis {
  const counts = new Map<Value, number>();
  for (const value of offered) counts.set(value, (counts.get(value) ?? 0) + 1);
  counts.set(offered.at(-1)!, Infinity);
  const commonest = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  const kept = new Set(counts.size > MOST_ROWS ? commonest.slice(0, MOST_ROWS - 1) : commonest);
  const values = [...new Set([...listed, ...counts.keys()])].filter((value) => kept.has(value));
  const labels = values.map((value) => legible(showIssueValue(value), 24));
  if (kept.size < counts.size) labels.push(`${showCount(counts.size - kept.size)} others`);
  const rows = new Map(values.map((value, row) => [value, row]));
  return {
    isNumeric: false,
    scale: { domain: [-0.5, labels.length - 0.5], ticks: [...labels.keys()], tickFormat: (row: number) => labels[row] },
    height: ROW_HEIGHT * Math.max(2, labels.length) + 10,
    labelWidth: Math.max(...labels.map(textWidth)),
    levelOf: (value) => rows.get(value) ?? values.length,
  };
}
