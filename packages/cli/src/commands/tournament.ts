import { printable, showList } from '@counteroffer/core/internal';
import { listScenarios, type Scenario } from '@counteroffer/scenarios';
import type { RunOptions } from '@counteroffer/tournaments';
import type { Command } from 'commander';
import { list, positiveInteger } from '../arguments.ts';
import type { Output } from '../output.ts';
import { addProgramFlags, FOREIGN_HELP, type ProgramFlags } from '../program-flags.ts';
import { chooseAndTell, notedSelections, tellNotes, tellUnplayable } from '../scenario-notes.ts';
import { addFolderOptions, type FolderChoice } from '../scenario-options.ts';
import { addGameFlags, describeLimits, type GameFlags, splitGameFlags } from './tournament-flags.ts';
import { addRunFlags, type RunFlags, runAndShow } from './tournament-runs.ts';

interface TournamentFlags extends RunFlags, GameFlags, FolderChoice, ProgramFlags {
  readonly strategies: string[];
  readonly allPairs?: boolean;
  readonly normalize?: boolean;
  readonly search?: boolean;
}

const HELP = `
"counteroffer run --help" lists the strategies. Your own is a module's export, as in ./mine.js or ./ours.js#name.
If that is a function, it is handed the options that follow a colon: ./mine.js:e=0.1.
${FOREIGN_HELP}
"counteroffer generate --help" lists the generators of scenarios.

Examples:
  counteroffer tournament scenarios/* --strategies boulware,micro,./mine.js --repetitions 10 --out results
  counteroffer tournament scenarios/* --strategies ./mine.js --opponents boulware,micro --field-games --out results
  counteroffer tournament generated:league2024:count=50:seed=3 --strategies boulware,micro
  counteroffer tournament scenarios/* --strategies boulware,timeBased:curve=2 --redis redis://127.0.0.1:6379`;

export function addTournamentCommand(program: Command, output: Output): void {
  const command = program
    .command('tournament')
    .description('rank strategies in a round robin, or against a fixed field')
    .argument(
      '<scenarios...>',
      'files, or folders that each hold one or more domains, or folders of them; or generated:…',
    )
    .requiredOption('--strategies <a,b>', 'names, modules or foreign agents', list);
  addGameFlags(command)
    .option('--all-pairs', "play every pair of a scenario's profiles, and not just the first two that differ")
    .option('--normalize', 'scale each ufun to run from 0 to 1')
    .option('--search', 'search for the frontiers, where finding them for certain is too slow');
  addRunFlags(addProgramFlags(addFolderOptions(command)))
    .option(
      '--concurrency <n>',
      'games under way at once on each worker, for players that wait (default: 1)',
      positiveInteger,
    )
    .addHelpText('after', HELP)
    .action((sources: string[], flags: TournamentFlags) => tournament(sources, flags, output));
}

async function tournament(sources: readonly string[], flags: TournamentFlags, output: Output): Promise<void> {
  const [games, { strategies, allPairs, normalize, search, domain, format, ...runFlags }] = splitGameFlags(flags);
  const { runTournament } = await import('@counteroffer/tournaments');
  const { withStoredParties } = await import('@counteroffer/tournaments/internal');
  const found = await listScenarios(sources, { domain, format });
  const scenarios = await withStoredParties(found.scenarios, { out: flags.out, allPairs });
  const isSearched = scenarios.length + found.unplayable.length > sources.length;
  const told = scenarios.map((scenario) => tellChoice(scenario, isSearched, allPairs, output));
  tellUnplayable(found, output);
  const facts = { ...notedSelections(told), ...(found.unplayable.length > 0 && { unplayable: found.unplayable }) };
  const play = (options: RunOptions) =>
    runTournament({ ...options, ...games, strategies, scenarios, allPairs, normalize, search });
  await runAndShow(play, describeLimits(games), runFlags, output, facts);
}

/** Returns the scenario with the notes that were told. */
function tellChoice(
  scenario: Scenario,
  namesParties: boolean,
  allPairs: boolean | undefined,
  output: Output,
): Scenario {
  const { name, profiles } = scenario;
  if (!allPairs && profiles.length > 2) return chooseAndTell(scenario, 2, '--all-pairs plays every pair.', output);
  tellNotes(scenario, output);
  const isRead = profiles.some(({ file }) => file !== '');
  if (namesParties && isRead)
    output.err(`${printable(name)}: The parties are ${showList(profiles.map((it) => it.name))}.\n`);
  return scenario;
}
