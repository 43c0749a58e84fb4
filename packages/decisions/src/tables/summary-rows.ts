// A name alone does not tell a row of totals from a company called Total, so its numbers are compared with the others'.
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { fileError } from '@counteroffer/files';
import type { Sheet, SheetRow } from '@counteroffer/files/csv';
import { isMissing, type NumberIn, readAs } from '@counteroffer/files/csv';
import { type SummaryWord, summaryWord } from './summary-words.ts';

export interface Columns {
  readonly name: number | undefined;
  readonly numbers: readonly number[];
  readonly levels: readonly number[];
}

/** A row whose name is that of a total or an average. */
export interface SummaryRow {
  /** False if its cells do not bear the name out. */
  readonly isSummary: boolean;
  readonly warning?: string;
}

interface Label extends SummaryWord {
  readonly text: string;
}

/** The running figures of a column. */
class Tally {
  count = 0;
  sum = 0;
  min = Infinity;
  max = -Infinity;

  add(number: number): void {
    this.count++;
    this.sum += number;
    this.min = Math.min(this.min, number);
    this.max = Math.max(this.max, number);
  }
}

/** By line. */
export function summaryRows(sheet: Sheet, columns: Columns, numberIn: NumberIn): Map<number | undefined, SummaryRow> {
  const labels = new Map<number | undefined, Label>();
  for (const row of sheet.rows()) {
    const label = labelOf(row, columns);
    if (label) labels.set(row.line, label);
  }
  const found = new Map<number | undefined, SummaryRow>();
  if (labels.size === 0) return found;

  const numbersOf = (row: SheetRow) => columns.numbers.map((column) => orNaN(() => numberIn(row, column)));
  const tallies = () => columns.numbers.map(() => new Tally());
  const add = (numbers: readonly (number | null)[], ...targets: Tally[][]) => {
    for (const [at, number] of numbers.entries()) {
      if (Number.isFinite(number)) for (const target of targets) target[at]!.add(number!);
    }
  };
  const [whole, above] = [tallies(), tallies()];
  for (const row of sheet.rows()) if (!labels.has(row.line)) add(numbersOf(row), whole);

  const [leftOut, doubted] = [new Set<string>(), new Set<string>()];
  // A name that goes on from the row above is that of a respondent or of samples.
  let lastKept: string | undefined;
  let [block, isBlockOver, isFirst] = [tallies(), false, true];
  for (const row of sheet.rows()) {
    const [label, numbers] = [labels.get(row.line), numbersOf(row)];
    const hasLevels = label !== undefined && columns.levels.some((column) => isText(row.cells[column]));
    const isSummary =
      label !== undefined &&
      label.text !== lastKept &&
      (leftOut.has(label.text) ||
        isEvident(label, numbers, hasLevels, isBlockOver) ||
        (isFirst ? [whole] : [block, above]).some((rows) => summarizes(label, numbers, rows, hasLevels)));
    if (isSummary) {
      const problem = 'is left out, since it summarizes other rows. If it does not, give it another name.';
      found.set(row.line, { isSummary, warning: fileError(row, `${show(label.text)} ${problem}`).message });
      leftOut.add(label.text);
      isBlockOver = true;
      continue;
    }
    if (label?.isAlone && label.kind !== 'short' && !doubted.has(label.text)) {
      const problem = 'is kept, since its numbers are not those of a summary. If it is one, remove the row.';
      found.set(row.line, { isSummary, warning: fileError(row, `${show(label.text)} ${problem}`).message });
      doubted.add(label.text);
    }
    lastKept = label?.text;
    if (isBlockOver) block = tallies();
    [isBlockOver, isFirst] = [false, false];
    add(numbers, block, above);
  }
  return found;
}

function labelOf({ cells }: SheetRow, columns: Columns): Label | undefined {
  // Where a number should stand, the word can be no name.
  for (const column of columns.numbers) {
    if (summaryWord(cells[column]!)?.isAlone) return { text: cells[column]!, kind: 'certain', isAlone: true };
  }
  const text = (columns.name === undefined ? '' : cells[columns.name]) || cells.find(Boolean)!;
  const word = summaryWord(text);
  return word && { text, ...word };
}

function isEvident(
  label: Label,
  numbers: readonly (number | null)[],
  hasLevels: boolean,
  isInFooter: boolean,
): boolean {
  if (!label.isAlone) return false;
  if (label.kind === 'certain') return true;
  return !hasLevels && (!numbers.some(Number.isFinite) || (isInFooter && label.kind === 'other'));
}

/** Whether most of a row's numbers are the figure that its name says. A row of totals may average some columns. */
function summarizes(label: Label, numbers: readonly (number | null)[], rows: Tally[], hasLevels: boolean): boolean {
  const count = (figures: (tally: Tally) => number[]) =>
    numbers.filter((number, at) => number && figures(rows[at]!).some((figure) => isRounded(figure, number))).length;
  const isSum = label.kind === 'sum' || label.kind === 'certain';
  const isExtreme = label.kind === 'other' || label.kind === 'short';
  const matches = count(({ sum, count: size, min, max }) =>
    isExtreme ? [min, max] : [sum / size, ...(isSum ? [sum] : [])],
  );
  // One number is easily equal by chance.
  const isWeak = hasLevels || isExtreme || rows.every((tally) => tally.count < 2);
  if (isSum && count(({ sum }) => [sum]) === 0) return false;
  return matches > numbers.filter(Boolean).length / 2 && matches > (isWeak ? 1 : 0);
}

/** Whether `shown` is `exact` to the digits that it has, or nearly, since the cells above may be rounded too. */
function isRounded(exact: number, shown: number): boolean {
  const halfDigit = 0.5 / 10 ** (String(shown).split('.')[1]?.length ?? 0);
  return Math.abs(exact - shown) <= Math.min(halfDigit, Math.abs(shown) * 0.1) + Math.abs(shown) * 0.001;
}

function isText(cell = ''): boolean {
  return !isMissing(cell) && (readAs('point', cell) ?? readAs('comma', cell)) === undefined;
}

/** A summary may hold anything. In any other row, the cell is refused when the row is read. */
function orNaN(read: () => number | null): number | null {
  try {
    return read();
  } catch (error) {
    if (error instanceof CounterofferError) return Number.NaN;
    throw error;
  }
}
