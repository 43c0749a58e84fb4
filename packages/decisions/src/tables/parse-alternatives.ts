import { CounterofferError, type Value } from '@counteroffer/core';
import { checkBoolean, checkOptions, checkStrayOptions, invalidOption, show } from '@counteroffer/core/internal';
import type { Content } from '@counteroffer/files';
import { fileError } from '@counteroffer/files';
import type { SheetRow } from '@counteroffer/files/csv';
import { CSV_OPTIONS, type CsvOptions, cellNumbers, isMissing, readAs, Sheet } from '@counteroffer/files/csv';
import type { Alternative } from '../hierarchy/assess.ts';
import type { Row } from '../hierarchy/definition.ts';
import { checkHierarchy, type Hierarchy } from '../hierarchy/hierarchy.ts';
import { usesBelow } from '../hierarchy/node.ts';
import { didYouMean, plainSpelling } from '../names.ts';
import { gapsIn, isStray, MOST_STRAYS, strayProblem } from '../stray-scale.ts';
import { RowGroups } from './row-groups.ts';
import { summaryRows } from './summary-rows.ts';

/** How `parseAlternatives` finds the alternatives among a table's rows and columns. */
export interface ParseAlternativesOptions extends CsvOptions {
  /** The column of names. Default: `alternative` or `name`, else the first, else the first text that is no attribute. */
  readonly name?: string;
  /** Takes the rows of one name for samples of one uncertain alternative. Without it, a repeated name is an error. */
  readonly samples?: boolean;
  /** Attributes to do without. Any other that has no column is an error. */
  readonly without?: readonly string[];
}

/** Reads a CSV table with a row for each alternative and a column for each of a hierarchy's attributes. */
export function parseAlternatives(
  content: Content,
  hierarchy: Hierarchy,
  options: ParseAlternativesOptions = {},
): Alternative[] {
  checkStrayOptions('parseAlternatives', arguments, 3);
  checkHierarchy('parseAlternatives', hierarchy);
  checkOptions('parseAlternatives', options, [...CSV_OPTIONS, 'name', 'samples', 'without']);
  const hasSamples = checkBoolean('parseAlternatives: samples', options.samples ?? false);
  const attributes = attributesToRead(hierarchy, options.without ?? []);
  const sheet = new Sheet(content, attributes, options);
  const mend = 'To do without it, list it in the option "without".';
  const columns = attributes.map((attribute) => sheet.get(attribute, attributes, mend));
  const nameColumn = findNames(sheet, hierarchy.attributes, options.name);
  sheet.checkRows();

  const uses = usesBelow(hierarchy.nodes[0]!);
  const levels = attributes.map((name) => uses.filter((use) => use.attribute === name).map((use) => use.levels));
  const isNumeric = levels.map((lists) => lists.includes(undefined));
  const numbers = columns.filter((_, at) => isNumeric[at]);
  const numberIn = cellNumbers(sheet, numbers, options.decimal);
  const readers = columns.map((column, at): ((row: SheetRow) => Value | null) => {
    if (isNumeric[at]) return (row) => numberIn(row, column);
    const levelOf = levelReader(levels[at]!.flatMap((list) => list ?? []));
    return (row) => levelOf(row.cells[column]!);
  });

  const kinds = { name: nameColumn, numbers, levels: columns.filter((_, at) => !isNumeric[at]) };
  const summaries = summaryRows(sheet, kinds, numberIn);
  const groups = new RowGroups<Row>(hasSamples);
  const [records, lines] = [[] as Row[], [] as (number | undefined)[]];
  for (const row of sheet.rows()) {
    const summary = summaries.get(row.line);
    if (!summary?.isSummary) {
      const unnamed = hasSamples ? 'samples' : `row ${records.length + 1}`;
      const name = nameColumn === undefined ? unnamed : row.cells[nameColumn]!.normalize();
      if (name === '') throw fileError(row, `this row has no name in column ${nameColumn! + 1}.`);
      if (!hasSamples && groups.has(name)) {
        throw fileError(row, `${show(name)} comes twice. Set the option "samples", or "name" for another column.`);
      }
      records.push(Object.fromEntries(attributes.map((attribute, index) => [attribute, readers[index]!(row)])));
      lines.push(row.line);
      groups.add(name, row, records.at(-1)!);
    }
    groups.warn(summary?.warning);
  }

  const alternatives = groups.all(sheet.header);
  for (const attribute of attributes.filter((_, at) => isNumeric[at])) {
    for (const { at, problem } of strayValues(records.map((record) => Number(record[attribute])))) {
      const owner = alternatives.find(({ items }) => items.includes(records[at]!))!;
      const { message } = fileError({ ...sheet.header, line: lines[at] }, `${show(attribute)} ${problem}`);
      owner.warnings = [...(owner.warnings ?? []), message];
    }
  }
  return alternatives.map(({ name, items: rows, warnings }) => (warnings ? { name, rows, warnings } : { name, rows }));
}

/** A column has no order to break, so only a wide gap that sets a few values apart counts. */
function strayValues(values: readonly number[]): { at: number; problem: string }[] {
  const gap = gapsIn(values, 30).find(({ standsOut, below, above }) => standsOut && below !== above);
  const strays = gap ? [...values.keys()].filter((at) => isStray(values[at]!, gap)) : [];
  return strays.slice(0, MOST_STRAYS).map((at) => ({ at, problem: strayProblem(values[at]!, gap!) }));
}

function attributesToRead({ attributes }: Hierarchy, without: readonly string[]): string[] {
  if (!Array.isArray(without)) throw invalidOption('parseAlternatives: without', 'a list of attributes', without);
  const stray = without.find((name) => !attributes.includes(name));
  if (stray === undefined) return attributes.filter((name) => !without.includes(name));
  const hint = didYouMean(String(stray), attributes);
  throw new CounterofferError('invalid-option', `The hierarchy has no attribute ${show(stray)} to do without.${hint}`);
}

function findNames(sheet: Sheet, attributes: readonly string[], chosen: string | undefined): number | undefined {
  if (chosen !== undefined) return sheet.get(chosen, attributes, 'The option "name" asks for it.');
  const taken = attributes.map((attribute) => sheet.find(attribute));
  const isText = (cell = '') => cell !== '' && (readAs('point', cell) ?? readAs('comma', cell)) === undefined;
  const free = [...sheet.header.cells.keys()].filter((at) => !taken.includes(at));
  const titled = [sheet.find('alternative'), sheet.find('name')].find((at) => at !== undefined && free.includes(at));
  const first = sheet.header.cells.findIndex((_, at) => sheet.some((cells) => cells[at]));
  if (titled !== undefined || free.includes(first)) return titled ?? first;
  return free.find((at) => !sheet.some((cells) => !isText(cells[at])));
}

/** How spreadsheets write truth values in English and in the larger European languages. */
const TRUTHS = [
  ['true', /^(true|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|sant|истина)$/i],
  ['false', /^(false|falsch|faux|falso|onwaar|fałsz|falskt|ложь)$/i],
] as const;

/** Levels are case-sensitive text, but a spreadsheet respells truth values and numbers, and a system accents. */
function levelReader(levels: readonly string[]): (cell: string) => string | null {
  const exact = new Set(levels);
  const known = new Map(levels.map((level) => [plainSpelling(level), level]));
  const byNumber = new Map<number | undefined, string[]>();
  for (const level of exact) {
    const number = readAs('point', level);
    if (number !== undefined) byNumber.set(number, [...(byNumber.get(number) ?? []), level]);
  }
  return (cell) => {
    const level = exact.has(cell) ? cell : known.get(plainSpelling(cell));
    if (level !== undefined) return level;
    if (isMissing(cell) && !/^none$/i.test(cell)) return null;
    const truth = TRUTHS.find(([, spellings]) => spellings.test(cell))?.[0];
    if (truth) return known.get(truth) ?? cell;
    const numbers = new Set([readAs('point', cell), readAs('comma', cell)]);
    const [same, other] = [...numbers].flatMap((number) => byNumber.get(number) ?? []);
    return same !== undefined && other === undefined ? same : cell;
  };
}
