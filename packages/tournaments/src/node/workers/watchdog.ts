import type { Worker } from 'node:worker_threads';
import { type Activity, LOADING, MOST_AT_ONCE, NOBODY, type Pulse } from '../../games/pulse.ts';

const TICK_MILLISECONDS = 20;
/** A longer gap means that this process was held up, for which no player should pay. */
const LONGEST_TICK_SECONDS = 0.1;
/** A module may take this long to load, or the time budget if that is more. */
const LOADING_SECONDS = 60;

/** What a player has used, or may use, in one game. */
interface Usage {
  readonly seconds: number;
  readonly megabytes: number;
}

/** One look at a thread. The meters are the clock, the thread's time with nothing to run, and the process's size. */
export interface Reading extends Activity, Usage {
  /** The one that the game is waiting for. */
  readonly seat: number;
  readonly idleSeconds: number;
}

export type Overrun = (activity: Activity, resource: keyof Usage, budget: number) => void;

/**
 * Charges running time and memory to whoever's code is running when it looks, and idle time to whoever is being waited
 * for. Each has an account of its own, so a slow player cannot leave its partner holding the clock.
 */
export class Accounts {
  /** Seconds. It is known once there is a tournament. */
  timeBudget = 0;
  readonly #memoryBudget: number;
  readonly #onOverrun: Overrun;
  /** By game and then by runner, the latest game last. */
  readonly #used = new Map<number, Map<number, Usage>>();
  #last: Reading | undefined;

  constructor(memoryBudget: number, onOverrun: Overrun) {
    this.#memoryBudget = memoryBudget;
    this.#onOverrun = onOverrun;
  }

  sample(now: Reading): void {
    const last = this.#last;
    this.#last = now;
    if (now.game !== last?.game) {
      // What goes on between games starts afresh each time.
      if (now.game < 0) this.#used.delete(now.game);
      return;
    }
    const elapsed = now.seconds - last.seconds;
    const charged = Math.min(elapsed, LONGEST_TICK_SECONDS);
    const idle = elapsed > 0 ? charged * Math.min(1, (now.idleSeconds - last.idleSeconds) / elapsed) : 0;
    this.#charge(now.game, now.runner, charged - idle, now.megabytes - last.megabytes);
    this.#charge(now.game, now.seat, idle, 0);
  }

  #charge(game: number, runner: number, moreSeconds: number, moreMegabytes: number): void {
    if (runner === NOBODY) return;
    const accounts = this.#used.get(game) ?? new Map<number, Usage>();
    this.#used.delete(game);
    if (this.#used.set(game, accounts).size > MOST_AT_ONCE) this.#used.delete(this.#used.keys().next().value!);
    const before = accounts.get(runner) ?? { seconds: 0, megabytes: 0 };
    const used = { seconds: before.seconds + moreSeconds, megabytes: Math.max(0, before.megabytes + moreMegabytes) };
    accounts.set(runner, used);
    const budget =
      game === LOADING || this.timeBudget === 0
        ? { seconds: Math.max(LOADING_SECONDS, this.timeBudget), megabytes: Infinity }
        : { seconds: this.timeBudget, megabytes: this.#memoryBudget };
    const resource = (['megabytes', 'seconds'] as const).find((name) => used[name] > budget[name]);
    if (resource) this.#onOverrun({ game, runner }, resource, budget[resource]);
  }
}

export function megabytesHeld(): number {
  return process.memoryUsage.rss() / 2 ** 20;
}

/** Keeps the accounts of a thread, through its pulse, for as long as the process lives. */
export function watch(thread: Worker, pulse: Pulse, accounts: Accounts): void {
  setInterval(() => {
    // Deno does not measure it.
    const idleSeconds = (thread.performance?.eventLoopUtilization?.()?.idle ?? 0) / 1000;
    const meters = { seconds: performance.now() / 1000, idleSeconds, megabytes: megabytesHeld() };
    const { game, seat, runner } = pulse;
    // If the thread moved on between the readings, the seat may be the next game's.
    if (game === pulse.game) accounts.sample({ game, seat, runner, ...meters });
  }, TICK_MILLISECONDS);
}
