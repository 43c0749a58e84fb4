import { CounterofferError, createRng } from '@counteroffer/core';
import { checkChoice, checkStrayOptions } from '@counteroffer/core/internal';
import { checkAgents } from '../../core/agents/agents.ts';
import { checkList } from '../../core/config-checks.ts';
import {
  checkUndrawn,
  checkUnseeded,
  dealToSeats,
  outcomeBySeat,
  seatedOptions,
  type WorldGame,
  type WorldKind,
  type WorldOutcome,
  worldKind,
  worldScenarios,
} from '../../core/game-kind.ts';
import { UNTIMED } from '../../core/play-options.ts';
import { type Agent, checkAgent } from '../agent.ts';
import { agentNamed, defaultAgents } from '../agents/catalog.ts';
import { checkConfig, type FactoryGameConfig } from '../config.ts';
import { createFactoryGame } from '../factory-game.ts';
import { generate } from '../generator/generate.ts';
import { type GeneratorOptions, settingsOf } from '../generator/options.ts';
import { forOneGame } from './team.ts';

/** The worlds of a tournament. */
export interface TournamentWorlds extends Omit<GeneratorOptions, 'seed'> {
  /** The built-in agents, by name, that run the factories which no player does. Default: the year's. */
  readonly opponents?: readonly string[];
  /** Plays this world each time, in place of drawn ones. Seats and the agents' draws still vary. */
  readonly config?: FactoryGameConfig;
  /** Each player runs one factory, or in the collusion track three. Default: 'standard'. */
  readonly track?: 'standard' | 'collusion';
}

interface Arena {
  generate(seed: string, leastFactories: number): FactoryGameConfig;
  readonly hasScmlFaults: boolean;
  readonly opponents: readonly Agent[];
  readonly factoriesEach: number;
}

/**
 * The factory game as a kind of game for `runGames`. The players' factories are drawn by lot, built-in opponents run the
 * rest, and all lineups meet the same worlds. A player that forfeits loses all it has, and the others break even.
 */
export const factoryGame: WorldKind<Arena, Agent> = worldKind({
  name: 'factory-game',
  version: 1,
  module: import.meta.url,
  builtInPlayer: agentNamed,
  checkPlayer: checkAgent,
  prepare: arenaOf,
  play,
  forfeit({ scenario, players }, culprit) {
    const even = scenario.hasScmlFaults ? 1 : 0;
    return { scores: players.map((_, seat) => (seat === culprit ? [even - 1, 1, 1] : [even, 0, 0])) };
  },
});

/** Scenarios for `factoryGame`. The tournament's seed draws a world for each of them and each repetition. */
export function factoryGameScenarios(
  count: number,
  worlds: TournamentWorlds = {},
): { name: string; data: TournamentWorlds }[] {
  checkStrayOptions('factoryGameScenarios', arguments, 2);
  return worldScenarios(count, worlds, () => seatedWorld(arenaOf(worlds), 2, 'check'));
}

function arenaOf(data: unknown): Arena {
  const { opponents: names, track = 'standard', config, ...generator } = (data ?? {}) as TournamentWorlds;
  checkUnseeded(generator);
  if (config !== undefined) {
    checkUndrawn(generator);
    checkConfig(config);
  }
  const settings = settingsOf(generator);
  const opponents =
    names === undefined ? defaultAgents(generator.year) : checkList('opponents', names).map((name) => agentNamed(name));
  return {
    generate: (seed, leastFactories) => config ?? generate(settings, seed, leastFactories),
    hasScmlFaults: (config ?? settings).rules?.scmlFaults ?? false,
    opponents: checkAgents('opponents', opponents),
    factoriesEach: checkChoice('track', track, ['standard', 'collusion']) === 'collusion' ? 3 : 1,
  };
}

function seatedWorld(arena: Arena, nSeats: number, seed: string) {
  const { factoriesEach } = arena;
  const config = arena.generate(seed, nSeats * factoriesEach);
  const ids = createRng(seed)
    .stream('seats')
    .shuffle(config.factories.map(({ id }) => id));
  if (ids.length < nSeats * factoriesEach) {
    const wanted = `${nSeats} players with ${factoriesEach} each`;
    throw new CounterofferError('invalid-option', `A world of ${ids.length} factories cannot seat ${wanted}.`);
  }
  return { config, seats: dealToSeats(ids.slice(0, nSeats * factoriesEach), nSeats) };
}

function play(game: WorldGame<Arena, Agent>): WorldOutcome {
  const { scenario, players, scenarioSeed, acting } = game;
  acting(-1);
  const { config, seats } = seatedWorld(scenario, players.length, scenarioSeed);
  const { factories, breaches, faults } = createFactoryGame(config, {
    agents: scenario.opponents,
    ...seatedOptions({ ...game, players: players.map(forOneGame) }, seats),
    timeLimits: UNTIMED,
  }).run();
  const rows = factories.map(({ id, score, bankruptOn }) => {
    const daysWithBreach = new Set(breaches.filter(({ agent }) => agent === id).map(({ day }) => day));
    return [id, [score, daysWithBreach.size / config.nDays, Number(bankruptOn !== null)]] as const;
  });
  return outcomeBySeat(seats, rows, faults);
}
