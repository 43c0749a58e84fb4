import { show, showCount } from '@counteroffer/core/internal';
import { fileError, type Place } from '@counteroffer/files';
import { plainSpelling } from '../names.ts';

/** What one name's rows give. */
export interface Group<T> {
  readonly name: string;
  readonly line: number | undefined;
  readonly items: T[];
  warnings?: string[];
}

/** As many as a spreadsheet has rows. */
const MOST_GROUPS = 2 ** 20;

/** Gathers rows by name, and the warnings about them. */
export class RowGroups<T> {
  readonly #groups = new Map<string, Group<T>>();
  readonly #keyOf: (name: string) => string;
  #last: Group<T> | undefined;
  #early: string[] | undefined;

  /** Where a name has several rows, one retyped in another case would split them without a sign, so it is refused. */
  constructor(hasSeveralRows: boolean) {
    this.#keyOf = hasSeveralRows ? (name) => plainSpelling(name).toLowerCase() : (name) => name;
  }

  has(name: string): boolean {
    return this.#groups.has(this.#keyOf(name));
  }

  /** Adds to the group of the name in a row. */
  add(name: string, row: Place, ...items: T[]): Group<T> {
    const key = name === this.#last?.name ? undefined : this.#keyOf(name);
    const known = key === undefined ? this.#last : this.#groups.get(key);
    if (known && known.name !== name) {
      const clash = `${show(name)} differs only in case or spacing from ${show(known.name)} in line ${known.line}`;
      throw fileError(row, `${clash}. Spell them alike if they are one, or rename one if they are two.`);
    }
    known?.items.push(...items);
    this.#last = known ?? { name, line: row.line, items, warnings: this.#last ? undefined : this.#early };
    if (!known && this.#groups.set(key!, this.#last).size > MOST_GROUPS) {
      throw fileError(row, `the table has more than ${showCount(MOST_GROUPS)} names.`, 'too-large');
    }
    return this.#last;
  }

  /** A warning goes with the group of the last row, or before any row, with the first group. */
  warn(warning: string | undefined): void {
    if (warning === undefined) return;
    if (this.#last) this.#last.warnings ??= [];
    else this.#early ??= [];
    (this.#last?.warnings ?? this.#early)!.push(warning);
  }

  /** In the order of the table. */
  all(header: Place): Group<T>[] {
    if (this.#last) return [...this.#groups.values()];
    throw fileError(header, 'the only rows under this header are totals.');
  }
}
