import { CounterofferError } from '@counteroffer/core';
import { checkFunction, parseDecimal, show } from '@counteroffer/core/internal';
import { benchmarkInverters, builtInInverters, type InverterFactory, invert } from '@counteroffer/preferences';
import { loadReadable } from '@counteroffer/scenarios/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { list, positiveInteger, positiveNumber, seed } from '../arguments.ts';
import { formatCsv } from '../csv.ts';
import type { Output } from '../output.ts';
import { showProgress } from '../progress.ts';
import { svgFile, writeReport } from '../report-file.ts';
import { notedSelections, tellNotes } from '../scenario-notes.ts';
import { addFolderOptions, type FolderChoice } from '../scenario-options.ts';
import { importExport, namesModule } from '../user-module.ts';
import { benchAsText, mistakesAsText } from './bench-report.ts';

const NAMED: Record<string, InverterFactory> = { ...builtInInverters, invert };

interface BenchOptions extends FolderChoice {
  readonly inverters?: string[];
  readonly sizes?: number[];
  readonly queries?: number;
  readonly width?: number;
  readonly timeLimit?: number;
  readonly seed: number;
  readonly figure?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

const HELP = `
The inverters are ${Object.keys(builtInInverters).join(', ')}, and invert, which picks one.
Your own is a module that exports a function from a ufun to an object with oneIn([low, high], { rng }).
Its worstIn, bestIn, worst and best are checked too, if it has them.

Examples:
  counteroffer bench --sizes 1e6,1e250
  counteroffer bench scenarios/laptop --inverters presorting,./mine.js,./others.js#name --csv`;

export function addBenchCommand(program: Command, output: Output): void {
  const command = program
    .command('bench')
    .description('measure inverse ufuns against each other')
    .argument('[scenarios...]', 'scenario folders or files; each profile is one problem');
  addFolderOptions(command)
    .option('--inverters <a,b>', 'names or modules (default: all built-in ones)', list)
    .option('--sizes <n,m>', 'numbers of outcomes of random ufuns (default, without scenarios: 1e3,1e6,1e12)', sizes)
    .option('--queries <n>', 'ranges for each problem (default: 200)', positiveInteger)
    .option('--width <share>', "of each range, as a share of the ufun's (default: 0.01)", positiveNumber)
    .option('--time-limit <seconds>', 'for one kind of query to one inverter (default: 1)', positiveNumber)
    .option('--seed <n>', 'fixes the ufuns, the ranges and the draws', seed, 0)
    .option('--figure <file.svg>', 'also draw the result', svgFile)
    .option('--json', 'print the result as JSON')
    .addOption(new Option('--csv', 'print the result as CSV').conflicts('json'))
    .addHelpText('after', HELP)
    .action((paths: string[], options: BenchOptions) => bench(paths, options, output));
}

function sizes(text: string, earlier: readonly number[] = []): number[] {
  const numbers = list(text).map((item) => parseDecimal(item.replace(/^10\^/, '1e')) ?? Number.NaN);
  if (!numbers.every((size) => size >= 2)) throw new InvalidArgumentError('Each must be a number from 2 to 1e308.');
  return [...earlier, ...numbers];
}

async function bench(paths: string[], options: BenchOptions, output: Output): Promise<void> {
  const { json, csv, figure, domain, format, inverters: wanted, ...settings } = options;
  const inverters = wanted && (await loadInverters(wanted));
  const load = (path: string) => loadReadable(path, { domain, format });
  const scenarios = paths.length > 0 ? await Promise.all(paths.map(load)) : undefined;
  for (const scenario of scenarios ?? []) tellNotes(scenario, output);
  const progress = await showProgress(output);
  try {
    const rows = benchmarkInverters({
      ...settings,
      inverters,
      scenarios,
      onProgress: ({ done, total, problem, inverter }) => progress.update(done, total, `${inverter} on ${problem}`),
    });
    progress.stop();
    const report = { version: 1, seed: options.seed, rows, ...notedSelections(scenarios ?? []) };
    if (json) output.out(`${JSON.stringify(report)}\n`);
    else if (csv)
      output.out(await formatCsv(rows.map(({ costs, ...row }) => ({ ...row, mistakes: mistakesAsText(row) }))));
    else output.out(benchAsText(rows));
    if (figure) await writeReport(figure, (plots) => plots.plotInverterBenchmark(rows), output);
  } finally {
    progress.stop();
  }
}

async function loadInverters(wanted: readonly string[]): Promise<Record<string, InverterFactory>> {
  const found = new Map<string, InverterFactory>();
  for (const argument of wanted) {
    const { name, value } = namesModule(argument) ? await importExport(argument) : builtIn(argument);
    checkFunction(`The export of ${show(argument)}`, value);
    found.set(found.has(name) ? argument : name, value as InverterFactory);
  }
  return Object.fromEntries(found);
}

function builtIn(name: string): { name: string; value: unknown } {
  if (Object.hasOwn(NAMED, name)) return { name, value: NAMED[name] };
  const known = `${Object.keys(NAMED).join(', ')}, or a module such as ./mine.js`;
  throw new CounterofferError('invalid-option', `There is no inverter ${show(name)}. Name one of ${known}.`);
}
