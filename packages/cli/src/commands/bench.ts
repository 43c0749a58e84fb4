import { parseDecimal } from '@counteroffer/core/internal';
import {
  type BenchmarkInvertersOptions,
  benchmarkInverters,
  builtInInverters,
  inverterBreakEvens,
  inverterSpreads,
} from '@counteroffer/preferences';
import { type InverterComparisonOptions, KINDS, PLACEMENTS, TIMED_QUERIES } from '@counteroffer/preferences/internal';
import { benchmarkInverterDeals } from '@counteroffer/sao';
import { loadReadable } from '@counteroffer/scenarios/internal';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { list, positiveInteger, positiveNumber, seed } from '../arguments.ts';
import { formatCsv } from '../csv.ts';
import type { Output } from '../output.ts';
import type { ProgramFlags } from '../program-flags.ts';
import { showProgress } from '../progress.ts';
import { svgFile, writeReport } from '../report-file.ts';
import { notedSelections, tellNotes } from '../scenario-notes.ts';
import { addFolderOptions, type FolderChoice } from '../scenario-options.ts';
import { loadInverters } from './bench-inverters.ts';
import { benchAsText, dealsAsText, mistakesAsText } from './bench-report.ts';

type PassedOn = Omit<BenchmarkInvertersOptions, 'inverters' | 'scenarios' | 'seed' | 'seeds' | 'clock' | 'onProgress'>;

interface BenchOptions extends FolderChoice, ProgramFlags, PassedOn {
  readonly inverters?: string[];
  readonly seed: number;
  readonly seeds?: number;
  readonly deals?: boolean;
  readonly steps?: number;
  readonly figure?: string;
  readonly growthFigure?: string;
  readonly json?: boolean;
  readonly csv?: boolean;
}

const MOST_SEEDS = 1000;
const NOT_FOR_DEALS = ['queries', 'width', 'placements', 'timedQuery', 'timeLimit', 'figure', 'growthFigure'];

const HELP = `
The inverters are ${Object.keys(builtInInverters).join(', ')}, and invert, which picks one.
Options follow a name, as in invert:errorBound=0.001. One of NegMAS is negmas:<module>.<Class>, found through PYTHONPATH.
Your own is a module that exports a function from a ufun to an object with oneIn([low, high], { rng }).
Its worstIn, bestIn, worst, best and allIn are checked too, if it has them.

Examples:
  counteroffer bench --sizes 1e6,1e250
  counteroffer bench scenarios/laptop --inverters presorting,./mine.js,./others.js#name --csv
  counteroffer bench --issues 3,6,12,25,50 --seeds 3 --growth-figure growth.svg
  counteroffer bench --inverters invert,negmas:negmas.preferences.BIDSInverseUtilityFunction --deals`;

export function addBenchCommand(program: Command, output: Output): void {
  const command = program
    .command('bench')
    .description('measure inverse ufuns against each other')
    .argument('[scenarios...]', 'scenario folders or files; each profile is one problem');
  addFolderOptions(command)
    .option('--inverters <a,b>', 'names, modules or classes of NegMAS (default: all built-in ones)', list)
    .option(
      '--sizes <n,m>',
      'numbers of outcomes of random ufuns (default, without scenarios and issues: 1e3,1e6,1e12)',
      sizes,
    )
    .option('--issues <n,m>', 'numbers of issues of random ufuns, each of ten values', issues)
    .option('--kinds <a,b>', `of random ufun: ${KINDS.join(', ')} (default: ${KINDS[0]})`, list)
    .option('--queries <n>', 'ranges for each problem (default: 200)', positiveInteger)
    .option('--width <share>', "of each range, as a share of the ufun's (default: 0.01)", positiveNumber)
    .option('--placements <a,b>', `of the ranges: ${PLACEMENTS.join(', ')} (default: ${PLACEMENTS[0]})`, list)
    .addOption(
      new Option('--timed-query <name>', 'for the first and hundredth answer (default: oneIn)').choices(TIMED_QUERIES),
    )
    .option('--time-limit <seconds>', 'for one kind of query to one inverter (default: 1)', positiveNumber)
    .option('--seed <n>', 'fixes the ufuns, the ranges and the draws', seed, 0)
    .option('--seeds <n>', 'run so many seeds from --seed on, and show the spread', seedCount)
    .addOption(new Option('--deals', "in place of queries, compare a Boulware party's deals").conflicts(NOT_FOR_DEALS))
    .addOption(
      new Option('--steps <n>', 'of each session of --deals, which it implies (default: 100)')
        .argParser(positiveInteger)
        .implies({ deals: true })
        .conflicts(NOT_FOR_DEALS),
    )
    .option('--python <interpreter>', "the one that runs NegMAS's inverters (default: python3)")
    .option('--agent-output', 'show what they print')
    .option('--figure <file.svg>', 'also draw the result', svgFile)
    .option('--growth-figure <file.svg>', 'also draw how the figures grow with the number of issues', svgFile)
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

function issues(text: string, earlier: readonly number[] = []): number[] {
  return [...earlier, ...list(text).map(positiveInteger)];
}

function seedCount(text: string): number {
  const count = positiveInteger(text);
  if (count > MOST_SEEDS) throw new InvalidArgumentError(`It must be at most ${MOST_SEEDS}.`);
  return count;
}

async function bench(paths: string[], options: BenchOptions, output: Output): Promise<void> {
  const { json, csv, figure, growthFigure, domain, format, sizes, issues, kinds, seed, seeds = 1 } = options;
  const inverters = options.inverters && (await loadInverters(options.inverters, options));
  const load = (path: string) => loadReadable(path, { domain, format });
  const scenarios = paths.length > 0 ? await Promise.all(paths.map(load)) : undefined;
  for (const scenario of scenarios ?? []) tellNotes(scenario, output);
  const progress = await showProgress(output);
  const comparison: InverterComparisonOptions = {
    inverters,
    scenarios,
    sizes,
    issues,
    kinds,
    seeds: Array.from({ length: seeds }, (_, at) => seed + at),
    onProgress: ({ done, total, problem, inverter }) => progress.update(done, total, `${inverter} on ${problem}`),
  };
  const asJson = (result: { rows: readonly { problem: string; inverter: string }[]; breakEvens?: unknown }) => {
    const spreads = seeds > 1 ? inverterSpreads(result.rows).map(({ rows, ...spread }) => spread) : undefined;
    return `${JSON.stringify({ version: 1, seed, ...result, spreads, ...notedSelections(scenarios ?? []) })}\n`;
  };
  try {
    if (options.deals) {
      const rows = benchmarkInverterDeals({ ...comparison, nSteps: options.steps });
      progress.stop();
      return output.out(json ? asJson({ rows }) : csv ? await formatCsv(rows) : dealsAsText(rows));
    }
    const { queries, width, placements, timedQuery, timeLimit } = options;
    const rows = benchmarkInverters({ ...comparison, queries, width, placements, timedQuery, timeLimit });
    progress.stop();
    if (json) output.out(asJson({ rows, breakEvens: inverterBreakEvens(rows) }));
    else if (csv)
      output.out(await formatCsv(rows.map(({ costs, ...row }) => ({ ...row, mistakes: mistakesAsText(row) }))));
    else output.out(benchAsText(rows));
    if (figure) await writeReport(figure, (plots) => plots.plotInverterBenchmark(rows), output);
    if (growthFigure) await writeReport(growthFigure, (plots) => plots.plotInverterGrowth(rows), output);
  } finally {
    progress.stop();
  }
}
