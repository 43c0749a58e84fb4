import { limits } from '@counteroffer/core';
import { messageOf, printable, showCount } from '@counteroffer/core/internal';
import { parse } from 'csv-parse/browser/esm/sync';
import { fileError, type Place } from '../file-error.ts';

export interface SheetRow extends Place {
  readonly cells: readonly string[];
}

/** The text is parsed in pieces of about so many characters, so that the cells of all rows are never held at once. */
const PIECE = 2 ** 16;
const LONGEST_ROW = 2 ** 20;
const OPTIONS = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };

export function checkLineCount(text: string, file: string): void {
  const filled = /[^\s,;|][^\n]*/g;
  for (let count = 1; filled.test(text); count++) {
    if (count <= limits.fileNodes) continue;
    throw fileError({ file }, `the table has more than ${showCount(limits.fileNodes)} lines.`, 'too-large');
  }
}

/** The first rows that hold anything, in a trial reading that forgives everything. */
export function firstRows(text: string, file: string, delimiter: string, most: number): SheetRow[] {
  const rows: SheetRow[] = [];
  try {
    for (const row of filledRows(recordsOf(text.slice(0, 4 * PIECE), delimiter, true), file)) {
      if (rows.push(row) === most) break;
    }
  } catch {
    // Another delimiter may do better.
  }
  return rows;
}

/** The rows that hold anything. */
export function rowsOf(text: string, file: string, delimiter: string): Iterable<SheetRow> {
  return filledRows(allRecords(text, file, delimiter), file);
}

function* filledRows(records: Iterable<string[]>, file: string): Generator<SheetRow> {
  let line = 1;
  for (const record of records) {
    if (record.some((cell) => cell.trim())) yield { file, line, cells: record.map((cell) => cell.trim()) };
    line++;
    for (const cell of record) if (cell.includes('\n')) line += cell.split('\n').length - 1;
  }
}

function* allRecords(text: string, file: string, delimiter: string): Generator<string[]> {
  for (let [start, size] = [0, PIECE]; start < text.length; ) {
    const end = text.indexOf('\n', start + size) + 1 || text.length;
    if (end - start > 2 * LONGEST_ROW) {
      const problem = `a row has more than ${showCount(LONGEST_ROW)} characters, or a quote is left open.`;
      throw fileError({ file }, problem, 'too-large');
    }
    try {
      yield* recordsOf(text.slice(start, end), delimiter);
      [start, size] = [end, PIECE];
    } catch (error) {
      const isOpen = (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED';
      size *= 2;
      if (isOpen && end < text.length) continue;
      const problem = isOpen
        ? 'a quote is left open, or the file is cut off'
        : printable(messageOf(error).slice(0, 200));
      throw fileError({ file }, `this is not CSV: ${problem}.`);
    }
  }
}

const BLANK: string[] = [];

function recordsOf(piece: string, delimiter: string, isTrial = false): string[][] {
  const lines = piece.replace(/\n$/, '').split('\n');
  const records = lines.map((line) => (line ? line.split(delimiter) : BLANK));
  // Splitting is many times faster than the parser, and gives the same if quotes only surround whole, plain cells.
  if (!piece.includes('"')) return records;
  if (records.every((cells) => cells.every((cell) => /^[^"]*$|^"[^"]*"$/.test(cell)))) {
    return records.map((cells) => cells.map((cell) => (cell.startsWith('"') ? cell.slice(1, -1) : cell)));
  }
  return parse(piece, { ...OPTIONS, delimiter, skip_records_with_error: isTrial });
}
