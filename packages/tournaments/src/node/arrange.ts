import { CounterofferError, createRng } from '@counteroffer/core';
import {
  checkBoolean,
  checkNumber,
  invalidOption,
  POSITIVE_INTEGER,
  show,
  showCount,
} from '@counteroffer/core/internal';
import type { Field } from '../games/field.ts';
import { type GameChoice, planChoice } from '../games/kept-offers.ts';
import type { GameKind, GameScenario } from '../games/kind.ts';
import { countGames, MOST_GAMES, type Plan, roundRobin } from '../games/plan.ts';
import { isIndex } from '../games/record.ts';
import { digestOf } from './digest.ts';
import { checkDistinct, type Entry, type EntryOptions, enterPlayers, type ProtocolEntry } from './entries.ts';
import { nameOf } from './module-player.ts';
import { type PoolOptions, poolOptions, type RunOptions } from './options.ts';
import { chatModelsAmong } from './program-player.ts';
import type { WorkerPool } from './workers/pool.ts';

const DEFAULT_TIME_BUDGET = 10;
/** A model takes seconds over each move, and has a timeout of its own. */
const MODEL_TIME_BUDGET = 3600;

/** What `runGames` takes. */
export interface GamesOptions extends RunOptions {
  /** Each a built-in player's name, a module such as './mine.js' or './ours.js#name', or an object. */
  readonly players: readonly unknown[];
  readonly scenarios: readonly GameScenario[];
  /** For each game of a scenario, the index of the player in each seat. Default: every ordered pair. */
  readonly lineups?: readonly (readonly number[])[];
  /** Handed to the kind's `prepare`. Anything that JSON can hold. */
  readonly settings?: unknown;
}

/** With what only `runTournament` offers. */
export interface AllOptions extends GamesOptions, Omit<EntryOptions, 'opponents'> {
  readonly protocol?: ProtocolEntry;
  readonly field?: Field;
  readonly memory?: boolean;
  readonly keepOffers?: boolean | GameChoice;
  /** Results files. */
  readonly reuse?: readonly string[];
  /** What the rules grant a player in one game, which the default time budget comes on top of. */
  readonly secondsGranted?: number;
}

/** A tournament that has been checked, and is ready to play. */
export interface Arrangement {
  readonly plan: Plan;
  readonly entries: readonly Entry[];
  readonly protocol?: ProtocolEntry;
  /** What the kind is to prepare. */
  readonly scenarios: readonly unknown[];
  /** The folder of the players' own folders, if they have any. */
  readonly memory?: string;
}

/** Without a pool, the games are played on the calling thread. */
export async function arrange(kind: GameKind, options: AllOptions, pool?: WorkerPool): Promise<Arrangement> {
  const { repetitions = 1, seed = 0, settings = null, protocol, field, memory, keepOffers = false } = options;
  createRng(seed);
  const entries = await enterPlayers(kind, options.players, pool, { ...options, opponents: field?.opponents });
  const scenarios = options.scenarios.map(packScenario);
  const planned = scenarios.map((scenario) => scenario.planned);
  checkDistinct('scenarios', planned);
  if (!pool && options.memoryBudget !== undefined) throw unenforceable('memory');
  const plan: Plan = {
    kind: { name: kind.name, version: kind.version },
    scores: [...(kind.scoresUnder?.(settings, protocol !== undefined) ?? kind.scores)],
    players: entries.map((entry) => entry.planned),
    scenarios: planned,
    lineups: chooseLineups(options, entries.length),
    repetitions: checkNumber('repetitions', repetitions, POSITIVE_INTEGER),
    seed: String(seed),
    timeBudget: chooseTimeBudget(options, pool !== undefined),
    settings: JSON.parse(JSON.stringify(settings)),
    ...(protocol && { protocol: protocol.planned }),
    ...(field && { field }),
    ...(memory && { memory }),
  };
  if (keepOffers !== false) plan.keepOffers = planChoice(keepOffers, plan, options.players);
  if (countGames(plan) > MOST_GAMES) {
    const message = `That is ${showCount(countGames(plan))} games, and the limit is ${showCount(MOST_GAMES)}.`;
    throw new CounterofferError('too-large', message);
  }
  return { plan, entries, protocol, scenarios: scenarios.map(({ content }) => content) };
}

export function checkList<T>(label: string, list: readonly T[]): readonly T[] {
  if (!Array.isArray(list) || list.length === 0) throw invalidOption(label, 'a list of one or more', list);
  return list;
}

/** Data goes through JSON even for this thread, so that every way of running sees the same. */
function packScenario(scenario: GameScenario) {
  if (typeof scenario?.name !== 'string') throw invalidOption('A scenario', '{ name, data }', scenario);
  const { name, group = name, data = null, object } = scenario;
  const json = JSON.stringify(data);
  return { planned: { name, group: String(group), digest: digestOf(json) }, content: object ?? JSON.parse(json) };
}

function chooseLineups({ lineups, selfPlay = true }: GamesOptions, nPlayers: number): number[][] {
  if (!checkBoolean('selfPlay', selfPlay) && nPlayers < 2) {
    throw new CounterofferError('invalid-option', 'Without self-play, a tournament needs two or more players.');
  }
  if (lineups === undefined) return roundRobin(nPlayers, selfPlay);
  const chosen = checkList('lineups', lineups)
    .map((lineup) => [...checkList('A lineup', lineup)])
    .filter((lineup) => selfPlay || new Set(lineup).size > 1);
  const seated = chosen.flat();
  if (!seated.every((player) => isIndex(player, nPlayers)) || new Set(seated).size < nPlayers) {
    throw invalidOption('lineups', `lists of indices from 0 to ${nPlayers - 1} that seat every player`, lineups);
  }
  return chosen;
}

export function chooseWorkers(kind: GameKind, options: AllOptions): PoolOptions {
  const { workers, concurrency, memoryBudget, redis } = options;
  if (redis !== undefined && (workers ?? concurrency ?? memoryBudget) !== undefined) {
    const message = 'With Redis, workers, concurrency and memoryBudget are set on each worker, and not here.';
    throw new CounterofferError('invalid-option', message);
  }
  const objects = checkList('players', options.players).filter((player) => typeof player !== 'string');
  const scenario = checkList('scenarios', options.scenarios).find((it) => it?.object !== undefined);
  const protocol = options.protocol?.planned.source === 'object' ? options.protocol.planned : undefined;
  if (objects.length === 0 && !scenario && !protocol) return poolOptions(options, 0);
  if (redis === undefined && !workers) return poolOptions({ ...options, workers: workers ?? 0 }, 0);
  const message =
    protocol || objects.length > 0
      ? `${show(protocol?.name ?? nameOf(kind.customPlayer(objects[0])) ?? objects[0])} is an object, which cannot leave this thread. Give it by name or as a module's path`
      : `The scenario ${show(scenario!.name)} holds a function, which cannot leave this thread. Tabulate it and take off any attached inverter`;
  throw new CounterofferError('unsupported', `${message}, or play here with workers: 0.`);
}

function chooseTimeBudget({ timeBudget, players, secondsGranted = 0 }: AllOptions, hasWorkers: boolean): number | null {
  const byDefault = chatModelsAmong(players).length > 0 ? MODEL_TIME_BUDGET : DEFAULT_TIME_BUDGET;
  // Also where it cannot be enforced, so that a run can be resumed with any number of workers.
  if (timeBudget === undefined) return byDefault + secondsGranted;
  if (checkNumber('timeBudget', timeBudget, { above: 0, infinite: true }) === Infinity) return null;
  if (hasWorkers) return timeBudget;
  throw unenforceable('time');
}

function unenforceable(budget: 'time' | 'memory'): CounterofferError {
  const mend = 'Use one or more workers, with players given by name or as modules.';
  return new CounterofferError('unsupported', `A ${budget} budget cannot be enforced on the calling thread. ${mend}`);
}
