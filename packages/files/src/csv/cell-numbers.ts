import { checkChoice, parseDecimal, plainSpelling, show } from '@counteroffer/core/internal';
import { fileError } from '../file-error.ts';
import type { SheetRow } from './csv-rows.ts';
import type { CsvOptions, Sheet } from './sheet.ts';

export type NumberIn = (row: SheetRow, column: number) => number | null;

type Mark = NonNullable<CsvOptions['decimal']>;

const MISSING = /^(|na|n\/a|#n\/a|#nv|nan|null|none|[-–—])$/i;

/** Three digits after the point could be thousands. */
const PLAIN_DECIMAL = /^\d{1,15}\.(\d\d?|\d{4,20})$/;

/** Thousands may be set apart by the other mark, a space or an apostrophe; in India, by twos after the first three. */
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}(?:([,\s'’])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})(?:\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([.\s'’])\d{3}(?:\1\d{3})*(?:,\d*)?$/,
};

/** What a spreadsheet's currency and percentage formats put beside a number. A minus may come before a currency. */
const SIGNED = /^(?:([-\u2212]?)(\p{Sc}) ?(.+)|(.+?) ?([\p{Sc}%]))$/u;

function splitSign(cell: string): { digits: string; sign?: string } {
  const text = /^[\d.,-]*$/.test(cell) ? cell : plainSpelling(cell);
  const [, minus, before, rest, number, after] = SIGNED.exec(text) ?? [];
  return before ? { digits: minus! + rest!, sign: before } : { digits: number ?? text, sign: after };
}

export function isMissing(cell: string): boolean {
  return MISSING.test(cell);
}

/** The number that a cell spells if this is the decimal mark. */
export function readAs(mark: Mark, cell: string): number | undefined {
  let text = cell.replace('\u2212', '-');
  if (GROUPED[mark].test(text)) text = text.replace(mark === 'point' ? /[^\d.+-]/g : /[^\d,+-]/g, '');
  if (mark === 'point') return parseDecimal(text);
  return text.includes('.') ? undefined : parseDecimal(text.replace(',', '.'));
}

/**
 * Reads the numbers of some columns. A cell such as `1,250` takes its meaning from the others, or is refused.
 * A column may carry one currency sign. In the column `shares`, and only there, 25% is known to mean 0.25.
 */
export function cellNumbers(
  sheet: Sheet,
  columns: readonly number[],
  decimal: Mark | undefined,
  shares?: number,
): NumberIn {
  if (decimal !== undefined) checkChoice('The decimal mark', decimal, ['point', 'comma']);
  let shown: readonly Mark[] | undefined;

  function settle(cell: string): Mark | undefined {
    shown ??= (['point', 'comma'] as const).filter((mark) =>
      sheet.some((cells) => columns.some((column) => onlyFits(mark, splitSign(cells[column] ?? '').digits))),
    );
    if (shown.length === 1) return shown[0];
    // Where commas part the cells, a point is the decimal mark.
    return shown.length === 0 && sheet.delimiter === ',' && cell.includes('.') ? 'point' : undefined;
  }

  const signs = new Map<number, string>();

  return (row, column) => {
    const cell = row.cells[column] ?? '';
    if (/^\d{1,15}$/.test(cell) || (decimal !== 'comma' && PLAIN_DECIMAL.test(cell))) return Number(cell);
    if (isMissing(cell)) return null;
    const refuse = (problem: string) =>
      fileError(row, `${show(cell)} in column ${show(sheet.header.cells[column])} ${problem}`);
    const { digits, sign } = splitSign(cell);
    const [point, comma] = [readAs('point', digits), readAs('comma', digits)];
    const isOpen = point !== undefined && comma !== undefined && point !== comma;
    const mark = decimal ?? (isOpen ? settle(digits) : point === undefined ? 'comma' : 'point');
    const number = mark && { point, comma }[mark];
    if (number === undefined) {
      if (isOpen) throw refuse(`could be ${point} or ${comma}. Set the option "decimal" to point or comma.`);
      const expected = decimal ? `a number with a decimal ${decimal}` : 'a number';
      throw refuse(`is not ${expected}. Leave out units, and leave a missing value empty.`);
    }
    if (sign === undefined) return number;

    const earlier = signs.get(column) ?? sign;
    if (sign !== earlier) throw refuse(`is in another unit than the ${earlier} above it.`);
    signs.set(column, sign);
    if (sign !== '%') return number;
    const share = Number((number / 100).toPrecision(15));
    if (column === shares) return share;
    throw refuse(`could be ${number} or ${share}. Write it without the percent sign.`);
  };
}

function onlyFits(mark: Mark, cell: string): boolean {
  return readAs(mark, cell) !== undefined && readAs(mark === 'point' ? 'comma' : 'point', cell) === undefined;
}
