// An evaluator is a Python class, which is never run. The league's two look up a table, and are known by their names.
import type { Value } from '@counteroffer/core';
import { show, showList } from '@counteroffer/core/internal';
import { type Field, fileError, type Place } from '@counteroffer/files';
import { type CsvOptions, cellNumbers, Sheet } from '@counteroffer/files/csv';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkedType, type Warn } from '@counteroffer/scenarios/internal';
import type { CentreUfunOptions } from '../centres/ufuns/centre-ufun.ts';
import type { CentreFolder } from './centre-folder.ts';

const KEYS = { TargetEvaluator: [], DinnersEvaluator: ['days', 'n_days', 'n_friends'] };
/** Days are columns of a table, so there are never so many. */
const MOST_DAYS = 1000;

interface Row extends Place {
  /** The total quantity, or the count for each day. */
  readonly counts: readonly (number | null)[];
  readonly utility: number | null;
}

export async function readEvaluator(
  folder: CentreFolder,
  spaces: readonly OutcomeSpace[],
  options: CsvOptions,
  warn: Warn,
): Promise<CentreUfunOptions> {
  const evaluator = folder.centre.get('evaluator');
  if (!evaluator.isMap) throw evaluator.error('cannot be read: it is Python code.', 'unsupported');
  const type = checkedType(evaluator, KEYS, ['values', 'reserved_value']);
  const module = `${evaluator.find('type')?.text().split('.').at(-2)}.py`;
  if (folder.names.includes(module)) warn(`${show(module)} is not run. Its ${type} is taken to be the league's own.`);

  const days =
    type === 'DinnersEvaluator'
      ? (evaluator.find('days')?.mapItems((day) => day.value()) ?? daysOf(evaluator, spaces))
      : undefined;
  const columns = days?.map(String) ?? ['quantity'];
  const values = evaluator.find('values');
  const rows = values
    ? rowsOfMap(values)
    : rowsOfSheet(await openSheet(folder, columns, options), columns, days !== undefined, options);
  const shared = {
    spaces,
    utilities: tableOf(rows, columns),
    default: evaluator.find('reserved_value')?.number() ?? 0,
  };
  return days ? { kind: 'dinners', days, ...shared } : { kind: 'targetQuantity', ...shared };
}

function daysOf(evaluator: Field, spaces: readonly OutcomeSpace[]): Value[] {
  const issues = spaces.map(({ issues }) => issues[0]!);
  if (issues.some(({ size }) => size > MOST_DAYS))
    throw evaluator.error(`would have over ${MOST_DAYS} days.`, 'too-large');
  return [...new Set(issues.flatMap((issue) => [...(issue as Iterable<Value>)]))];
}

/** A key is a number, a list, or a tuple as Python prints it. */
function rowsOfMap(values: Field): Row[] {
  return values.pairs().map(([key, utility]) => {
    const parts = () =>
      String(key.value())
        .replace(/^\(|,?\s*\)$/g, '')
        .split(',');
    const counts = key.isList
      ? key.mapItems((count) => count.number())
      : parts().map((it) => (it.trim() ? Number(it) : null));
    return { file: key.file, line: key.line, counts, utility: utility.number() };
  });
}

async function openSheet(folder: CentreFolder, columns: readonly string[], options: CsvOptions): Promise<Sheet> {
  const name = folder.names.find((it) => it.toLowerCase() === 'center.csv');
  if (!name)
    throw folder.centre.get('evaluator').error('has no "values", and there is no center.csv beside this file.');
  const { file, content } = await folder.read(name);
  return new Sheet(content, [...columns, 'value'], { ...options, file });
}

function rowsOfSheet(sheet: Sheet, columns: readonly string[], areDays: boolean, { decimal }: CsvOptions): Row[] {
  const wanted = [...columns, 'value'];
  const places = wanted.map((name) => sheet.get(name, wanted, `The table needs ${showList(wanted)}.`));
  // Counts for a day that no edge offers would make rows alike that are not. A column of remarks does no harm.
  const holdsCounts = (at: number) => !sheet.some((cells) => !/^\d+$/.test(cells[at] ?? ''));
  const stray = areDays && sheet.header.cells.find((title, at) => title && !places.includes(at) && holdsCounts(at));
  if (stray) throw fileError(sheet.header, `column ${show(stray)} is not one of the days, ${showList(columns)}.`);
  sheet.checkRows();
  const numberIn = cellNumbers(sheet, places, decimal);
  return Array.from(sheet.rows(), (row) => {
    const numbers = places.map((place) => numberIn(row, place));
    return { file: row.file, line: row.line, counts: numbers.slice(0, -1), utility: numbers.at(-1)! };
  });
}

function tableOf(rows: readonly Row[], columns: readonly string[]): Record<string, number> {
  const table: Record<string, number> = {};
  for (const row of rows) {
    const key = row.counts.join(' ');
    if (row.counts.length !== columns.length || !row.counts.every(Number.isSafeInteger)) {
      throw fileError(row, `this entry needs a whole number for each of ${showList(columns)}.`);
    }
    if (row.utility === null) throw fileError(row, 'this entry has no value.');
    if ((table[key] ?? row.utility) !== row.utility) throw fileError(row, `${show(key)} has another value above.`);
    table[key] = row.utility;
  }
  return table;
}
