import { CounterofferError } from '@counteroffer/core';
import { namesChatModel } from '@counteroffer/language-models/internal';
import type { RunOptions } from '@counteroffer/tournaments';
import { type Command, Option } from 'commander';
import { list, positiveInteger } from '../arguments.ts';
import type { Output } from '../output.ts';
import { addProgramFlags, FOREIGN_HELP, type ProgramFlags } from '../program-flags.ts';
import { PROTOCOL_HELP } from '../protocol-flags.ts';
import { areOfCentres, CENTRE_HELP } from './centre-flags.ts';
import { addGameFlags, describeLimits, type GameFlags, splitGameFlags } from './tournament-flags.ts';
import type { ProtocolLists } from './tournament-protocols.ts';
import { addRunFlags, type RunFlags, runAndShow } from './tournament-runs.ts';
import { addScenarioFlags, loadAndTell, type ScenarioFlags } from './tournament-scenarios.ts';

interface TournamentFlags extends RunFlags, GameFlags, ScenarioFlags, ProgramFlags {
  readonly strategies: string[];
  readonly fillers?: string[];
}

const HELP = `
"counteroffer run --help" lists the strategies. Your own is a module's export, as in ./mine.js or ./ours.js#name.
If that is a function, it is handed the options that follow a colon: ./mine.js:e=0.1.
${FOREIGN_HELP}
"counteroffer generate --help" lists the generators of scenarios.
${PROTOCOL_HELP}
Several are compared. Repeat --protocol and --strategies to give each its own strategies.
${CENTRE_HELP}

Examples:
  counteroffer tournament scenarios/* --strategies boulware,micro,./mine.js --repetitions 10 --out results
  counteroffer tournament scenarios/* --strategies ./mine.js --opponents boulware,micro --field-games --out results
  counteroffer tournament scenarios/* --protocol alternatingOffers,tau
  counteroffer tournament generated:league2024:count=50:seed=3 --strategies boulware,micro
  counteroffer tournament scenarios/* --strategies boulware,timeBased:curve=2 --redis redis://127.0.0.1:6379`;

export function addTournamentCommand(program: Command, output: Output): void {
  const strategies = new Option('--strategies <a,b>', 'names, modules or foreign agents').argParser(list);
  const lists: ProtocolLists = { protocols: [], strategies: [] };
  const command = program
    .command('tournament')
    .description('rank strategies in a round robin, or against a fixed field')
    .addOption(strategies.makeOptionMandatory())
    .option('--protocol <a,b>', 'play under this protocol, or compare several; --strategies is then optional', list)
    .on('option:strategies', (text: string) => lists.strategies.push(list(text)))
    .on('option:protocol', (text: string) => {
      lists.protocols.push(list(text));
      strategies.makeOptionMandatory(false);
    });
  addRunFlags(addProgramFlags(addScenarioFlags(addGameFlags(command))))
    .option(
      '--concurrency <n>',
      'games under way at once on each worker, for players that wait (default: 1)',
      positiveInteger,
    )
    .option('--fillers <a,b>', "for a centre's spare edges, not scored (default: boulware,linear,conceder)", list)
    .addHelpText('after', HELP)
    .action((sources: string[], flags: TournamentFlags) => tournament(sources, lists, flags, output));
}

async function tournament(
  sources: readonly string[],
  lists: ProtocolLists,
  flags: TournamentFlags,
  output: Output,
): Promise<void> {
  const hasModel = [...lists.strategies.flat(), ...(flags.opponents ?? [])].some((it) => namesChatModel(String(it)));
  if (hasModel && (flags.concurrency ?? flags.redis) === undefined && !flags.memory) {
    output.err('Each worker waits for the model in one game at a time. Give --concurrency to have more under way.\n');
  }
  if (Number(flags.league) === 2025 || (await areOfCentres(sources))) {
    return (await import('./tournament-centres.ts')).centreTournament(sources, flags, output);
  }
  if (flags.fillers) throw new CounterofferError('invalid-option', '--fillers is only for a centre and its edges.');
  if (lists.protocols.length > 0)
    return (await import('./tournament-protocols.ts')).protocolTournament(sources, lists, flags, output);
  const [games, { strategies, allPairs, normalize, search, domain, format, ...runFlags }] = splitGameFlags(flags);
  const { runTournament } = await import('@counteroffer/tournaments');
  const { scenarios, facts } = await loadAndTell(sources, flags, output);
  const play = (options: RunOptions) =>
    runTournament({ ...options, ...games, strategies, scenarios, allPairs, normalize, search });
  await runAndShow(play, describeLimits(games), runFlags, output, facts);
}
