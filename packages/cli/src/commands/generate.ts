import { readdir } from 'node:fs/promises';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { nameWithOptions, printable, showList } from '@counteroffer/core/internal';
import { accessing, statIfAny } from '@counteroffer/files/disk';
import { normalize } from '@counteroffer/preferences';
import { type SaveOptions, type Scenario, saveScenario, writeScenario } from '@counteroffer/scenarios';
import {
  GENERATORS,
  memberOf,
  namesCentreGenerator,
  parseSeries,
  scenariosOf,
  WRITTEN_FORMATS,
} from '@counteroffer/scenarios/internal';
import { type Command, Option } from 'commander';
import { list, positiveInteger, seed } from '../arguments.ts';
import type { Output } from '../output.ts';
import { formatTable } from '../table.ts';
import { refuseOtherFlags } from './centre-flags.ts';
import { printWarnings } from './tree-input.ts';

interface GenerateFlags extends Pick<SaveOptions, 'drop' | 'overwrite'> {
  readonly to?: SaveOptions['format'];
  readonly count?: number;
  readonly seed?: number;
  readonly normalize?: boolean;
  readonly json?: boolean;
}

/** The scenarios of one call, not yet written. */
interface Batch {
  readonly series: { readonly generator: { readonly name: string }; readonly seed: number };
  readonly format: string;
  /** `entry` is the name of its file or folder. */
  readonly scenarios: readonly { name: string; entry: string; save(target: string): Promise<string[]> }[];
}

const CENTRES = `
jobHunt, targetQuantity and dinners have a centre and several edges, and are written as folders of the 2025 league.
`;

const EXAMPLES = `
Examples:
  counteroffer generate league2024 scenarios --count 50 --seed 3
  counteroffer generate random:issues=4,4,10:conflict=0.9 scenarios --count 20 --to genius
  counteroffer generate itemDivision:kinds=5:items=12 scenarios --count 100

Other commands take the same scenarios with no files:
  counteroffer tournament generated:league2024:count=50:seed=3 --strategies boulware,micro`;

export function addGenerateCommand(program: Command, output: Output): void {
  program
    .command('generate')
    .description('write random scenarios')
    .argument('<generator>', 'its name, and its options after colons')
    .argument('<folder>', 'gets a file for each scenario or, in the other formats, a folder')
    .option('--count <n>', 'the number of scenarios (default: 1)', positiveInteger)
    .option('--seed <n>', 'fixes every random draw (default: 0)', seed)
    .addOption(new Option('--to <format>', 'the format to write').choices(WRITTEN_FORMATS).default('counteroffer'))
    .option('--drop <a,b>', 'what to leave out of every profile, such as reservedValue', list)
    .option('--normalize', "scale each profile's utilities to run from 0 to 1")
    .option('--overwrite', 'replace files that exist')
    .option('--json', 'print the result as JSON')
    .addHelpText('after', generatorHelp)
    .action((generator: string, folder: string, flags: GenerateFlags, command: Command) => {
      const isGiven = command.getOptionValueSource('to') !== 'default';
      return generate(generator, folder, { ...flags, to: isGiven ? flags.to : undefined }, output);
    });
}

function generatorHelp(): string {
  const rows = GENERATORS.map(({ name, description, options }) => [name, description, options.join(' ')]);
  return `\n${formatTable([{ title: 'Generator' }, { title: 'Scenarios' }, { title: 'Options' }], rows)}${CENTRES}${EXAMPLES}`;
}

async function generate(generator: string, folder: string, flags: GenerateFlags, output: Output): Promise<void> {
  const { count, seed } = flags;
  const text = nameWithOptions(generator, { ...(count && { count }), ...(seed !== undefined && { seed }) });
  const { series, format, scenarios } = (await centreBatch(text, flags)) ?? (await ordinaryBatch(text, flags, output));
  const entries = scenarios.map(({ entry }) => entry);
  const others = await otherEntries(folder, entries, flags.overwrite);
  const written = [];
  for (const { name, entry, save } of scenarios) written.push({ name, files: await save(path.join(folder, entry)) });
  if (others.length > 0) printWarnings([`"${printable(folder)}" also holds ${showList(others)}.`], output);
  const report = { version: 1, generator: series.generator.name, seed: series.seed, format, scenarios: written };
  const what = entries.length === 1 ? entries[0] : `${entries.length} scenarios, ${entries[0]} to ${entries.at(-1)},`;
  output.out(`${flags.json ? JSON.stringify(report, null, 2) : `Wrote ${what} in ${printable(folder)}`}\n`);
}

async function ordinaryBatch(text: string, flags: GenerateFlags, output: Output): Promise<Batch> {
  const { to: format = 'counteroffer', drop, overwrite } = flags;
  const series = parseSeries(text);
  const made = scenariosOf(series).map((scenario) => (flags.normalize ? normalized(scenario) : scenario));
  // Another format may refuse a late scenario, and then none must have been written.
  if (format !== 'counteroffer') for (const it of made) await writeScenario(it, { format, drop, onWarning() {} });
  const onWarning = (message: string) => printWarnings([message], output);
  const scenarios = made.map((scenario) => ({
    name: scenario.name,
    entry: format === 'counteroffer' ? `${scenario.name}.yaml` : scenario.name,
    save: (target: string) => saveScenario(scenario, target, { format, drop, overwrite, onWarning }),
  }));
  return { series, format, scenarios };
}

/** Gives nothing unless the generator is a centre's. */
async function centreBatch(text: string, flags: GenerateFlags): Promise<Batch | undefined> {
  if (!namesCentreGenerator(text)) return undefined;
  const { parseCentreSeries, saveGenerated } = await import('@counteroffer/protocols/disk');
  refuseOtherFlags(flags, ['count', 'seed', 'overwrite', 'json']);
  const series = parseCentreSeries(text);
  const scenarios = Array.from({ length: series.count }, (_, at) => memberOf(series, at)).map((scenario) => ({
    name: scenario.name,
    entry: scenario.name,
    save: (target: string) => saveGenerated(scenario, target),
  }));
  return { series, format: 'anl2025', scenarios };
}

function normalized(scenario: Scenario): Scenario {
  return { ...scenario, profiles: scenario.profiles.map((it) => ({ ...it, ufun: normalize(it.ufun) })) };
}

/** What else the folder holds, which a tournament would find there too. Refuses entries that exist, unless told not to. */
async function otherEntries(folder: string, entries: readonly string[], overwrite = false): Promise<string[]> {
  if (folder === '') throw new CounterofferError('invalid-option', 'The folder has no name. For this one, write ".".');
  const present = await accessing('write to', folder, async () => ((await statIfAny(folder)) ? readdir(folder) : []));
  const wanted = new Set(entries);
  const taken = present.filter((name) => wanted.has(name));
  if (overwrite || taken.length === 0) return present.filter((name) => !wanted.has(name) && !name.startsWith('.'));
  const problem = `"${printable(folder)}" already holds ${showList(taken)}, so nothing was written.`;
  throw new CounterofferError('invalid-option', `${problem} To replace what is there, use --overwrite.`);
}
