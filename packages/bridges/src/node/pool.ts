import { AsyncResource } from 'node:async_hooks';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { stopBlockingConnections } from './blocking-connection.ts';
import { Connection, keyOf, type Launch } from './connection.ts';

/** A process serves many players, so its streams must not run in the name of the one that first needed it. */
const connect = AsyncResource.bind((launch: Launch) => new Connection(launch));

/** The processes of one command. Each plays one game at a time, so that a crash costs no other game. */
class Pool {
  readonly #launch: Launch;
  #idle: Connection[] = [];
  #nLent = 0;
  readonly #queue: {
    readonly most: number;
    readonly resolve: (connection: Connection) => void;
    readonly reject: (error: unknown) => void;
  }[] = [];

  constructor(launch: Launch) {
    this.#launch = launch;
  }

  /** Waits its turn while `most` are playing. First come, first served, so no two sessions wait for each other. */
  borrow(most: number): Promise<Connection> {
    return new Promise((resolve, reject) => {
      this.#queue.push({ most, resolve, reject });
      this.#serve();
    });
  }

  giveBack(connection: Connection): void {
    this.#nLent--;
    this.#idle.push(connection);
    this.#serve();
  }

  stopIdle(): void {
    for (const connection of this.#idle.splice(0)) connection.fail('It has been stopped.');
  }

  #serve(): void {
    this.#idle = this.#idle.filter(({ isUsable }) => isUsable);
    while (this.#queue[0] !== undefined && this.#nLent < this.#queue[0].most) {
      const { resolve, reject } = this.#queue.shift()!;
      try {
        resolve(this.#idle.pop() ?? connect(this.#launch));
        this.#nLent++;
      } catch (error) {
        reject(error);
      }
    }
  }
}

const pools = new Map<string, Pool>();

/** Agents of one host share its processes, since starting one takes seconds. */
export function poolFor(launch: Launch): Pool {
  const key = keyOf(launch);
  if (!pools.has(key)) pools.set(key, new Pool(launch));
  return pools.get(key)!;
}

/**
 * Stops every program that is not in a game, so that the next game starts it anew, as after an edit. A script need not
 * call it: programs never keep it from ending, and end with it. Foreign inverters that have been built stop answering.
 */
export function stopPrograms(): void {
  checkStrayOptions('stopPrograms', arguments, 0);
  for (const pool of pools.values()) pool.stopIdle();
  stopBlockingConnections();
}
