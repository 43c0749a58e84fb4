// What the tournaments of all market games share. The types have the shape of the runner's, which this package cannot import.
import { CounterofferError, createRng } from '@counteroffer/core';
import { checkNumber, POSITIVE_INTEGER, show } from '@counteroffer/core/internal';
import type { AgentFault } from './agents/guard.ts';
import { sum } from './terms.ts';

export interface WorldGame<Arena, Player> {
  readonly scenario: Arena;
  readonly players: readonly Player[];
  readonly seed: string;
  readonly scenarioSeed: string;
  acting(seat: number): void;
}

export interface WorldOutcome {
  readonly scores: number[][];
  readonly faults?: { readonly seat: number; readonly message: string }[];
}

export interface WorldKind<Arena, Player> {
  readonly name: string;
  readonly version: number;
  readonly module: string;
  readonly scores: readonly ['score', 'breaches', 'bankruptcies'];
  builtInPlayer(name: string): Player;
  customPlayer(value: unknown): Player;
  prepare(scenario: unknown): Arena;
  play(game: WorldGame<Arena, Player>): WorldOutcome;
  forfeit(game: WorldGame<Arena, Player>, seat: number): WorldOutcome;
}

/** What sets one market game's tournaments apart from another's. */
interface KindParts<Arena, Player> extends Omit<WorldKind<Arena, Player>, 'scores' | 'customPlayer'> {
  checkPlayer(label: string, player: unknown): Player;
}

/** A user's player may also be a function that makes one. */
export function worldKind<Arena, Player>({
  checkPlayer,
  ...parts
}: KindParts<Arena, Player>): WorldKind<Arena, Player> {
  return Object.freeze<WorldKind<Arena, Player>>({
    ...parts,
    scores: ['score', 'breaches', 'bankruptcies'],
    customPlayer: (value) => checkPlayer('The player', typeof value === 'function' ? value() : value),
  });
}

/** That many scenarios of the same description. `check` hears of impossible ones now, rather than every game. */
export function worldScenarios<Worlds>(
  count: number,
  worlds: Worlds,
  check: () => void,
): { name: string; data: Worlds }[] {
  checkNumber('The number of worlds', count, { ...POSITIVE_INTEGER, max: 100_000 });
  check();
  return Array.from({ length: count }, (_, at) => ({ name: `world ${at + 1}`, data: worlds }));
}

export function checkUnseeded(worlds: object): void {
  if (!('seed' in worlds)) return;
  throw new CounterofferError('invalid-option', 'The worlds have no option "seed": the tournament\'s draws them.');
}

/** Worlds that are given by a configuration take no options of a generator. */
export function checkUndrawn(options: object): void {
  const name = Object.entries(options).find(([, value]) => value !== undefined)?.[0];
  if (name === undefined) return;
  throw new CounterofferError('invalid-option', `The worlds have a config, so they take no option ${show(name)}.`);
}

/** Deals factories to the seats in turn. */
export function dealToSeats(ids: readonly string[], nSeats: number): Map<string, number> {
  if (ids.length < nSeats) {
    throw new CounterofferError('invalid-option', `A world of ${ids.length} factories cannot seat ${nSeats} players.`);
  }
  return new Map(ids.map((id, at) => [id, at % nSeats]));
}

/** Deals each seat a factory on every level. On a level with too few, the next level's turn goes to the rest. */
export function dealByLevel(levels: readonly (readonly string[])[], nSeats: number, seed: string): Map<string, number> {
  const rng = createRng(seed).stream('seats');
  const ids = levels.flatMap((ofLevel) => rng.shuffle(ofLevel).slice(0, nSeats));
  return dealToSeats(ids, nSeats);
}

/** The options of a world that put the players in their factories, and charge them their time. */
export function seatedOptions<Player>(
  { players, scenarioSeed, acting }: WorldGame<unknown, Player>,
  seats: ReadonlyMap<string, number>,
): { placed: Record<string, Player>; seed: string; onCall: (factory: string) => void } {
  return {
    placed: Object.fromEntries([...seats].map(([id, seat]) => [id, players[seat]!])),
    seed: scenarioSeed,
    onCall: (id) => acting(seats.get(id) ?? -1),
  };
}

/** For each seat, the mean of its factories' rows of scores, and its first fault. */
export function outcomeBySeat(
  seats: ReadonlyMap<string, number>,
  rows: readonly (readonly [factory: string, scores: readonly number[]])[],
  faults: readonly Pick<AgentFault, 'agent' | 'message'>[],
): WorldOutcome {
  const all = [...new Set(seats.values())].sort((a, b) => a - b);
  return {
    scores: all.map((seat) => {
      const own = rows.filter(([id]) => seats.get(id) === seat).map(([, scores]) => scores);
      return own[0]!.map((_, column) => sum(own.map((scores) => scores[column]!)) / own.length);
    }),
    faults: all.flatMap((seat) => {
      const fault = faults.find(({ agent }) => seats.get(agent) === seat);
      return fault === undefined ? [] : [{ seat, message: fault.message }];
    }),
  };
}
