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
import { type Arrangement, arrange, chooseWorkers, type GamesOptions } from './arrange.ts';
import { RUN_OPTIONS } from './options.ts';
import { playOnRedis } from './redis/coordinator.ts';
import { withRelease } from './redis/release.ts';
import { openResults } from './results-file.ts';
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
  const { out, signal, onProgress } = options;
  if (onProgress !== undefined) checkFunction('onProgress', onProgress);
  if (out !== undefined && (typeof out !== 'string' || out === '')) throw invalidOption('out', "a folder's path", out);
  if (signal !== undefined && !(signal instanceof AbortSignal)) throw invalidOption('signal', 'an AbortSignal', signal);
  signal?.throwIfAborted();

  const workers = chooseWorkers(kind, options);
  const pool = workers.workers > 0 ? new WorkerPool(workers) : undefined;
  const stop = () => pool?.close(signal?.reason);
  signal?.addEventListener('abort', stop);
  try {
    return await playMissing(kind, await arrange(kind, options, pool), options, pool);
  } finally {
    signal?.removeEventListener('abort', stop);
    await stop();
  }
}

async function playMissing(
  kind: GameKind,
  arrangement: Arrangement,
  options: GamesOptions,
  pool?: WorkerPool,
): Promise<TournamentResult> {
  const { out, redis, signal, onProgress } = options;
  const { plan } = arrangement;
  const [played, tally] = [new GameSet(countGames(plan)), new Tally(plan)];
  const count = (record: GameRecord) => {
    const isNew = played.add(record.game);
    if (isNew) tally.add(record);
    return isNew;
  };
  const report = () => onProgress?.({ done: played.size, total: played.total });
  const file =
    out === undefined ? undefined : await openResults(out, await planForFolder(out, plan, options.scenarios), count);
  const deliver = (lines: readonly string[]) => {
    signal?.throwIfAborted();
    const fresh = lines.filter((line) => count(parseRecord(plan, line) ?? refuseLine(line)));
    if (fresh.length === 0) return;
    file?.append(fresh);
    report();
  };
  try {
    report();
    signal?.throwIfAborted();
    if (played.size < played.total) {
      const run = { played, deliver, signal };
      if (redis !== undefined) {
        // It has served to look at the players' modules.
        await pool?.close();
        await playOnRedis(redis, { plan: withRelease(plan), scenarios: [...arrangement.scenarios] }, run);
      } else await (pool ? playOnWorkers(kind, arrangement, run, pool) : playHere(kind, arrangement, run));
      if (played.size < played.total) signal?.throwIfAborted();
    }
  } finally {
    file?.close();
  }
  return standings(tally);
}

function refuseLine(line: string): never {
  throw new CounterofferError('invalid-file', `A worker sent ${show(line)}, which is not a game of this tournament.`);
}

async function playHere(kind: GameKind, { plan, entries, scenarios }: Arrangement, run: Run): Promise<void> {
  const players = entries.map(({ player }) => player);
  const referee = new Referee(kind, plan, players, scenarios);
  for (const games of run.played.missing()) {
    while (games.length > 0 && !run.signal?.aborted) {
      const lines = await referee.playSome({ games });
      run.deliver(lines);
      games.splice(0, lines.length);
      // Lets timers and signals through.
      await setImmediate();
    }
    if (run.signal?.aborted) return;
  }
}

async function playOnWorkers(kind: GameKind, arrangement: Arrangement, run: Run, pool: WorkerPool): Promise<void> {
  const { plan, entries, scenarios } = arrangement;
  const { played, deliver } = run;
  const setup = { kind: addressOfKind(kind), plan, addresses: entries.map(({ address }) => address), scenarios };
  const dealer = new Dealer(played, scenarios.length);
  // A hand asks for more just as its worker falls idle, and so keeps that worker.
  const play = async () => {
    for (const games of dealer.hand()) await pool.play(setup, games, deliver);
  };
  try {
    await Promise.all(Array.from({ length: Math.min(pool.size, played.total - played.size) }, play));
  } finally {
    // No worker may deliver once the results file is closed.
    await pool.close();
  }
}
