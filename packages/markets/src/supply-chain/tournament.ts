import { checkStrayOptions } from '@counteroffer/core/internal';
import { checkAgents } from '../core/agents/agents.ts';
import { checkList } from '../core/config-checks.ts';
import {
  checkUndrawn,
  checkUnseeded,
  dealByLevel,
  outcomeBySeat,
  seatedOptions,
  type WorldGame,
  type WorldKind,
  type WorldOutcome,
  worldKind,
  worldScenarios,
} from '../core/game-kind.ts';
import { UNTIMED } from '../core/play-options.ts';
import { type Agent, checkAgent } from './agent.ts';
import { agentNamed, defaultAgents } from './agents/catalog.ts';
import { checkConfig, levelsOf, type SupplyChainConfig } from './config.ts';
import { generateSupplyChain } from './generator/generate.ts';
import type { GeneratorOptions } from './generator/options.ts';
import { createSupplyChain } from './supply-chain.ts';

/** The worlds of a tournament. */
export interface TournamentWorlds extends Omit<GeneratorOptions, 'seed'> {
  /** The built-in agents, by name, that run the factories which no player does. Default: the game's three. */
  readonly opponents?: readonly string[];
  /** Plays this world each time, in place of drawn ones. Seats and the agents' draws still vary. */
  readonly config?: SupplyChainConfig;
}

interface Arena {
  readonly generator: GeneratorOptions;
  readonly config?: SupplyChainConfig;
  readonly opponents: readonly Agent[];
}

/**
 * Supply chains as a kind of game for `runGames`. Each player runs a factory on every level, built-in opponents run the
 * rest, and all lineups meet the same worlds. A player that forfeits scores 0, and the others break even.
 */
export const supplyChainGame: WorldKind<Arena, Agent> = worldKind({
  name: 'supply-chain',
  version: 1,
  module: import.meta.url,
  builtInPlayer: agentNamed,
  checkPlayer: checkAgent,
  prepare: arenaOf,
  play,
  forfeit: ({ players }, culprit) => ({
    scores: players.map((_, seat) => (seat === culprit ? [0, 1, 1] : [1, 0, 0])),
  }),
});

/** Scenarios for `supplyChainGame`. The tournament's seed draws a world for each of them and each repetition. */
export function supplyChainScenarios(
  count: number,
  worlds: TournamentWorlds = {},
): { name: string; data: TournamentWorlds }[] {
  checkStrayOptions('supplyChainScenarios', arguments, 2);
  return worldScenarios(count, worlds, () => configOf(arenaOf(worlds), ''));
}

function arenaOf(data: unknown): Arena {
  const { opponents: names, config, ...generator } = (data ?? {}) as TournamentWorlds;
  checkUnseeded(generator);
  if (config !== undefined) {
    checkUndrawn(generator);
    checkConfig(config);
  }
  const { game = 'oneshot' } = config ?? generator;
  const opponents = names === undefined ? defaultAgents(game) : checkList('opponents', names).map(agentNamed);
  return { generator, ...(config && { config }), opponents: checkAgents('opponents', opponents) };
}

function configOf({ config, generator }: Arena, seed: string): SupplyChainConfig {
  return config ?? generateSupplyChain({ ...generator, seed });
}

function play(game: WorldGame<Arena, Agent>): WorldOutcome {
  const { scenario, players, scenarioSeed, acting } = game;
  acting(-1);
  const config = configOf(scenario, scenarioSeed);
  const seats = dealByLevel(levelsOf(config), players.length, scenarioSeed);
  const { factories, days, faults } = createSupplyChain(config, {
    agents: scenario.opponents,
    ...seatedOptions(game, seats),
    // The runner's budget takes their place, and scores must not hang on a machine's speed.
    timeLimits: UNTIMED,
  }).run();

  const breachShare = (at: number) => days.filter((day) => day.factories[at]!.breachLevel > 0).length / days.length;
  const rows = factories.map(
    ({ id, score, bankruptOn }, at) => [id, [score, breachShare(at), Number(bankruptOn !== null)]] as const,
  );
  return outcomeBySeat(seats, rows, faults);
}
