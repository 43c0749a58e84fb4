import { checkOptions, checkStrayOptions, printable, show } from '@counteroffer/core/internal';
import type { Content } from '@counteroffer/files';
import { fileError } from '@counteroffer/files';
import { CSV_OPTIONS, type CsvOptions, cellNumbers, Sheet } from '@counteroffer/files/csv';
import type { Answer } from '../curves/answers.ts';
import type { Respondent } from '../curves/fit-study.ts';
import { strayAnswers } from '../curves/stray-answers.ts';
import { RowGroups } from './row-groups.ts';
import { summaryRows } from './summary-rows.ts';

/** The titles of the columns that `parseAnswers` reads. */
export interface ParseAnswersOptions extends CsvOptions {
  /** The column of certainty equivalents. Default: 'amount'. */
  readonly amount?: string;
  /** The column of their utilities. Default: 'utility'. */
  readonly utility?: string;
  /** The column that says whose answer a row is. Default: 'respondent', which a table of two columns may lack. */
  readonly respondent?: string;
}

/** Reads a CSV table of certainty equivalents, with a row for each answer. */
export function parseAnswers(content: Content, options: ParseAnswersOptions = {}): Respondent[] {
  checkStrayOptions('parseAnswers', arguments, 2);
  checkOptions('parseAnswers', options, [...CSV_OPTIONS, 'amount', 'utility', 'respondent']);
  const { amount = 'amount', utility = 'utility', respondent = 'respondent' } = options;
  const titles = [amount, utility, respondent];
  const sheet = new Sheet(content, titles, options);
  const column = (title: string, option: string) => sheet.get(title, titles, `The option "${option}" picks another.`);
  const [amounts, utilities] = [column(amount, 'amount'), column(utility, 'utility')];
  // Any further column may be the respondents' under another name, and to pool them would give a wrong curve.
  const isSingle = options.respondent === undefined && sheet.header.cells.filter(Boolean).length === 2;
  const names = isSingle ? undefined : column(respondent, 'respondent');
  sheet.checkRows();

  const numberIn = cellNumbers(sheet, [amounts, utilities], options.decimal, utilities);
  const groups = new RowGroups<Answer & { readonly line?: number }>(true);
  const summaries = summaryRows(sheet, { name: names, numbers: [amounts, utilities], levels: [] }, numberIn);
  for (const row of sheet.rows()) {
    const summary = summaries.get(row.line);
    if (summary?.isSummary) {
      groups.warn(summary.warning);
      continue;
    }
    const name = names === undefined ? 'respondent' : row.cells[names]!.normalize();
    if (name === '') throw fileError(row, `this row has nothing in column ${show(respondent)}.`);
    const [x, y] = [numberIn(row, amounts), numberIn(row, utilities)];
    if (x !== null && y === null)
      throw fileError(row, `this row has an amount but nothing in column ${show(utility)}.`);
    if (Math.min(x ?? 0, y ?? 0) < 0) {
      throw fileError(row, 'a number is negative. To fit losses, measure amounts and utilities from the worst loss.');
    }
    groups.add(name, row, ...(y === null ? [] : [{ amount: x, utility: y, line: row.line }]));
    groups.warn(summary?.warning);
  }
  return groups.all(sheet.header).map(({ name, items, warnings: noted = [] }) => {
    const warnings = [
      ...strayAnswers(items, (at) => `${printable(sheet.header.file)}, line ${items[at]!.line}`),
      ...noted,
    ];
    const answers = items.map((answer) => ({ amount: answer.amount, utility: answer.utility }));
    return warnings.length > 0 ? { name, answers, warnings } : { name, answers };
  });
}
