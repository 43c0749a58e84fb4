import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkChoice, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Checkpoint, Moment } from '../checkpoints/checkpoint.ts';
import { Recorder } from '../checkpoints/recorder.ts';
import { Replay } from '../checkpoints/replay.ts';
import { checkpointOf, countJoins, historyOf } from '../checkpoints/save.ts';
import { checkSignal, driveAsync, tearDownParties } from '../mechanism/async-driver.ts';
import { checkUfunChange } from '../mechanism/changes.ts';
import type { Data } from '../mechanism/data.ts';
import { STATUS_OF, type Status } from '../mechanism/ending.ts';
import { checkMove } from '../mechanism/moves.ts';
import type { State } from '../mechanism/negotiator.ts';
import type { AbortOptions, AsyncParty, SessionOptions } from '../mechanism/options.ts';
import { isOutside, refuseOutside } from '../mechanism/outside.ts';
import type { AlternatingOffers } from '../mechanism/protocol.ts';
import type { NegotiationResult, Offer } from '../mechanism/result.ts';
import { admitting, WAITER, type Waiter } from '../mechanism/seat-hooks.ts';
import { checkCompany, type Seat, seatOf, settingsOf } from '../mechanism/settings.ts';
import type { TalkingMove } from '../mechanism/with-data.ts';

/** A negotiation that is run a turn or a step at a time. Methods that return a boolean tell whether it still runs. */
export class Session<O extends Outcome = Outcome, D = Data> {
  readonly #recorder: Recorder<O>;
  readonly #protocol: AlternatingOffers<O>;

  /** @internal */
  constructor(recorder: Recorder<O>) {
    this.#recorder = recorder;
    this.#protocol = recorder.runner.protocol;
  }

  get status(): Status | 'running' {
    const { reason } = this.#protocol;
    return reason === undefined ? 'running' : STATUS_OF[reason];
  }

  /** The index of the party that moves next. */
  get party(): number {
    return this.#protocol.party;
  }

  /** What that party would see now. */
  get state(): State<O, D> {
    return this.#protocol.state() as State<O, D>;
  }

  /** How often in a row that party has answered 'wait'. */
  get waits(): number {
    return this.#protocol.waits;
  }

  /** The offers so far, as a new array. */
  get offers(): Offer<O, D>[] {
    return this.#protocol.offers.map((offer) => ({ ...offer }) as Offer<O, D>);
  }

  /** `null` until the session is over. */
  get result(): NegotiationResult<O, D> | null {
    return this.#recorder.runner.result as NegotiationResult<O, D> | null;
  }

  /** @internal Whether a turn is under way. */
  get isBusy(): boolean {
    return this.#recorder.isBusy;
  }

  /** @internal */
  get waiter(): Waiter | undefined {
    return (this.#recorder.runner.negotiators[this.party] as { [WAITER]?: Waiter } | undefined)?.[WAITER];
  }

  /** Lets one party respond and, if it rejects, propose. */
  turn(): boolean {
    this.#expectNegotiator();
    return this.#recorder.turn();
  }

  /** Plays to the end of the current step, or until a party waits. */
  step(): boolean {
    const protocol = this.#protocol;
    const { step } = protocol;
    while (this.turn()) if (protocol.step !== step || protocol.waits > 0) return true;
    return false;
  }

  /** Plays to the end. */
  run(): NegotiationResult<O, D> {
    checkStrayOptions('run', arguments, 0);
    while (this.turn());
    return this.result!;
  }

  /** As `turn`, for a negotiator that may answer with promises. */
  async turnAsync(): Promise<boolean> {
    checkStrayOptions('turnAsync', arguments, 0);
    this.#expectNegotiator();
    return this.#recorder.turnAsync();
  }

  /** As `step`, for negotiators that may answer with promises. */
  async stepAsync(): Promise<boolean> {
    checkStrayOptions('stepAsync', arguments, 0);
    const protocol = this.#protocol;
    const { step } = protocol;
    while (await this.turnAsync()) if (protocol.step !== step || protocol.waits > 0) return true;
    return false;
  }

  /** As `run`, for negotiators that may answer with promises. */
  async runAsync(options: AbortOptions = {}): Promise<NegotiationResult<O, D>> {
    checkStrayOptions('runAsync', arguments, 1);
    checkOptions('session.runAsync', options, ['signal']);
    const cancel = () => this.#recorder.stop('cancelled');
    await driveAsync(() => this.turnAsync(), cancel, checkSignal(options.signal));
    return this.result!;
  }

  /**
   * Plays until an `outside()` party is to move, starts its turn's clock and returns what it sees; `null` once the
   * session is over. Calling it again during that turn checks the deadlines.
   */
  advance(): State<O, D> | null {
    while (!isOutside(this.#mover.strategy) && this.#recorder.turn());
    return this.#recorder.open() ? this.state : null;
  }

  /** As `advance`, among negotiators that may answer with promises. */
  async advanceAsync(): Promise<State<O, D> | null> {
    while (!isOutside(this.#mover.strategy) && (await this.#recorder.turnAsync()));
    await this.#recorder.setUp();
    if (this.#recorder.open()) return this.state;
    await tearDownParties(this.#recorder.runner);
    return null;
  }

  /**
   * Moves for the party whose turn it is, without asking its negotiator. An invalid move throws and changes nothing;
   * a late one is discarded.
   */
  play(move: TalkingMove<O, D>): boolean {
    if (this.status !== 'running') return false;
    const { space } = this.#recorder.runner.settings;
    return this.#recorder.play(checkMove(move, space, this.#protocol.phase === 'respond'));
  }

  /** Adds a party, which moves last, and returns its index. After the first turn, that needs `dynamicEntry`. */
  join(party: AsyncParty<O, D>): number {
    checkStrayOptions('join', arguments, 1);
    const index = this.#protocol.roster.seats.length;
    admitting([party], () => this.#recorder.join(this.#seatFor(party)));
    return index;
  }

  /** Takes a party out and clears the table. With fewer than two left, the session ends. */
  leave(party: number): boolean {
    checkStrayOptions('leave', arguments, 1);
    if (this.status !== 'running') return false;
    return this.#recorder.leave(checkChoice('The party that leaves', party, this.#protocol.roster.order));
  }

  /**
   * Gives a party another ufun over the same space, and tells its negotiator through `onUfunChange`. Without that
   * callback, this throws and nothing changes.
   */
  setUfun(party: number, ufun: Ufun<O>): boolean {
    checkStrayOptions('setUfun', arguments, 2);
    if (this.status !== 'running') return false;
    checkUfunChange(party, ufun, this.#protocol, this.#recorder.runner.negotiators);
    return this.#recorder.setUfun(party, ufun);
  }

  /** Ends the session with no agreement, also from an observer or while an answer is awaited. */
  cancel(): void {
    this.#recorder.stop('cancelled');
  }

  /** Saves the session as it is after its last whole turn, or as it was at an earlier moment. See `resumeSession`. */
  checkpoint(moment?: Moment): Checkpoint {
    checkStrayOptions('checkpoint', arguments, 1);
    return checkpointOf(this.#recorder, moment);
  }

  /** A session of its own, with new negotiators and no observer, that goes on from now or from an earlier moment. */
  fork(moment?: Moment): Session<O, D> {
    checkStrayOptions('fork', arguments, 1);
    const history = historyOf(this.#recorder, moment);
    const { settings } = this.#recorder.runner;
    const seats = this.#recorder.seatsAsJoined.slice(0, settings.seats.length + countJoins(history.log));
    return new Session(
      new Replay({ ...settings, seats, onEvent: undefined }, history, this.#recorder.laterUfuns).run(),
    );
  }

  get #mover(): Seat<O> {
    return this.#protocol.roster.seats[this.party]!;
  }

  #seatFor(party: AsyncParty<O, D>): Seat<O> {
    const { rules, space } = this.#recorder.runner.settings;
    const { roster, hasStarted, step, elapsed } = this.#protocol;
    const refuse = (why: string) => new CounterofferError('invalid-option', `The party cannot join: ${why}.`);
    if (this.status !== 'running') throw refuse('the session is over');
    if (hasStarted && !rules.dynamicEntry) throw refuse('the session has started, and dynamicEntry is off');
    const seat = seatOf(party as AsyncParty<O, unknown> as AsyncParty<O>, roster.seats.length, rules, space);
    if (seat.nSteps <= step || seat.timeLimit <= elapsed) throw refuse('its deadline has passed');
    checkCompany([...roster.order.map((present) => roster.seats[present]!), seat], rules);
    return seat;
  }

  #expectNegotiator(): void {
    if (this.#protocol.reason === undefined) refuseOutside(this.#mover, this.party);
  }
}

/** Sets up a negotiation without running it. */
export function createSession<O extends Outcome, D extends Data = Data>(options: SessionOptions<O, D>): Session<O, D>;
export function createSession<O extends Outcome>(options: SessionOptions<O>): Session<O> {
  checkStrayOptions('createSession', arguments, 1);
  return new Session(new Recorder(admitting(options?.parties, () => settingsOf(options))));
}
