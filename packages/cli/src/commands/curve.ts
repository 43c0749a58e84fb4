import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { FitCurveOptions, ParseAnswersOptions, RespondentCurves } from '@counteroffer/decisions';
import { buildAt } from '@counteroffer/files';
import { type Command, Option } from 'commander';
import { positiveInteger, positiveNumber } from '../arguments.ts';
import { formatCsv } from '../csv.ts';
import { formatUtility, formatValue } from '../format.ts';
import { readBytes } from '../input.ts';
import type { Output } from '../output.ts';
import { writeReport } from '../report-file.ts';
import { formatTable } from '../table.ts';
import { addTableOptions, asJson, type OutputChoice, printWarnings } from './tree-input.ts';

type CurveChoice = OutputChoice & Omit<ParseAnswersOptions, 'file'> & FitCurveOptions;

export function addCurveCommand(program: Command, output: Output): void {
  const command = program
    .command('curve')
    .description('fit utility curves to certainty equivalents, and measure attitudes to risk')
    .argument('<table>', 'a CSV table with a row for each answer; - for standard input')
    .option('--amount <column>', 'the column of certainty equivalents (default: amount)')
    .option('--utility <column>', 'the column of their utilities (default: utility)')
    .option('--respondent <column>', 'the column that says whose answer a row is (default: respondent)')
    .addOption(
      new Option('--mode <mode>', 'how to smooth (default: optimal)').choices(['optimal', 'imputation', 'weak']),
    )
    .option('--smoothing <number>', 'use this smoothing, and try no other', positiveNumber)
    .option('--max-smoothing <number>', 'the most that cross validation may pick (default: 10000)', positiveNumber)
    .addOption(
      new Option('--validation <method>', 'how to judge a smoothing').choices(['leaveThirdOut', 'leaveOneOut']),
    )
    .option('--subset <number>', 'in imputation mode, fit only this subset', positiveInteger)
    .option('--order <number>', 'of the differences that are penalized (default: 4)', positiveInteger)
    .option('--degree <number>', 'of the B-splines (default: 6)', positiveInteger)
    .option('--intervals <number>', 'between the knots (default: 20)', positiveInteger);
  addTableOptions(command).action((table: string, options: CurveChoice) => fitTable(table, options, output));
}

async function fitTable(table: string, options: CurveChoice, output: Output): Promise<void> {
  const { fitStudy, parseAnswers } = await import('@counteroffer/decisions');
  const { json, csv, report, amount, utility, respondent, decimal, encoding, ...fitting } = options;
  const file = table === '-' ? 'standard input' : table;
  const respondents = parseAnswers(await readBytes(table), { file, amount, utility, respondent, decimal, encoding });
  // Faults of the options come out first, so that any other is the table's.
  fitStudy([], fitting);
  const study = buildAt({ file }, () => fitStudy(respondents, fitting));

  printWarnings(study.flatMap(warningsOf), output);
  const records = study.flatMap(({ name, curves }) =>
    curves.map(({ subset, smoothing, measures }) => ({
      respondent: name,
      ...(subset !== null && { subset }),
      smoothing,
      ...measures,
    })),
  );
  const [first] = records;
  if (!first) throw new CounterofferError('invalid-ufun', 'No curve could be fitted.');

  if (json) output.out(asJson({ respondents: study }));
  else if (csv) output.out(await formatCsv(records));
  else {
    const titles = [...('subset' in first ? ['subset'] : []), 'smoothing', 'risk aversion', 'prudence', 'temperance'];
    const rows = records.map(({ respondent: name, subset, smoothing, riskAversion, prudence, temperance }) => [
      name,
      ...(subset === undefined ? [] : [String(subset)]),
      formatValue(smoothing),
      ...[riskAversion, prudence, temperance].map(formatUtility),
    ]);
    output.out(
      formatTable([{ title: 'respondent' }, ...titles.map((title) => ({ title, align: 'right' as const }))], rows),
    );
  }
  if (report !== undefined) await writeReport(report, (plots) => plots.curveReport(study), output);
}

function warningsOf({ name, curves, problems, warnings = [] }: RespondentCurves): string[] {
  const falling = curves.filter(({ monotone }) => !monotone).length;
  const dips = falling > 0 ? [`${falling} of ${curves.length} curves fall somewhere.`] : [];
  return [...warnings, ...[...problems, ...dips].map((problem) => `${show(name)}: ${problem}`)];
}
