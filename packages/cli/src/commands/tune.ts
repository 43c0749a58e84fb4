import path from 'node:path';
import type { RunOptions, TuningOptions } from '@counteroffer/tournaments';
import { Command } from 'commander';
import { positiveInteger } from '../arguments.ts';
import type { Output } from '../output.ts';
import { addProgramFlags, FOREIGN_HELP, type ProgramFlags } from '../program-flags.ts';
import { showProgress } from '../progress.ts';
import { writeReport } from '../report-file.ts';
import { usageLine } from '../strategies.ts';
import { addGameFlags, type GameFlags, splitGameFlags } from './tournament-flags.ts';
import { addRunFlags } from './tournament-runs.ts';
import { addScenarioFlags, loadAndTell, type ScenarioFlags } from './tournament-scenarios.ts';
import { shareOrNames, variedOption } from './tune-flags.ts';
import { roundAsText, tuningAsText } from './tune-report.ts';

interface TuneFlags
  extends GameFlags,
    ScenarioFlags,
    ProgramFlags,
    Pick<RunOptions, 'seed' | 'out'>,
    Pick<TuningOptions, 'strategy' | 'vary' | 'games' | 'holdOut' | 'score'> {
  readonly json?: boolean;
}

/** A tournament's flags that a tuning has no use for. */
const LEFT_OUT = ['fieldGames', 'selfPlay', 'memory', 'keepOffers', 'reuse', 'redis', 'report', 'csv'];
const REWORDED = new Map([
  ['--opponents', 'the field, which every candidate meets in both seats'],
  ['--repetitions', 'how often each game of the final is played (default: 1)'],
  ['--show-names', "tell each party its partner's name, which is the same for all candidates"],
  ['--no-show-names', 'keep the names hidden'],
  ['--out', 'keep the games and the result there; the same command resumes'],
]);

const HELP = `
--vary takes a range (curve=0.5..8), of whole numbers (depth=1..9:int) or on a log scale (curve=0.1..100:log), or a list
(stochastic=false,true). The strategy is a name, a module that exports a function of options, or a foreign agent.
Options after it, as in hybrid:empathy=0.3, are its defaults. The last line printed is the winner, as --strategies takes it.
${FOREIGN_HELP}

Examples:
  counteroffer tune scenarios/* --strategy timeBased --vary curve=0.2..50:log --opponents micro,hybrid --games 5000
  counteroffer tune scenarios/* --strategy ./mine.js --vary e=0..1 --vary model=a,b --opponents boulware --out tuning`;

export function addTuneCommand(program: Command, output: Output): void {
  const command = program
    .command('tune')
    .description("search a strategy's options for the best against a field")
    .requiredOption('--strategy <name>', 'a name, a module or a foreign agent')
    .requiredOption('--vary <option=values>', 'a range or a list to search; give it once for each option', variedOption)
    .option('--games <n>', 'the most games to play, with the final (default: 10000)', positiveInteger)
    .option('--hold-out <scenarios>', 'a share or names, which only the final plays (default: 0.25)', shareOrNames)
    .option('--score <name>', 'to maximise (default: advantage, or what else a tournament would rank by)');
  for (const option of addRunFlags(addGameFlags(new Command(), [2024, 2026])).options) {
    option.description = REWORDED.get(option.long!) ?? option.description;
    if (option.name() === 'opponents') option.makeOptionMandatory();
    if (!LEFT_OUT.includes(option.attributeName())) command.addOption(option);
  }
  addProgramFlags(addScenarioFlags(command))
    .option('--concurrency <n>', 'games under way at once on each worker (default: 1)', positiveInteger)
    .addHelpText('after', HELP)
    .action((sources: string[], flags: TuneFlags) => tuneAndShow(sources, flags, output));
}

async function tuneAndShow(sources: readonly string[], flags: TuneFlags, output: Output): Promise<void> {
  const [{ opponents = [], ...settings }, { json, domain: _, format: __, ...options }] = splitGameFlags(flags);
  const { tune } = await import('@counteroffer/tournaments');
  const { scenarios, facts } = await loadAndTell(sources, flags, output);
  const progress = await showProgress(output);
  const usageLines: string[] = [];
  const result = await tune({
    ...options,
    ...settings,
    opponents,
    scenarios,
    onProgress: ({ done, total, stage }) => progress.update(done, total, stage),
    onUsage: (name, usage) => usageLines.push(usageLine(name, usage)),
    onRound(round) {
      // This clears the bar, which the next games draw again below the line.
      progress.stop();
      output.err(roundAsText(round));
    },
  }).finally(() => {
    progress.stop();
    for (const line of usageLines) output.err(line);
  });
  const asJson = (more?: object) => `${JSON.stringify({ version: 1, seed: options.seed, ...result, ...more })}\n`;
  output.out(json ? asJson(facts) : tuningAsText(result));
  if (options.out !== undefined) await writeReport(path.join(options.out, 'winner.json'), () => asJson(), output);
}
