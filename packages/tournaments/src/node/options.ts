import { availableParallelism } from 'node:os';
import type { Seed } from '@counteroffer/core';
import { checkNumber } from '@counteroffer/core/internal';
import type { ModelUsage } from '@counteroffer/language-models';
import { MOST_AT_ONCE } from '../games/pulse.ts';

const MOST_WORKERS = 256;

/** How to run a tournament of any kind of game. */
export interface RunOptions {
  /** How often each game is played, with a seed of its own. Default: 1. */
  readonly repetitions?: number;
  /** Fixes every random draw. Default: 0. */
  readonly seed?: Seed;
  /** Whether a player also meets itself. Default: true. */
  readonly selfPlay?: boolean;
  /**
   * The seconds that a player may use in one game before it is stopped and forfeits. Default: 10, or 3,600 if a `chat:`
   * strategy plays. On the calling thread nothing can be stopped, so there is no budget there, and asking for one is refused.
   */
  readonly timeBudget?: number;
  /**
   * The number of worker processes, or 0 for the calling thread. Default: one for each core, or 0 if a player or a
   * scenario is an object that cannot leave this thread.
   */
  readonly workers?: number;
  /**
   * How many games each worker, or else the calling thread, has under way at once. Raise it for players that mostly wait,
   * as for a server. Default: 1.
   */
  readonly concurrency?: number;
  /** The megabytes that a player may take in one game, on the same terms as `timeBudget`. Default: 512. */
  readonly memoryBudget?: number;
  /** The URL of a Redis server, through which `startWorker` processes play the games in place of workers here. */
  readonly redis?: string;
  /** A folder for the results file. If it holds part of the same tournament, only the rest is played. */
  readonly out?: string;
  /** Called at the start, with the games found in `out` or taken from earlier runs, and whenever more are done. */
  readonly onProgress?: (progress: { readonly done: number; readonly total: number }) => void;
  /** Called as a run ends or fails, with what each `chat:` strategy has used in it. Not with Redis. */
  readonly onUsage?: (player: string, usage: ModelUsage) => void;
  /** Stops the run, which then rejects with the signal's reason and can be resumed. */
  readonly signal?: AbortSignal;
}

export const RUN_OPTIONS = [
  'repetitions',
  'seed',
  'selfPlay',
  'timeBudget',
  'workers',
  'concurrency',
  'memoryBudget',
  'redis',
  'out',
  'onProgress',
  'onUsage',
  'signal',
] as const;

export interface PoolOptions {
  readonly workers: number;
  readonly concurrency: number;
  /** Megabytes. */
  readonly memoryBudget: number;
}

export function poolOptions(options: Partial<PoolOptions>, fewest: number): PoolOptions {
  const { workers = Math.min(availableParallelism(), MOST_WORKERS), concurrency = 1, memoryBudget = 512 } = options;
  return {
    workers: checkNumber('workers', workers, { integer: true, min: fewest, max: MOST_WORKERS }),
    concurrency: checkNumber('concurrency', concurrency, { integer: true, min: 1, max: MOST_AT_ONCE }),
    memoryBudget: checkNumber('memoryBudget', memoryBudget, { min: 32 }),
  };
}
