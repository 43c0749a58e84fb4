import { checkChoice, checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkList } from '../../core/config-checks.ts';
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
} from '../../core/game-kind.ts';
import { checkConfig } from '../config/check-config.ts';
import type { OpenMarketConfig } from '../config/config.ts';
import { type ChainOptions, generateChainMarket } from '../generators/chain.ts';
import { generateRandomMarket } from '../generators/random.ts';
import type { RandomOptions } from '../generators/random-options.ts';
import { managerNamed } from '../managers/catalog.ts';
import { checkManager, type Manager } from '../trade/manager.ts';
import { createOpenMarket } from '../world/open-market.ts';
import { factoriesByLevel } from './assign-managers.ts';

/** The worlds of a tournament: a generator, by default the chain, and its options. */
export type OpenMarketWorlds = (
  | ({ readonly generator?: 'chain' } & Omit<ChainOptions, 'seed'>)
  | ({ readonly generator: 'random' } & Omit<RandomOptions, 'seed'>)
) & {
  /** The built-in managers, by name, that run the factories which no player does. Default: `['greedy']`. */
  readonly opponents?: readonly string[];
  /** Plays this world each time, in place of drawn ones. Seats and the agents' draws still vary. */
  readonly config?: OpenMarketConfig;
};

interface Arena {
  generate(seed: string): OpenMarketConfig;
  readonly opponents: readonly Manager[];
}

/**
 * Open markets as a kind of game for `runGames`. Each player runs a factory on every level, built-in opponents run the
 * rest, and all lineups meet the same worlds. A player that forfeits loses its wallet, and the others break even.
 */
export const openMarketGame: WorldKind<Arena, Manager> = worldKind({
  name: 'open-market',
  version: 1,
  module: import.meta.url,
  builtInPlayer: managerNamed,
  checkPlayer: checkManager,
  prepare: arenaOf,
  play,
  forfeit: ({ players }, culprit) => ({
    scores: players.map((_, seat) => (seat === culprit ? [-1, 1, 1] : [0, 0, 0])),
  }),
});

/** Scenarios for `openMarketGame`. The tournament's seed draws a world for each of them and each repetition. */
export function openMarketScenarios(
  count: number,
  worlds: OpenMarketWorlds = {},
): { name: string; data: OpenMarketWorlds }[] {
  checkStrayOptions('openMarketScenarios', arguments, 2);
  return worldScenarios(count, worlds, () => arenaOf(worlds).generate(''));
}

function arenaOf(data: unknown): Arena {
  const worlds = data ?? {};
  if (!isRecord(worlds)) throw invalidOption('The worlds', 'an object of options', data);
  const { generator, opponents = ['greedy'], config, ...options } = worlds as OpenMarketWorlds;
  checkUnseeded(options);
  if (config !== undefined) {
    checkUndrawn({ generator, ...options });
    checkConfig(config);
  }
  if (checkList('opponents', opponents).length === 0) throw invalidOption('opponents', 'one or more names', opponents);
  const isChain = checkChoice('generator', generator ?? 'chain', ['chain', 'random']) === 'chain';
  const draw = (seed: string) =>
    isChain
      ? generateChainMarket({ ...(options as ChainOptions), seed })
      : generateRandomMarket({ ...(options as RandomOptions), seed });
  return {
    generate: (seed) => config ?? draw(seed),
    opponents: opponents.map((name) => managerNamed(name)),
  };
}

function play(game: WorldGame<Arena, Manager>): WorldOutcome {
  const { scenario, players, scenarioSeed, acting } = game;
  acting(-1);
  const config = scenario.generate(scenarioSeed);
  const seats = dealByLevel(factoriesByLevel(config), players.length, scenarioSeed);
  const { factories, days, faults } = createOpenMarket(config, {
    managers: scenario.opponents,
    ...seatedOptions(game, seats),
  }).run();

  const rows = factories.map(({ id, score, bankruptOn }, at) => {
    const nBreachDays = days.filter((day) => day.factories[at]!.nBreaches > 0).length;
    return [id, [score, nBreachDays / days.length, Number(bankruptOn !== null)]] as const;
  });
  return outcomeBySeat(seats, rows, faults);
}
