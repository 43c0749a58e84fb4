// CSV as spreadsheets save it: any common delimiter, a title above the header, empty rows and columns, any header case.
import { messageOf, printable, show, showList } from '@counteroffer/core/internal';
import { fileError, type Place } from '@counteroffer/files';
import { parse } from 'csv-parse/browser/esm/sync';
import { type Content, FILE_OPTIONS, type FileOptions, textOf } from '../content.ts';
import { didYouMean, folded } from '../names.ts';

/** Settles what a CSV file leaves open. */
export interface CsvOptions extends FileOptions {
  /** The decimal mark, for a file whose numbers leave it open, such as one with only `1,250`. */
  readonly decimal?: 'point' | 'comma';
}

export const CSV_OPTIONS = [...FILE_OPTIONS, 'decimal'] as const;

export interface SheetRow extends Place {
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The header is looked for among this many rows. */
const HEAD_ROWS = 50;

export class Sheet {
  readonly header: SheetRow;
  readonly rows: readonly SheetRow[];
  readonly delimiter: string;

  /** The header is the first row that names the most of the wanted columns, under the delimiter at which it does. */
  constructor(content: Content, wanted: readonly string[], { file = 'The table', encoding }: CsvOptions) {
    const text = textOf(content, file, encoding);
    const keys = new Set(wanted.map(folded));
    let best = { fit: -1, delimiter: ',', at: 0 };
    for (const delimiter of DELIMITERS) {
      for (const [at, { cells }] of rowsOf(text, file, delimiter, HEAD_ROWS).entries()) {
        const named = new Set(cells.map(folded).filter((cell) => keys.has(cell))).size;
        // Where no name fits, the widest row is the one to show in the complaint.
        const fit = named + (1 - 1 / cells.filter(Boolean).length);
        if (Math.floor(fit) > Math.floor(best.fit) || (fit > best.fit && (named === 0 || at <= best.at))) {
          best = { fit, delimiter, at };
        }
      }
    }
    const [header, ...rows] = rowsOf(text, file, best.delimiter).slice(best.at);
    if (!header) throw fileError({ file }, 'the file is empty.');
    this.header = header;
    this.delimiter = best.delimiter;
    // Exports that are joined end to end repeat their header.
    this.rows = rows.filter(({ cells }) => !header.cells.every((title, at) => title === cells[at]));
  }

  /** The position of a column, whatever its case and spacing, unless the header has it exactly. */
  find(name: string): number | undefined {
    const positions = (same: (title: string) => boolean) =>
      this.header.cells.flatMap((title, at) => (same(title) ? at : []));
    const exact = positions((title) => title === name);
    const [first, second] = exact.length > 0 ? exact : positions((title) => folded(title) === folded(name));
    if (second !== undefined)
      throw fileError(this.header, `columns ${first! + 1} and ${second + 1} are both ${show(name)}.`);
    return first;
  }

  /** The position of a column that must be there. `taken` are the names that cannot be a misspelling of it. */
  get(name: string, taken: readonly string[], mend: string): number {
    const position = this.find(name);
    if (position !== undefined) return position;
    const titles = this.header.cells.filter(Boolean);
    const free = titles.filter((title) => !taken.some((other) => folded(other) === folded(title)));
    const hint = didYouMean(name, free) || ` The columns are ${showList(titles)}.`;
    throw fileError(this.header, `there is no column ${show(name)}.${hint} ${mend}`);
  }

  /** Refuses a table with no rows, or with a row whose cells may have slipped into other columns. */
  checkRows(): void {
    const width = this.header.cells.findLastIndex(Boolean) + 1;
    if (this.rows.length === 0) throw fileError(this.header, 'there are no rows under this header.');
    for (const row of this.rows) {
      const filled = row.cells.findLastIndex(Boolean) + 1;
      if (row.cells.length >= width && filled <= this.header.cells.length) continue;
      const mend =
        row.cells.length < width
          ? `Write ${show(this.delimiter)} for each empty cell, or remove the line if it is a note.`
          : `Put quotes around a cell that holds ${show(this.delimiter)}.`;
      const cells = row.cells.length === 1 ? '1 cell' : `${row.cells.length} cells`;
      throw fileError(row, `this row has ${cells}, but the header has ${width}. ${mend}`);
    }
  }
}

/** The rows that hold anything. With `most`, a trial reading of the first few, which forgives everything. */
function rowsOf(text: string, file: string, delimiter: string, most?: number): SheetRow[] {
  const rows: SheetRow[] = [];
  let line = 1;
  try {
    const source = most === undefined ? text : text.slice(0, 2 ** 18);
    const options = { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };
    for (const record of parse(source, { ...options, skip_records_with_error: most !== undefined })) {
      const cells = record.map((cell) => cell.trim());
      if (cells.some(Boolean)) rows.push({ file, line, cells });
      if (rows.length === most) break;
      line++;
      for (const cell of record) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    }
  } catch (error) {
    const isOpen = (error as { code?: string }).code === 'CSV_QUOTE_NOT_CLOSED';
    const problem = isOpen ? 'a quote is left open, or the file is cut off' : printable(messageOf(error).slice(0, 200));
    if (most === undefined) throw fileError({ file }, `this is not CSV: ${problem}.`);
  }
  return rows;
}
