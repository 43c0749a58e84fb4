import { hostname } from 'node:os';
import { CounterofferError } from '@counteroffer/core';
import { checkFunction, checkOptions, checkStrayOptions, invalidOption, messageOf } from '@counteroffer/core/internal';
import type { Redis } from 'ioredis';
import type { GameKind } from '../../games/kind.ts';
import { parseJson } from '../../games/record.ts';
import { negotiationGame } from '../../negotiation/game.ts';
import { checkList } from '../arrange.ts';
import { type PoolOptions, poolOptions, type RunOptions } from '../options.ts';
import { PROGRAM_SETTINGS, type ProgramSettings, programSettings } from '../program-settings.ts';
import type { Setup } from '../workers/messages.ts';
import { WorkerPool } from '../workers/pool.ts';
import { loadBullmq, QUEUE } from './bullmq.ts';
import { connect, keepConnected } from './connect.ts';
import { jobSchema, Mailbox, noticeSchema } from './mailbox.ts';
import { loadRepertoire, type Repertoire, setupFor } from './repertoire.ts';
import { ServerUrl } from './server-url.ts';

/** A dead worker's games go to the others after about this long. */
const LOCK_MILLISECONDS = 5000;
const SWEEP_MILLISECONDS = 1000;

/** What `startWorker` takes. */
export interface WorkerOptions extends Pick<RunOptions, 'concurrency' | 'memoryBudget'>, ProgramSettings {
  /** The URL of the Redis server. */
  readonly redis: string;
  /**
   * The modules whose players and protocols it may run, besides the built-in ones: './mine.js' for any export with any options,
   * './ours.js#name' for one export, or './mine.js:e=0.1' for just those options. Foreign agents and
   * programs go here too, each exactly as a tournament names it.
   */
  readonly modules?: readonly string[];
  /** The kinds of game that it plays. Default: `[negotiationGame]`. */
  readonly kinds?: readonly GameKind[];
  /** The number of processes that play. Default: one for each core. */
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
  checkOptions('startWorker', options, [
    'redis',
    'modules',
    'kinds',
    'workers',
    'concurrency',
    'memoryBudget',
    'onError',
    ...PROGRAM_SETTINGS,
  ]);
  const { redis, modules = [], kinds = [negotiationGame], onError = () => {} } = options;
  checkFunction('onError', onError);
  if (!Array.isArray(modules)) throw invalidOption('modules', 'a list of paths', modules);
  const processes = poolOptions(options, 1);
  const repertoire = await loadRepertoire(checkList('kinds', kinds), modules, processes, programSettings(options));
  const url = new ServerUrl(redis);
  const { Worker } = await loadBullmq();
  (await connect(url)).close();

  const { client, close: disconnect } = await keepConnected(url);
  let isClosed = false;
  const shares = new Map<string, RunShare>();
  const work = async ({ data }: { data: unknown }): Promise<void> => {
    if (isClosed) return;
    const { run, games } = jobSchema.parse(data);
    if (!shares.has(run)) shares.set(run, new RunShare(client, run, { repertoire, processes, onError }));
    await shares.get(run)!.play(games);
  };
  const worker = new Worker(QUEUE, work, {
    connection: client,
    concurrency: processes.workers * processes.concurrency,
    lockDuration: LOCK_MILLISECONDS,
    stalledInterval: SWEEP_MILLISECONDS,
  });
  worker.on('error', (thrown) => isClosed || onError(url.error('Trouble with', thrown)));
  const sweeper = setInterval(() => {
    for (const [run, share] of shares) share.endIfOver(() => shares.delete(run)).catch(() => {});
  }, SWEEP_MILLISECONDS);
  return {
    async close() {
      isClosed = true;
      clearInterval(sweeper);
      const ending = [...shares.values()].map((share) => share.end());
      const closing = worker.close(true).catch(() => {});
      disconnect();
      await Promise.all([closing, ...ending]);
    },
  };
}

interface Resources {
  readonly repertoire: Repertoire;
  readonly processes: PoolOptions;
  onError(error: CounterofferError): void;
}

/** A worker's part in one run. It has processes of its own, so that no run sees what another's players left behind. */
class RunShare {
  readonly #mailbox: Mailbox;
  readonly #resources: Resources;
  readonly #pool: WorkerPool;
  #setup: Promise<Setup | undefined> | undefined;
  #isOver = false;

  constructor(client: Redis, run: string, resources: Resources) {
    this.#mailbox = new Mailbox(client, run);
    this.#resources = resources;
    this.#pool = new WorkerPool(resources.processes);
  }

  async play(games: readonly number[]): Promise<void> {
    if (this.#isOver) return;
    this.#setup ??= this.#readSetup();
    try {
      const setup = await this.#setup;
      // The notice had lapsed. A coordinator that was only held up will put it back.
      if (!setup) this.#setup = undefined;
      else await this.#pool.play(setup, games, (lines) => this.#mailbox.post({ lines }).catch(() => false));
    } catch (cause) {
      if (this.#isOver) return;
      const message = `Worker ${process.pid} on ${hostname()} cannot play this tournament. ${messageOf(cause)}`;
      this.#resources.onError(new CounterofferError('unsupported', message, { cause }));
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
    await this.#pool.close();
  }

  async #readSetup(): Promise<Setup | undefined> {
    const text = await this.#mailbox.readNotice().catch(() => null);
    if (text === null) return undefined;
    const { data: notice } = noticeSchema.safeParse(parseJson(text));
    if (!notice) throw new CounterofferError('invalid-file', 'What Redis holds of it is not a tournament.');
    return setupFor(notice, this.#resources.repertoire);
  }
}
