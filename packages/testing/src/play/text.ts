import type { Outcome } from '@counteroffer/core';
import { printable, show } from '@counteroffer/core/internal';
import type { Action, PlayedMove, Trace } from './trace.ts';

const MOST_ROWS = 12;
const FIRST_ROWS = 2;
const LAST_ROWS = 5;

const VERBS: Record<Action, string> = {
  offer: 'offers',
  accept: 'accepts',
  decline: 'offers nothing',
  end: 'ends the session',
  leave: 'leaves',
  noResponse: 'gives no response',
  wait: 'waits',
  fault: 'fails',
};

/** A number without the noise of rounding. */
export function showNumber(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

/** Two numbers, with as many digits as it takes to tell them apart. */
export function showApart(a: number, b: number): [string, string] {
  let digits = 6;
  while (digits < 17 && showNumber(a, digits) === showNumber(b, digits) && a !== b) digits++;
  return [showNumber(a, digits), showNumber(b, digits)];
}

/** A value as it is written in code: never cut short. */
export function showValue(value: unknown): string {
  return typeof value === 'string' ? printable(JSON.stringify(value)) : show(value);
}

/** A key as it is written in an object literal. */
export function showKey(key: string): string {
  if (key === '__proto__') return `[${showValue(key)}]`;
  return /^([A-Za-z_$][\w$]*|0|[1-9]\d*)$/.test(key) ? key : showValue(key);
}

/** An outcome, or part of one, as it is written in code. */
export function showOutcome(outcome: Partial<Outcome>): string {
  const entries = Object.entries(outcome).map(([name, value]) => `${showKey(name)}: ${showValue(value)}`);
  return `{ ${entries.join(', ')} }`;
}

export function showMove({ action, outcome, data, rejectionData }: PlayedMove): string {
  const rejection = rejectionData === undefined ? '' : `rejects with ${show(rejectionData)} and `;
  const terms = outcome === null ? '' : ` ${showOutcome(outcome)}`;
  return `${rejection}${VERBS[action]}${terms}${data === undefined ? '' : ` with ${show(data)}`}`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

/** Aligned columns with an arrow at the marked row. A long table keeps its start and the rows up to that one. */
export function showTable(header: readonly string[], rows: readonly (readonly string[])[], marked = -1): string {
  const end = marked < 0 ? rows.length : marked + 1;
  const kept = rows.slice(0, end).map((row, at) => [at === marked ? '>' : ' ', ...row]);
  if (kept.length > MOST_ROWS) kept.splice(FIRST_ROWS, kept.length - FIRST_ROWS - LAST_ROWS, [' ', '…']);
  const lines = [[' ', ...header], ...kept];
  const widths = lines[0]!.map((_, column) => Math.max(...lines.map((line) => line[column]?.length ?? 0)));
  const pad = (line: readonly string[]) => line.map((cell, column) => cell.padEnd(widths[column]!));
  return lines.map((line) => pad(line).join('  ').trimEnd()).join('\n');
}

/** The moves as a table, up to the marked one. */
export function showTrace({ moves, party }: Pick<Trace, 'moves' | 'party'>, marked = -1): string {
  const rows = moves.map((move) => [
    String(move.state.step),
    move.state.relativeTime.toFixed(2),
    move.party === party ? 'strategy' : 'partner',
    showMove(move),
    move.utility === null ? '' : showNumber(move.utility),
  ]);
  return showTable(['step', 'time', 'party', 'move', 'utility'], rows, marked);
}
