import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { CounterofferError } from '@counteroffer/core';
import { printable, show } from '@counteroffer/core/internal';
import type { Queue } from 'bullmq';
import type { GameSet } from '../../games/game-set.ts';
import { parseJson } from '../../games/record.ts';
import type { Run } from '../run.ts';
import { loadBullmq, QUEUE } from './bullmq.ts';
import { connect } from './connect.ts';
import { letterSchema, Mailbox, type Notice } from './mailbox.ts';
import { ServerUrl } from './server-url.ts';

/** Bounds what Redis holds, and is the most processes that one tournament can keep busy. */
const MOST_JOBS = 512;
const POLL_MILLISECONDS = 25;
const REMINDER_MILLISECONDS = 3000;
const SILENCE_SECONDS = 20;

/** Hands the missing games to whichever workers there are, and waits until all are in. */
export async function playOnRedis(redis: string, notice: Notice, { played, deliver, signal }: Run): Promise<void> {
  const url = new ServerUrl(redis);
  const { Queue } = await loadBullmq();
  const { client, close } = await connect(url);
  // Commands fail with the same errors.
  const queue = new Queue(QUEUE, { connection: client }).on('error', () => {});
  const id = randomUUID();
  const mailbox = new Mailbox(client, id);
  const jobs = new Jobs(queue, id, played);
  let isLost = false;
  const onRedis = <T>(request: Promise<T>) =>
    request.catch((thrown) => {
      isLost = true;
      throw url.error('Lost touch with', thrown);
    });
  const warning = `No game has come in for ${SILENCE_SECONDS} s. Are the workers running? The tournament goes on waiting.`;
  const silence = setTimeout(() => console.warn(warning), SILENCE_SECONDS * 1000);
  try {
    while (played.size < played.total && !signal?.aborted) {
      const letters = await onRedis(mailbox.collect());
      if (letters === null) await onRedis(mailbox.open(notice));
      for (const letter of letters ?? []) deliver(linesOf(letter));
      if (letters?.length) silence.refresh();
      await onRedis(jobs.topUp());
      if (letters?.length) continue;
      await onRedis(jobs.remind());
      await sleep(POLL_MILLISECONDS);
    }
  } finally {
    clearTimeout(silence);
    // Whatever is not cleared lapses.
    if (!isLost) await Promise.allSettled([mailbox.close(), jobs.withdraw()]);
    close();
  }
}

function linesOf(text: string): string[] {
  const { data: letter } = letterSchema.safeParse(parseJson(text));
  if (!letter) throw new CounterofferError('invalid-file', `A worker sent ${show(text)}, which holds no results.`);
  if ('error' in letter) throw new CounterofferError('unsupported', printable(letter.error));
  return letter.lines;
}

/** The batches that are on the queue or being played. */
class Jobs {
  readonly #queue: Queue;
  readonly #run: string;
  readonly #played: GameSet;
  readonly #batches: Iterator<number[], void>;
  #open: number[][] = [];
  #remindedAt = performance.now();

  constructor(queue: Queue, run: string, played: GameSet) {
    this.#queue = queue;
    this.#run = run;
    this.#played = played;
    this.#batches = played.missing();
  }

  async topUp(): Promise<void> {
    this.#open = this.#open.filter((games) => !games.every((game) => this.#played.has(game)));
    const known = this.#open.length;
    while (this.#open.length < MOST_JOBS) {
      const next = this.#batches.next();
      if (next.done) break;
      this.#open.push(next.value);
    }
    await this.#add(this.#open.slice(known));
  }

  /** The queue ignores a job that it still has, so this brings back just those that were dropped or whose results were. */
  async remind(): Promise<void> {
    if (performance.now() - this.#remindedAt < REMINDER_MILLISECONDS) return;
    await this.#add(this.#open);
    this.#remindedAt = performance.now();
  }

  async withdraw(): Promise<void> {
    await Promise.all(this.#open.map((games) => this.#queue.remove(this.#idOf(games))));
  }

  async #add(batches: readonly number[][]): Promise<void> {
    if (batches.length === 0) return;
    await this.#queue.addBulk(
      batches.map((games) => ({
        name: 'games',
        data: { run: this.#run, games: games.filter((game) => !this.#played.has(game)) },
        opts: { jobId: this.#idOf(games), removeOnComplete: true, removeOnFail: true },
      })),
    );
  }

  #idOf(games: readonly number[]): string {
    return `${this.#run}-${games[0]}`;
  }
}
