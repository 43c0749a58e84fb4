// Plays a world of any market game, or a tournament of them. What differs between games is in world-games.ts.
import { CounterofferError } from '@counteroffer/core';
import { counted, show } from '@counteroffer/core/internal';
import { buildAt } from '@counteroffer/files';
import type { RunOptions } from '@counteroffer/tournaments';
import type { Command } from 'commander';
import { formatCsv } from '../csv.ts';
import type { Output } from '../output.ts';
import { writeReport } from '../report-file.ts';
import { namesModule } from '../user-module.ts';
import { RANKING, runAndShowAs } from './tournament-runs.ts';
import { agentsOf } from './world-agents.ts';
import { readConfig, saveConfig } from './world-file.ts';
import {
  addWorldFlags,
  checkFlags,
  generatorOf,
  runFlagsOf,
  type TypedWorldFlags,
  type WorldFlags,
  withLeagueYear,
} from './world-flags.ts';
import { GAMES, type GameName, type LoadedGame, type WorldConfig } from './world-games.ts';
import { leagueForms } from './world-league.ts';
import { worldAsJson, worldAsText } from './world-report.ts';

/** A game, and its worlds as a tournament takes them: one configuration, or the options of a generator. */
interface Choice {
  readonly name: GameName;
  readonly game: LoadedGame;
  readonly worlds: { readonly config?: WorldConfig };
}

const HELP = `
Your own agent is a module's export, as in ./mine.js or ./ours.js#name, or ./mine.js:margin=0.1 for a function
of options. --track, and the options from --repetitions to --out but for --seed, need --tournament.

Built-in agents:
  oneshot, standard  doNothing, random, nice, randDist, equalDist, greedy, greedySync, singleAgreementAspiration,
                     greedySingleAgreement, singleAgreementRandom, greedyStd, syncRandomStd
  factory-game       doNothing, random, independentNegotiations, buyCheapSellExpensive, reactive, decentralizing,
                     indDecentralizing, movingRange; the last six also as marketAwareReactive and so on;
                     decentralizingWithLogging, satisficer; and those above as oneShot:greedy and so on
  open-market        doNothing, greedy

Examples:
  counteroffer world --agents ./mine.js --days 50 --report world.html
  counteroffer world --game standard --levels 4,4,4 --set cash=0.5..1 --rule horizon=5
  counteroffer world --tournament 20 --agents ./mine.js,greedy,equalDist --days 50
  counteroffer world --game factory-game --league 2021 --days 50 --save-config world.json
  counteroffer world --config world.json --agents ./mine.js
  counteroffer world --game open-market --generator random --set small=true --days 30`;

export function addWorldCommand(program: Command, output: Output): void {
  const command = program.command('world').description('run a world of factories that trade, or a tournament of them');
  addWorldFlags(command)
    .addHelpText('after', HELP)
    .action(async (typed: TypedWorldFlags) => {
      const flags = withLeagueYear(typed);
      const choice = await choose(command, flags);
      if (flags.tournament === undefined) await world(choice, flags, output);
      else await tournament(choice, flags, flags.tournament, output);
    });
}

async function choose(command: Command, flags: WorldFlags): Promise<Choice> {
  const stored = flags.config === undefined ? undefined : await readConfig(flags.config);
  const name = flags.game ?? stored?.game ?? 'oneshot';
  if (stored && stored.game !== name) {
    throw new CounterofferError(
      'invalid-option',
      `${show(flags.config)} holds a world of ${stored.game}, not of ${name}. Leave out --game.`,
    );
  }
  checkFlags(command, name, flags);
  const game = await GAMES[name].load(flags);
  if (stored === undefined) return { name, game, worlds: generatorOf(name, flags) };
  // Before --rule changes it, so that the file is blamed only for what it says.
  buildAt({ file: flags.config! }, () => game.create(stored, [game.kind.builtInPlayer('doNothing')]));
  const rules = { ...stored.rules, ...Object.fromEntries(flags.rule ?? []) };
  return { name, game, worlds: { config: { ...stored, rules } as WorldConfig } };
}

async function world({ name, game, worlds }: Choice, flags: WorldFlags, output: Output): Promise<void> {
  const config = worlds.config ?? game.generate({ ...worlds, seed: flags.seed });
  const agents = await agentsOf(game, flags.agents, flags.opponents);
  const running = game.create(config, agents, flags.seed);
  // Before the first day, so that an agent that hangs leaves the world to try it in again.
  if (flags.saveConfig !== undefined) await saveConfig(flags.saveConfig, config, output);
  const result = running.run();

  const idle = agents.filter(({ name }) => !result.scores.some(({ agent }) => agent === name));
  if (idle.length > 0) output.err(`There are too few factories for ${counted(idle.length, 'agent')}.\n`);
  if (flags.json) output.out(worldAsJson(result, flags.seed));
  else output.out(flags.csv ? await formatCsv(result.factories) : worldAsText(result, game.scoreNote(config)));
  if (flags.report === undefined) return;
  const subtitle = [flags.config, `seed ${flags.seed}`].filter(Boolean).join(' · ');
  await writeReport(
    flags.report,
    (plots) => plots.worldReport(result, { title: GAMES[name].worldTitle, subtitle }),
    output,
  );
}

async function tournament(
  { name, game, worlds }: Choice,
  flags: WorldFlags,
  nWorlds: number,
  output: Output,
): Promise<void> {
  const { agents = [], opponents, track, year } = flags;
  const { runGames } = await import('@counteroffer/tournaments');
  if (opponents?.some(namesModule)) {
    throw new CounterofferError(
      'invalid-option',
      "A tournament's --opponents must be built in. Put modules in --agents.",
    );
  }
  // A file does not say of which year it is.
  const ofYear = worlds.config && year ? game.opponents.map((opponent) => opponent.name) : undefined;
  const scenarios = game.scenarios(nWorlds, { ...worlds, opponents: opponents ?? ofYear, ...(track && { track }) });
  const rivals = agents.length <= 1 ? (game.rivals ?? game.opponents).map((rival) => rival.name) : [];
  const players = [...agents, ...rivals.filter((rival) => !agents.includes(rival))];

  const play = (options: RunOptions) => runGames(game.kind, { ...options, players, scenarios });
  const settings = [`${GAMES[name].worldTitle}s`, year, flags.league && 'league play', track && `${track} track`];
  const [title, runFlags, { league }] = [settings.filter(Boolean).join(', '), runFlagsOf(flags), game];
  if (league === undefined) return runAndShowAs(RANKING, play, title, runFlags, output);
  const playLeague = (options: RunOptions) => play(options).then((it) => ({ ...it, leagueRanking: league.rank(it) }));
  await runAndShowAs(leagueForms(league.method), playLeague, title, runFlags, output);
}
