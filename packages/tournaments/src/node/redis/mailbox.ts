import type { Redis } from 'ioredis';
import { z } from 'zod';
import { MOST_GAMES, planSchema } from '../../games/plan.ts';
import { QUEUE } from './bullmq.ts';

/** A run's keys outlive its coordinator by this long. Workers then drop what is left of its jobs. */
const LIFE_MILLISECONDS = 10_000;

/** What workers are told of a run. It holds no code, and nothing that a worker will load or start. */
export const noticeSchema = z.object({ plan: planSchema, scenarios: z.array(z.unknown()) });
export const jobSchema = z.object({ run: z.uuid(), games: z.array(z.int().nonnegative().max(MOST_GAMES)) });
export const letterSchema = z.union([z.object({ lines: z.array(z.string()) }), z.object({ error: z.string() })]);

export type Notice = z.infer<typeof noticeSchema>;
export type Letter = z.infer<typeof letterSchema>;

const SCRIPTS = {
  open: `return redis.call('SET', KEYS[1], ARGV[1], 'PX', ${LIFE_MILLISECONDS})`,
  isOpen: `return redis.call('EXISTS', KEYS[1])`,
  post: `
    if redis.call('EXISTS', KEYS[1]) == 0 then return 0 end
    redis.call('RPUSH', KEYS[2], ARGV[1])
    return redis.call('PEXPIRE', KEYS[2], ${LIFE_MILLISECONDS})`,
  collect: `
    if redis.call('PEXPIRE', KEYS[1], ${LIFE_MILLISECONDS}) == 0 then return false end
    local letters = redis.call('LRANGE', KEYS[2], 0, 15)
    redis.call('LTRIM', KEYS[2], #letters, -1)
    return letters`,
};

/** A run's place on Redis: the notice that its coordinator keeps up, and the letters that workers send back. */
export class Mailbox {
  readonly #client: Redis;
  readonly #keys: readonly [notice: string, letters: string];

  constructor(client: Redis, run: string) {
    this.#client = client;
    this.#keys = [`${QUEUE}:${run}:notice`, `${QUEUE}:${run}:letters`];
  }

  async open(notice: Notice): Promise<void> {
    await this.#run('open', JSON.stringify(notice));
  }

  async isOpen(): Promise<boolean> {
    return (await this.#run('isOpen')) === 1;
  }

  readNotice(): Promise<string | null> {
    return this.#client.get(this.#keys[0]);
  }

  /** Returns whether anyone is still collecting. */
  async post(letter: Letter): Promise<boolean> {
    return (await this.#run('post', JSON.stringify(letter))) === 1;
  }

  /** Takes some letters and keeps the notice up. Gives `null` if that has lapsed. */
  collect(): Promise<string[] | null> {
    return this.#run('collect') as Promise<string[] | null>;
  }

  async close(): Promise<void> {
    await this.#client.del(...this.#keys);
  }

  #run(script: keyof typeof SCRIPTS, ...values: string[]): Promise<unknown> {
    return this.#client.eval(SCRIPTS[script], this.#keys.length, ...this.#keys, ...values);
  }
}
