// CSV as spreadsheets save it: any common delimiter, a title above the header, empty rows and columns, any header case.
import { didYouMean, folded, show, showList } from '@counteroffer/core/internal';
import { type Content, FILE_OPTIONS, type FileOptions, textOf } from '../content.ts';
import { fileError } from '../file-error.ts';
import { checkLineCount, firstRows, rowsOf, type SheetRow } from './csv-rows.ts';

/** Settles what a CSV file leaves open. */
export interface CsvOptions extends FileOptions {
  /** The decimal mark, for a file whose numbers leave it open, such as one with only `1,250`. */
  readonly decimal?: 'point' | 'comma';
}

export const CSV_OPTIONS = [...FILE_OPTIONS, 'decimal'] as const;

const DELIMITERS = [',', ';', '\t', '|'];
/** The header is looked for among this many rows. */
const HEAD_ROWS = 50;

export class Sheet {
  readonly header: SheetRow;
  readonly delimiter: string;
  /** Each row's cells, joined by a character that no text holds. Apart, they would take several times the memory. */
  readonly #packed: string[] = [];
  readonly #lines: (number | undefined)[] = [];

  /** The header is the first row that names the most of the wanted columns, under the delimiter at which it does. */
  constructor(content: Content, wanted: readonly string[], { file = 'The table', encoding }: CsvOptions) {
    const text = textOf(content, file, encoding);
    checkLineCount(text, file);
    const keys = new Set(wanted.map(folded));
    let best = { fit: -1, delimiter: ',', at: 0 };
    for (const delimiter of DELIMITERS) {
      for (const [at, { cells }] of firstRows(text, file, delimiter, HEAD_ROWS).entries()) {
        const named = new Set(cells.map(folded).filter((cell) => keys.has(cell))).size;
        // Where no name fits, the widest row is the one to show in the complaint.
        const fit = named + (1 - 1 / cells.filter(Boolean).length);
        if (Math.floor(fit) > Math.floor(best.fit) || (fit > best.fit && (named === 0 || at <= best.at))) {
          best = { fit, delimiter, at };
        }
      }
    }
    let [header, at] = [undefined as SheetRow | undefined, 0];
    for (const row of rowsOf(text, file, best.delimiter)) {
      if (at++ === best.at) header = row;
      // Exports that are joined end to end repeat their header.
      if (!header || header.cells.every((title, column) => title === row.cells[column])) continue;
      this.#packed.push(row.cells.join('\0'));
      this.#lines.push(row.line);
    }
    if (!header) throw fileError({ file }, 'the file is empty.');
    this.header = header;
    this.delimiter = best.delimiter;
  }

  /** Those under the header that hold anything. */
  *rows(): Generator<SheetRow> {
    for (let at = 0; at < this.#packed.length; at++) {
      yield { file: this.header.file, line: this.#lines[at], cells: this.#packed[at]!.split('\0') };
    }
  }

  some(holds: (cells: readonly string[]) => unknown): boolean {
    for (const { cells } of this.rows()) if (holds(cells)) return true;
    return false;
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
    if (this.#packed.length === 0) throw fileError(this.header, 'there are no rows under this header.');
    for (const row of this.rows()) {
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
