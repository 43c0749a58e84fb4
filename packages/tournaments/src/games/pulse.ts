/** In place of a game or a seat. */
export const NOBODY = -1;
/** In place of a game, while players' modules are loaded. */
export const LOADING = -2;
/** The most games that a thread may have under way. */
export const MOST_AT_ONCE = 1024;

const [GAME, SEAT, RUNNER] = [0, 1, 2];

/** What a thread is doing. */
export interface Activity {
  readonly game: number;
  /** Whose code is running, or ran last: a seat, `NOBODY`, or a `bystander`. */
  readonly runner: number;
}

/** Stands for a player whose code runs although it has no seat in the game. Applied to that, gives the player back. */
export function bystander(player: number): number {
  return -2 - player;
}

export function overBudget(seconds: number): string {
  return `It used more than its ${seconds} s.`;
}

/** Shows what a thread is doing, in shared memory, which can be read while the thread hangs and after it has died. */
export class Pulse {
  readonly cells: Int32Array;
  /** Hears of each new runner before its code runs. */
  onRunner: ((activity: Activity) => void) | undefined;
  /** Where several games are under way at once, their numbers. No one seat is then being waited for. */
  overlapping: Set<number> | undefined;

  constructor(cells: Int32Array = new Int32Array(new SharedArrayBuffer(12)).fill(NOBODY)) {
    this.cells = cells;
  }

  get game(): number {
    return Atomics.load(this.cells, GAME);
  }

  /** The one that the game has called last, and so is waiting for. */
  get seat(): number {
    return Atomics.load(this.cells, SEAT);
  }

  get runner(): number {
    return Atomics.load(this.cells, RUNNER);
  }

  begin(game: number): void {
    this.acting(NOBODY);
    this.cells[GAME] = game;
  }

  readonly acting = (seat: number): void => {
    this.running(seat);
    this.cells[SEAT] = seat;
  };

  /** For code that nobody is waiting for, such as a timer's. */
  running(runner: number): void {
    const { cells, onRunner } = this;
    if (onRunner && runner !== cells[RUNNER]) {
      cells[RUNNER] = NOBODY;
      onRunner({ game: cells[GAME]!, runner });
    }
    cells[RUNNER] = runner;
  }

  /** As `running`, in what may be another game. */
  runningIn(game: number, runner: number): void {
    if (game !== this.cells[GAME]) this.begin(game);
    this.running(runner);
  }
}
