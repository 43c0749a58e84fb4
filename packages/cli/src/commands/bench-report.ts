import { duration, memory, percent } from '@counteroffer/core/internal';
import {
  type InverterBenchmarkRow,
  type InverterBreakEven,
  type InverterMistake,
  inverterBreakEvens,
} from '@counteroffer/preferences';
import type { InverterDealsRow } from '@counteroffer/sao';
import { type Figure, tablesOf } from './bench-tables.ts';

/** Outcomes of equal worth can differ by this share, for the order in which their scores were added. */
const ROUNDING = 1e-14;

const error = (share: number) => (Math.abs(share) < ROUNDING ? '0' : share.toExponential(1));
const utility = (share: number) => share.toFixed(3);

const FIGURES: readonly Figure<InverterBenchmarkRow>[] = [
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
  ['First', 'firstAnswerSeconds', duration],
  ['100th', 'hundredthAnswerSeconds', duration],
];

const DEAL_FIGURES: readonly Figure<InverterDealsRow>[] = [
  ['Agreed', 'agreementRate', percent],
  ['Utility', 'utility', utility],
  ['Change', 'utilityChange', (change) => `${change >= ROUNDING ? '+' : ''}${error(change)}`],
  ['Partner', 'partnerUtility', utility],
  ['Step', 'step', (step) => step.toFixed(1)],
  ['Same deals', 'sameDeals', percent],
  ['Offer gap', 'offerGap', error],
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
  return tablesOf(rows, {
    figures: FIGURES,
    notesOn,
    comparison: { titleFor: (first) => `Cheaper than ${first}`, cellFor: whenCheaper },
  });
}

export function dealsAsText(rows: readonly InverterDealsRow[]): string {
  return tablesOf(rows, { figures: DEAL_FIGURES, notesOn: () => [] });
}

function notesOn(row: InverterBenchmarkRow, name: string): string[] {
  const thrown = row.error === null ? '' : ` (${row.error})`;
  return [
    ...(row.lateSeconds ? [`Late set-up of ${name}: ${duration(row.lateSeconds)}, after its first queries`] : []),
    ...(row.mistakes?.length ? [`Mistakes of ${name}: ${mistakesAsText(row)}${thrown}`] : []),
  ];
}

/** For how many queries one inverter takes less time than another, by the middle one of their seeds. */
function whenCheaper(own: readonly InverterBenchmarkRow[], other: readonly InverterBenchmarkRow[]): string {
  const found = inverterBreakEvens([...own, ...other]);
  if (found.length === 0) return '-';
  const isAhead = ({ cheaper }: InverterBreakEven) => cheaper === own[0]!.inverter;
  // From 1 for always ahead to -1 for never.
  const leadOf = (it: InverterBreakEven) => (isAhead(it) ? 1 : -1) / it.queries;
  const middle = found.toSorted((a, b) => leadOf(a) - leadOf(b))[found.length >> 1]!;
  if (middle.queries === 1) return isAhead(middle) ? 'always' : 'never';
  const queries = Number(middle.queries.toPrecision(2)).toLocaleString('en-US');
  return `${isAhead(middle) ? 'from' : 'below'} ${queries} queries`;
}
