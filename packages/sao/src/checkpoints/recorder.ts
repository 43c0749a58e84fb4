import { CounterofferError, type Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { settleAsync, setUpParties, tearDownParties, turnAsync } from '../mechanism/async-driver.ts';
import { changeUfun, seatNewcomer } from '../mechanism/changes.ts';
import type { Data } from '../mechanism/data.ts';
import { proposalOf, responseOf } from '../mechanism/moves.ts';
import type { MoveWithData } from '../mechanism/negotiator.ts';
import type { Interruption } from '../mechanism/protocol.ts';
import { SHARED } from '../mechanism/seat-hooks.ts';
import type { Seat, Settings } from '../mechanism/settings.ts';
import { Stopwatch } from '../mechanism/stopwatch.ts';
import { type Answer, TurnRunner } from '../mechanism/turn-runner.ts';
import { isMoveWithData, type TalkingMove } from '../mechanism/with-data.ts';
import type { LogEntry } from './checkpoint.ts';

/** Notes its readings and, during a replay, takes them from the log. */
class LoggedStopwatch extends Stopwatch {
  readings: number[] | undefined;
  script: readonly number[] | undefined;

  override read(): number {
    if (this.script !== undefined) this.pauseAt(this.script[this.readings?.length ?? 0] ?? this.peek());
    const reading = this.script === undefined ? super.read() : this.peek();
    this.readings?.push(reading);
    return reading;
  }
}

/** Plays a session one action at a time, and keeps the log from which the same actions can be played again. */
export class Recorder<O extends Outcome> {
  readonly runner: TurnRunner<O>;
  readonly stopwatch: LoggedStopwatch;
  /** `undefined` once a controller has a seat, as such a session cannot be replayed alone. */
  log: LogEntry[] | undefined;
  /** The ufun of each 'setUfun' in the log. */
  readonly laterUfuns: Ufun<O>[] = [];
  isBusy = false;
  /** Whether some of the log may come from an engine with other arithmetic. */
  isForeign = false;
  #entry: LogEntry | undefined;
  /** The seats whose ufuns have changed, as they joined. */
  readonly #originals: Seat<O>[] = [];

  constructor(settings: Settings<O>) {
    this.stopwatch = new LoggedStopwatch(settings.clock);
    this.log = settings.seats.some(({ strategy }) => SHARED in strategy) ? undefined : [];
    this.runner = new TurnRunner(settings, this.stopwatch);
  }

  /** Everyone who has ever joined, with the ufun that it then had. */
  get seatsAsJoined(): Seat<O>[] {
    return this.runner.protocol.roster.seats.map((seat, party) => this.#originals[party] ?? seat);
  }

  /** The log, with the action under way if its moves are made: an observer may save a session as it hears of them. */
  entries(): LogEntry[] | undefined {
    return this.log && [...this.log, ...(this.isBusy ? this.#unlogged() : [])];
  }

  turn(): boolean {
    return this.#act('turn', this.runner.protocol.party, undefined, playTurn);
  }

  async turnAsync(): Promise<boolean> {
    if (!this.#begin('turn', this.runner.protocol.party, undefined))
      return tearDownParties(this.runner).then(() => false);
    try {
      return await turnAsync(this.runner);
    } finally {
      this.#finish();
    }
  }

  /** For an action that is not awaited itself. It leaves nothing in the log. */
  async setUp(): Promise<void> {
    if (this.isBusy || this.runner.unprepared.length === 0) return;
    [this.isBusy, this.#entry] = [true, undefined];
    try {
      await setUpParties(this.runner);
      await settleAsync(this.runner);
    } finally {
      this.#finish();
    }
  }

  /** Starts the turn's clock, or finds that it has run out. */
  open(): boolean {
    return this.#act('open', this.runner.protocol.party, undefined, (runner) => runner.open() || runner.settle());
  }

  /** Plays a valid move in place of the negotiator. */
  play(move: TalkingMove<O>): boolean {
    return this.#act('play', this.runner.protocol.party, move as Data, (runner) => {
      if (runner.open() && (runner.protocol.phase === 'propose' || runner.takeResponse(responseOf(move)))) {
        runner.takeProposal(proposalOf(move));
      }
      return runner.settle();
    });
  }

  join(seat: Seat<O>): void {
    const party = this.runner.protocol.roster.seats.length;
    this.#act('join', party, undefined, (runner) => {
      seatNewcomer(runner, seat);
      if (SHARED in seat.strategy) this.log = undefined;
      return runner.settle();
    });
  }

  leave(party: number): boolean {
    return this.#act('leave', party, undefined, (runner) => {
      runner.protocol.leave(party);
      return runner.settle();
    });
  }

  /** Plays a change that has been checked. */
  setUfun(party: number, ufun: Ufun<O>): boolean {
    return this.#act('setUfun', party, undefined, (runner) => {
      this.laterUfuns.push(ufun);
      this.#originals[party] ??= runner.protocol.roster.seats[party]!;
      changeUfun(runner, party, ufun);
      return runner.settle();
    });
  }

  /**
   * The one action that may come in the middle of another. Returns whether the session was running. In a replay,
   * `rejection` is what was sent in the turn that it cut short.
   */
  stop(reason: Interruption, elapsed?: number, rejection?: MoveWithData): boolean {
    if (rejection !== undefined) this.runner.protocol.send(rejection);
    if (!this.runner.interrupt(reason, elapsed)) return false;
    if (this.isBusy) return true;
    this.log?.push(this.#stopEntry(reason, [rejection]));
    this.runner.settle();
    return true;
  }

  #act(
    action: LogEntry['action'],
    party: number,
    given: Data | undefined,
    act: (runner: TurnRunner<O>) => boolean,
  ): boolean {
    if (!this.#begin(action, party, given)) return false;
    try {
      return act(this.runner);
    } finally {
      this.#finish();
    }
  }

  #begin(action: LogEntry['action'], party: number, given: Data | undefined): boolean {
    if (this.isBusy) {
      throw new CounterofferError(
        'invalid-option',
        'The session is in the middle of a turn. Until that is over, it can only be read, saved or cancelled.',
      );
    }
    const { runner } = this;
    if (runner.protocol.reason !== undefined) return false;
    this.isBusy = true;
    if (this.log === undefined) return true;
    // A resumed session's time stands still until now.
    if (runner.protocol.hasStarted && this.stopwatch.script === undefined) this.stopwatch.start();
    const [clock, answers]: [number[], Answer<O>[]] = [[], []];
    this.stopwatch.readings = clock;
    runner.noteAnswersIn(answers);
    const entry = { action, step: runner.protocol.step, party, clock, answers: answers as Data[] };
    this.#entry = given === undefined ? entry : { ...entry, given };
    return true;
  }

  #finish(): void {
    this.isBusy = false;
    this.log?.push(...this.#unlogged());
    this.runner.noteAnswersIn(undefined);
  }

  /** What the action under way has to show so far. */
  #unlogged(): LogEntry[] {
    const entries = this.#entry !== undefined && this.#hasHappened(this.#entry) ? [this.#entry] : [];
    if (this.runner.interruption === undefined) return entries;
    const cutShort = entries.length === 0 ? this.#entry?.answers : undefined;
    return [...entries, this.#stopEntry(this.runner.interruption, cutShort ?? [])];
  }

  /** A refused party leaves no trace, and neither does a turn that is not yet answered, or was stopped before that. */
  #hasHappened({ action, party, answers }: LogEntry): boolean {
    const { protocol, interruption } = this.runner;
    if (action === 'join') return party < protocol.roster.seats.length;
    if (action === 'leave' || action === 'setUfun') return true;
    if (interruption === undefined && (!this.isBusy || protocol.reason !== undefined)) return true;
    return answers.some((answer) => answer !== 'reject' && answer !== 'callbackFault' && !isRejectionWithData(answer));
  }

  #stopEntry(reason: Interruption, cutShort: readonly unknown[]): LogEntry {
    const { step, party, elapsed } = this.runner.protocol;
    return {
      action: 'stop',
      step,
      party,
      clock: [elapsed],
      given: reason,
      answers: cutShort.filter(isRejectionWithData) as Data[],
    };
  }
}

export function isRejectionWithData(answer: unknown): boolean {
  return isMoveWithData(answer) && answer.move === 'reject';
}

function playTurn<O extends Outcome>(runner: TurnRunner<O>): boolean {
  return runner.turn();
}
