import { setImmediate } from 'node:timers/promises';
import { CounterofferError } from '@counteroffer/core';
import { checkFunction, checkOptions, checkStrayOptions, invalidOption, show } from '@counteroffer/core/internal';
import { Dealer } from '../games/dealer.ts';
import { GameSet } from '../games/game-set.ts';
import type { GameKind } from '../games/kind.ts';
import { countGames } from '../games/plan.ts';
import { type GameRecord, parseRecord } from '../games/record.ts';
import { Referee } from '../games/referee.ts';
import { standings, type TournamentResult } from '../statistics/standings.ts';
import { Tally } from '../statistics/tally.ts';
import { type AllOptions, type Arrangement, arrange, chooseWorkers, type GamesOptions } from './arrange.ts';
import { storageIn, withMemory } from './memory.ts';
import { countingUsage } from './model-usage.ts';
import { RUN_OPTIONS, type RunOptions } from './options.ts';
import { playOnRedis } from './redis/coordinator.ts';
import { withRelease } from './redis/release.ts';
import { openResults } from './results-file.ts';
import { checkReusable, earlierFiles, reuseGames } from './reuse.ts';
import type { Run } from './run.ts';
import { planForFolder } from './stored-scenarios.ts';
import { addressOfKind } from './workers/messages.ts';
import { WorkerPool } from './workers/pool.ts';

/**
 * Runs a tournament of any kind of game: every lineup in every scenario, as often as asked. `GameKind` shows how to
 * add a kind; for negotiations, use `runTournament`.
 */
export async function runGames(kind: GameKind, options: GamesOptions): Promise<TournamentResult> {
  checkStrayOptions('runGames', arguments, 2);
  checkOptions('runGames', options, ['players', 'scenarios', 'lineups', 'settings', ...RUN_OPTIONS]);
  if (typeof kind?.play !== 'function') throw invalidOption('runGames: the kind', 'a kind of game', kind);
  return playTournament(kind, options);
}

export async function playTournament(kind: GameKind, options: AllOptions): Promise<TournamentResult> {
  return standings(await tallyTournament(kind, options));
}

export function tallyTournament(kind: GameKind, options: AllOptions): Promise<Tally> {
  return withWorkers(kind, options, async (pool, counted) =>
    playMissing(kind, await arrange(kind, counted, pool), options, pool),
  );
}

export function checkRunOptions({ out, signal, onProgress }: RunOptions): void {
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  if (out !== undefined && (typeof out !== 'string' || out === '')) throw invalidOption('out', "a folder's path", out);
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw invalidOption('signal', 'an AbortSignal', signal);
}

/** Lends the workers that the options ask for, if any, and stops them afterwards or at the signal. `counted` is from `countingUsage`. */
export async function withWorkers<T>(
  kind: GameKind,
  options: AllOptions,
  use: (pool: WorkerPool | undefined, counted: AllOptions) => Promise<T>,
): Promise<T> {
  checkRunOptions(options);
  const { signal } = options;
  signal?.throwIfAborted();

  const workers = chooseWorkers(kind, options);
  const pool = workers.workers > 0 ? new WorkerPool(options.memory ? { ...workers, workers: 1 } : workers) : undefined;
  const stop = () => pool?.close(signal?.reason);
  signal?.addEventListener('abort', stop);
  try {
    return await countingUsage(options, (counted) => use(pool, counted).finally(stop));
  } finally {
    signal?.removeEventListener('abort', stop);
    await stop();
  }
}

async function playMissing(
  kind: GameKind,
  arrangement: Arrangement,
  options: AllOptions,
  pool?: WorkerPool,
): Promise<Tally> {
  const { out, redis, signal, onProgress, reuse = [], concurrency = 1 } = options;
  const plan = out === undefined ? arrangement.plan : await planForFolder(out, arrangement.plan, options.scenarios);
  const [played, tally] = [
    new GameSet(countGames(plan), plan.memory || concurrency > 1 ? 1 : undefined),
    new Tally(plan),
  ];
  const count = (record: GameRecord) => {
    const isNew = played.add(record.game);
    if (isNew) tally.add(record);
    return isNew;
  };
  const report = () => onProgress?.({ done: played.size, total: played.total });
  for (const source of reuse) await checkReusable(source, plan);
  const file = out === undefined ? undefined : await openResults(out, plan, count);
  const record = (lines: readonly string[]) => {
    signal?.throwIfAborted();
    const fresh = lines.filter((line) => count(parseRecord(plan, line) ?? refuseLine(line)));
    if (fresh.length > 0) file?.append(fresh);
    return fresh.length > 0;
  };
  const deliver = (lines: readonly string[]) => record(lines) && report();
  try {
    const earlier = out !== undefined && plan.field && !plan.memory ? earlierFiles(out) : [];
    for (const source of [...earlier, ...reuse]) await reuseGames(source, plan, played, record);
    report();
    signal?.throwIfAborted();
    if (played.size < played.total) {
      const run = { played, deliver, signal, concurrency };
      if (redis !== undefined) {
        // It has served to look at the players' modules.
        await pool?.close();
        await playOnRedis(redis, { plan: withRelease(arrangement.plan), scenarios: [...arrangement.scenarios] }, run);
      } else await playLocally(kind, arrangement, run, pool, out);
      if (played.size < played.total) signal?.throwIfAborted();
    }
  } finally {
    file?.close();
  }
  return tally;
}

function refuseLine(line: string): never {
  throw new CounterofferError('invalid-file', `A worker sent ${show(line)}, which is not a game of this tournament.`);
}

/** On the pool's workers, or else on this thread. */
export function playLocally(
  kind: GameKind,
  arrangement: Arrangement,
  run: Run,
  pool?: WorkerPool,
  out?: string,
): Promise<void> {
  const play = (it: Arrangement) => (pool ? playOnWorkers(kind, it, run, pool) : playHere(kind, it, run));
  if (!arrangement.plan.memory) return play(arrangement);
  return withMemory(out, run.played, (memory) => play({ ...arrangement, memory }));
}

async function playHere(kind: GameKind, arrangement: Arrangement, run: Run): Promise<void> {
  const { plan, entries, protocol, scenarios, memory } = arrangement;
  const players = entries.map(({ player }) => player);
  const referee = new Referee(kind, plan, players, scenarios);
  referee.protocol = protocol?.player;
  if (memory) referee.storageFor = storageIn(memory, plan);
  const batches = run.played.missing();
  const play = async () => {
    for (const games of batches) {
      while (games.length > 0 && !run.signal?.aborted) {
        const lines = await referee.playSome({ games });
        run.deliver(lines);
        games.splice(0, lines.length);
        // Lets timers and signals through.
        await setImmediate();
      }
      if (run.signal?.aborted) return;
    }
  };
  // One that fails closes the batches, and the others finish their games while the results file is still open.
  for (const ended of await Promise.allSettled(Array.from({ length: run.concurrency ?? 1 }, play))) {
    if (ended.status === 'rejected') throw ended.reason;
  }
}

async function playOnWorkers(kind: GameKind, arrangement: Arrangement, run: Run, pool: WorkerPool): Promise<void> {
  const { plan, entries, scenarios, memory } = arrangement;
  const { played, deliver } = run;
  const setup = {
    kind: addressOfKind(kind),
    plan,
    addresses: entries.map(({ address }) => address),
    protocol: arrangement.protocol?.address,
    scenarios,
    memory,
  };
  const dealer = new Dealer(played, scenarios.length);
  // A hand asks for more just as its worker falls idle, and so keeps that worker.
  const play = async (hand: Iterable<number[]>) => {
    for (const games of hand) await pool.play(setup, games, deliver);
  };
  const { concurrency = 1 } = run;
  const hands = Array.from({ length: Math.min(pool.size, played.total - played.size) }, () => dealer.hand());
  try {
    await Promise.all(hands.flatMap((hand) => Array.from({ length: concurrency }, () => play(hand))));
  } catch (error) {
    // No worker may deliver once the results file is closed.
    await pool.close();
    throw error;
  }
}
