import { CounterofferError, createRng } from '@counteroffer/core';
import { checkNumber, checkStrayOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { sum } from '../core/terms.ts';
import { type Agent, checkAgent } from './agent.ts';
import { agentNamed, defaultAgents } from './agents/catalog.ts';
import { checkList, levelsOf, type SupplyChainConfig } from './config.ts';
import { generateSupplyChain } from './generator/generate.ts';
import type { GeneratorOptions } from './generator/options.ts';
import { checkAgents, UNTIMED } from './options.ts';
import { createSupplyChain } from './supply-chain.ts';

/** The worlds of a tournament. */
export interface TournamentWorlds extends Omit<GeneratorOptions, 'seed'> {
  /** The built-in agents, by name, that run the factories which no player does. Default: the game's three. */
  readonly opponents?: readonly string[];
}

interface Arena {
  readonly generator: GeneratorOptions;
  readonly opponents: readonly Agent[];
}

/** The part of the tournament runner's `Game` that is used here. */
interface Game {
  readonly scenario: Arena;
  readonly players: readonly Agent[];
  readonly seed: string;
  readonly scenarioSeed: string;
  acting(seat: number): void;
}

interface Outcome {
  readonly scores: number[][];
  readonly faults?: { readonly seat: number; readonly message: string }[];
}

/** The shape of the tournament runner's `GameKind`, which this package cannot import. */
interface Kind {
  readonly name: string;
  readonly version: number;
  readonly module: string;
  readonly scores: readonly ['score', 'breaches', 'bankruptcies'];
  builtInPlayer(name: string): Agent;
  customPlayer(value: unknown): Agent;
  prepare(scenario: unknown): Arena;
  play(game: Game): Outcome;
  forfeit(game: Game, seat: number): Outcome;
}

/**
 * Supply chains as a kind of game for `runGames`. Each player runs a factory on every level, built-in opponents run the
 * rest, and all lineups meet the same worlds. A player that forfeits scores 0, and the others break even.
 */
export const supplyChainGame: Kind = Object.freeze<Kind>({
  name: 'supply-chain',
  version: 1,
  module: import.meta.url,
  scores: ['score', 'breaches', 'bankruptcies'],
  builtInPlayer: agentNamed,
  customPlayer: (value) => checkAgent('The player', typeof value === 'function' ? value() : value),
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
  checkNumber('The number of worlds', count, { ...POSITIVE_INTEGER, max: 100_000 });
  // Better to hear of impossible parameters now than from every game.
  generateSupplyChain(arenaOf(worlds).generator);
  return Array.from({ length: count }, (_, at) => ({ name: `world ${at + 1}`, data: worlds }));
}

function arenaOf(data: unknown): Arena {
  const { opponents: names, ...generator } = (data ?? {}) as TournamentWorlds;
  if ('seed' in generator) {
    throw new CounterofferError('invalid-option', 'The worlds have no option "seed": the tournament\'s draws them.');
  }
  const opponents =
    names === undefined ? defaultAgents(generator.game ?? 'oneshot') : checkList('opponents', names).map(agentNamed);
  return { generator, opponents: checkAgents('opponents', opponents) };
}

function play({ scenario, players, scenarioSeed, acting }: Game): Outcome {
  acting(-1);
  const config = generateSupplyChain({ ...scenario.generator, seed: scenarioSeed });
  const seats = seatFactories(config, players.length, scenarioSeed);
  const { factories, days, faults } = createSupplyChain(config, {
    agents: scenario.opponents,
    placed: Object.fromEntries([...seats].map(([id, seat]) => [id, players[seat]!])),
    seed: scenarioSeed,
    // The runner's budget takes their place, and scores must not hang on a machine's speed.
    timeLimits: UNTIMED,
    onCall: (id) => acting(seats.get(id) ?? -1),
  }).run();

  const rows = factories.map(({ score, bankruptOn }, at) => [
    score,
    days.filter((day) => day.factories[at]!.breachLevel > 0).length / days.length,
    Number(bankruptOn !== null),
  ]);
  const scores = players.map((_, seat) => {
    const own = rows.filter((_row, at) => seats.get(factories[at]!.id) === seat);
    return own[0]!.map((_score, column) => sum(own.map((row) => row[column]!)) / own.length);
  });
  const firstFaults = players.flatMap((_, seat) => {
    const fault = faults.find(({ agent }) => seats.get(agent) === seat);
    return fault === undefined ? [] : [{ seat, message: fault.message }];
  });
  return { scores, faults: firstFaults };
}

/** The seat of each factory that a player runs. On a level with too few factories, the next level's turn goes to the rest. */
function seatFactories(config: SupplyChainConfig, nSeats: number, seed: string): Map<string, number> {
  const rng = createRng(seed).stream('seats');
  const ids = levelsOf(config).flatMap((ofLevel) => rng.shuffle(ofLevel).slice(0, nSeats));
  if (ids.length < nSeats) {
    throw new CounterofferError('invalid-option', `A world of ${ids.length} factories cannot seat ${nSeats} players.`);
  }
  return new Map(ids.map((id, at) => [id, at % nSeats]));
}
