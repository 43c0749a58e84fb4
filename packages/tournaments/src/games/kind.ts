import type { Data } from '@counteroffer/sao';

/** A scenario of any kind of game. */
export interface GameScenario {
  /** Distinct, and part of its games' seeds. */
  readonly name: string;
  /** Scenarios of one group are not independent, and count as one in the statistics. Default: its name. */
  readonly group?: string;
  /** Anything that JSON can hold. A run is resumed only if this is the same, to ten digits. */
  readonly data: unknown;
  /** What to prepare in place of `data`, where that cannot say it all. It keeps the games on the calling thread. */
  readonly object?: unknown;
  /** @internal Set if `data` may hang on the engine: whether these stored games would get the same scores here. */
  readonly explains?: (games: readonly GameOutcome[], settings: unknown) => boolean;
}

/** One game, as its kind is asked to play it. */
export interface Game<Player = unknown, Scenario = unknown> {
  /** What `prepare` returned. It serves many games, so leave it as it is. */
  readonly scenario: Scenario;
  /** By seat. */
  readonly players: readonly Player[];
  /** Fixed by the tournament's seed, the names of the scenario and the players, and the repetition. */
  readonly seed: string;
  /** As `seed`, but the same whoever plays: for what all lineups should meet alike, such as a generated world. */
  readonly scenarioSeed: string;
  /**
   * Call this before running a player's code, with its seat, or with -1 before long work that is nobody's. It costs one
   * store. That seat is charged the time from then on, and is blamed if the game throws, hangs or takes its worker down.
   */
  acting(seat: number): void;
}

/** How a game went. */
export interface GameOutcome {
  /** For each seat, a finite number for each of the kind's `scores`. */
  readonly scores: readonly (readonly number[])[];
  /** The players' errors that the game caught and played on from. */
  readonly faults?: readonly { readonly seat: number; readonly message: string }[];
  /** Whether a score rests on an approximation. The results name the scenarios in which one did. */
  readonly isApproximate?: boolean;
  /** Anything else to keep in the results file. */
  readonly details?: Data;
}

/**
 * A kind of game for `runGames`, which supplies the schedule, seeds, workers, Redis, results file and statistics.
 * Any object of this shape will do. Its module must export it, since that is where workers look for it.
 *
 * @example
 * export const dice = {
 *   name: 'dice',
 *   version: 1,
 *   module: import.meta.url,
 *   scores: ['pips'],
 *   builtInPlayer: (text) => ({ name: text, roll: (rng, sides) => 1 + rng.int(sides) }),
 *   customPlayer: (exported) => exported,
 *   prepare: (data) => data,
 *   play: ({ scenario, players, seed, acting }) => ({
 *     scores: players.map((player, seat) => {
 *       acting(seat);
 *       return [player.roll(createRng(seed).stream(seat), scenario.sides)];
 *     }),
 *   }),
 *   forfeit: ({ players }, culprit) => ({ scores: players.map((_, seat) => [seat === culprit ? 0 : 1]) }),
 * };
 *
 * await runGames(dice, { players: ['fair', './loaded.js'], scenarios: [{ name: 'd6', data: { sides: 6 } }] });
 */
export interface GameKind<Player = unknown, Scenario = unknown> {
  /** How results files and remote workers know it. */
  readonly name: string;
  /** Raise it when the same game would score differently, so that old and new results are never mixed. */
  readonly version: number;
  /** `import.meta.url`. In a bundle, the kind must also be exported from an entry point. */
  readonly module: string;
  /** The names of a seat's scores. Players are ranked by the first, highest first. */
  readonly scores: readonly string[];
  /** @internal The names, where they depend on the settings. */
  scoresUnder?(settings: unknown, hasProtocol: boolean): readonly string[];
  /** The player that a text such as 'boulware' names; throws if none. The text may come from a queue: load no code. */
  builtInPlayer(text: string): Player;
  /** Checks a module's export, or an object given as a player. Its `name`, if it has one, names it in the results. */
  customPlayer(value: unknown): Player;
  /** Does what all games of a scenario share, on nobody's time. It gets the scenario's `object`, or else its `data`. */
  prepare(scenario: unknown, settings: unknown): Scenario;
  /** Plays a game, with no randomness but that of its seeds. */
  play(game: Game<Player, Scenario>): GameOutcome | Promise<GameOutcome>;
  /** Scores a game that could not be finished through the fault of a seat. It must not run that player's code. */
  forfeit(game: Game<Player, Scenario>, seat: number): GameOutcome;
}
