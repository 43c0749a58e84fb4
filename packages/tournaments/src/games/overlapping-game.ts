import { NOBODY, type Pulse } from './pulse.ts';

const CHECK_MILLISECONDS = 100;

function idleSeconds(): number {
  // Other runtimes do not measure it.
  return (
    (process.versions.bun || process.versions.deno ? performance.now() : performance.eventLoopUtilization().idle) / 1000
  );
}

/**
 * One of several games that are under way on a thread. The watchdog sees only whose code runs, so the time that this game
 * spends waiting is charged here, by a clock that stands still while any game keeps the thread busy.
 */
export class OverlappingGame {
  /** The one that the game has called last. */
  seat = NOBODY;
  /** Whether that seat has kept the game waiting for longer than its budget. */
  isOverdue = false;
  readonly #game: number;
  readonly #pulse: Pulse;
  readonly #stopper = new AbortController();
  readonly #waited: number[] = [];
  #chargedUntil = idleSeconds();

  constructor(game: number, pulse: Pulse) {
    this.#game = game;
    this.#pulse = pulse;
    pulse.overlapping?.add(game);
  }

  /** Tells a game that has been given up to stop. */
  get signal(): AbortSignal {
    return this.#stopper.signal;
  }

  readonly acting = (seat: number): void => {
    if (this.isOverdue || this.signal.aborted) return;
    this.#charge();
    this.seat = seat;
    this.#pulse.runningIn(this.#game, seat);
  };

  /** Settles as the game does, or with nothing once it is overdue. */
  async within<T>(seconds: number, playing: Promise<T>): Promise<T | undefined> {
    let timer: ReturnType<typeof setInterval> | undefined;
    const overrun = new Promise<undefined>((resolve) => {
      timer = setInterval(() => {
        this.isOverdue = this.#charge() > seconds;
        if (this.isOverdue) resolve(undefined);
      }, CHECK_MILLISECONDS);
    });
    try {
      return await Promise.race([playing, overrun]);
    } finally {
      clearInterval(timer);
    }
  }

  close(): void {
    this.#pulse.overlapping?.delete(this.#game);
    this.#pulse.runningIn(NOBODY, NOBODY);
    this.#stopper.abort();
  }

  /** Returns how long the awaited seat has been waited for in all. */
  #charge(): number {
    const [since, now] = [this.#chargedUntil, idleSeconds()];
    this.#chargedUntil = now;
    if (this.seat === NOBODY) return 0;
    this.#waited[this.seat] = (this.#waited[this.seat] ?? 0) + now - since;
    return this.#waited[this.seat]!;
  }
}
