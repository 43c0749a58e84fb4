import { hostname } from 'node:os';
import { CounterofferError } from '@counteroffer/core';
import { checkFunction, checkOptions, checkStrayOptions, invalidOption, messageOf } from '@counteroffer/core/internal';
import type { Redis } from 'ioredis';
import type { GameKind } from '../../games/kind.ts';
import { parseJson } from '../../games/record.ts';
import { negotiationGame } from '../../negotiation/game.ts';
import { checkList } from '../arrange.ts';
import { type RunOptions, threadOptions } from '../options.ts';
import { type ThreadOptions, ThreadPool } from '../thread-pool.ts';
import { loadBullmq, QUEUE } from './bullmq.ts';
import { connect, keepConnected } from './connect.ts';
import { jobSchema, Mailbox, noticeSchema } from './mailbox.ts';
import { loadRepertoire, type Repertoire, setupFor } from './repertoire.ts';
import { ServerUrl } from './server-url.ts';

/** A dead worker's games go to the others after about this long. */
const LOCK_MILLISECONDS = 5000;
const SWEEP_MILLISECONDS = 1000;

/** What `startWorker` takes. */
export interface WorkerOptions extends Pick<RunOptions, 'memoryBudget'> {
  /** The URL of the Redis server. */
  readonly redis: string;
  /** The modules whose players it may run, besides the built-in ones: './mine.js' for any export, or './ours.js#name'. */
  readonly modules?: readonly string[];
  /** The kinds of game that it plays. Default: `[negotiationGame]`. */
  readonly kinds?: readonly GameKind[];
  /** The number of threads. Default: one for each core. */
  readonly workers?: number;
  /** Told of a tournament that it cannot play, and of trouble with Redis, which it keeps trying to reach. */
  readonly onError?: (error: CounterofferError) => void;
}

/** A worker that is taking games. */
export interface TournamentWorker {
  /** Stops at once. Unfinished games go to other workers. */
  close(): Promise<void>;
}

/** Starts playing the games of any tournament that is run with the same `redis`, until it is closed. */
export async function startWorker(options: WorkerOptions): Promise<TournamentWorker> {
  checkStrayOptions('startWorker', arguments, 1);
  checkOptions('startWorker', options, ['redis', 'modules', 'kinds', 'workers', 'memoryBudget', 'onError']);
  const { redis, modules = [], kinds = [negotiationGame], onError = () => {} } = options;
  checkFunction('onError', onError);
  if (!Array.isArray(modules)) throw invalidOption('modules', 'a list of paths', modules);
  const threads = threadOptions(options, 1);
  const repertoire = await loadRepertoire(checkList('kinds', kinds), modules);
  const url = new ServerUrl(redis);
  const { Worker } = await loadBullmq();
  (await connect(url)).close();

  const { client, close: disconnect } = await keepConnected(url);
  let isClosed = false;
  const shifts = new Map<string, Shift>();
  const work = async ({ data }: { data: unknown }): Promise<void> => {
    if (isClosed) return;
    const { run, games } = jobSchema.parse(data);
    if (!shifts.has(run)) shifts.set(run, new Shift(client, run, { repertoire, threads, onError }));
    await shifts.get(run)!.play(games);
  };
  const worker = new Worker(QUEUE, work, {
    connection: client,
    concurrency: threads.workers,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: SWEEP_MILLISECONDS,
  });
  worker.on('error', (thrown) => isClosed || onError(url.error('Trouble with', thrown)));
  const sweeper = setInterval(() => {
    for (const [run, shift] of shifts) shift.endIfOver(() => shifts.delete(run)).catch(() => {});
  }, SWEEP_MILLISECONDS);
  return {
    async close() {
      isClosed = true;
      clearInterval(sweeper);
      const ending = [...shifts.values()].map((shift) => shift.end());
      const closing = worker.close(true).catch(() => {});
      disconnect();
      await Promise.all([closing, ...ending]);
    },
  };
}

interface Workplace {
  readonly repertoire: Repertoire;
  readonly threads: ThreadOptions;
  onError(error: CounterofferError): void;
}

/** A worker's part in one run. It has threads of its own, so that no run sees what another's players left behind. */
class Shift {
  readonly #mailbox: Mailbox;
  readonly #workplace: Workplace;
  #pool: Promise<ThreadPool | undefined> | undefined;
  #isOver = false;

  constructor(client: Redis, run: string, workplace: Workplace) {
    this.#mailbox = new Mailbox(client, run);
    this.#workplace = workplace;
  }

  async play(games: readonly number[]): Promise<void> {
    if (this.#isOver) return;
    this.#pool ??= this.#start();
    try {
      const pool = await this.#pool;
      // The notice had lapsed. A coordinator that was only held up will put it back.
      if (!pool) this.#pool = undefined;
      await pool?.play(games, (lines) => this.#mailbox.post({ lines }).catch(() => false));
    } catch (cause) {
      const message = `Worker ${process.pid} on ${hostname()} cannot play this tournament. ${messageOf(cause)}`;
      if (!this.#isOver) this.#workplace.onError(new CounterofferError('unsupported', message, { cause }));
      await Promise.all([this.#mailbox.post({ error: message }), this.end()]);
    }
  }

  async endIfOver(forget: () => void): Promise<void> {
    if (await this.#mailbox.isOpen()) return;
    forget();
    await this.end();
  }

  async end(): Promise<void> {
    this.#isOver = true;
    await (await this.#pool?.catch(() => undefined))?.close();
  }

  async #start(): Promise<ThreadPool | undefined> {
    const text = await this.#mailbox.readNotice().catch(() => null);
    if (text === null) return undefined;
    const { data: notice } = noticeSchema.safeParse(parseJson(text));
    if (!notice) throw new CounterofferError('invalid-file', 'What Redis holds of it is not a tournament.');
    return ThreadPool.start(setupFor(notice, this.#workplace.repertoire), this.#workplace.threads);
  }
}
