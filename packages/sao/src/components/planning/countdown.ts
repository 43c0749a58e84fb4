import type { Time } from '@counteroffer/core';
import type { NegotiatorContext, State } from '../../mechanism/negotiator.ts';
import { hasDeadline } from '../../mechanism/settings.ts';

/**
 * A session without a deadline is paced as one of this many steps, or of its expected length if that is less. Its last
 * offer can be made again and again.
 */
const NOMINAL_STEPS = 200;
/** A turn to come is taken to last this many times as long as the recent ones. */
const SLOWDOWN = 1.5;
/** It is also taken to last at least this share of the time limit, since a pause can follow the quickest of turns. */
const SHORTEST_TURN = 0.005;
/** How much of a slow turn is still remembered one turn later. */
const MEMORY = 0.8;

/** How far a session has gone and how many chances are left, by steps and by seconds. */
export class Countdown {
  /** The relative time, or a stand-in for it where there is no deadline. It is never 0. */
  progress = 0;
  /** The progress on the party's next turn. */
  next = 0;
  /** The progress on the last turn of the session. */
  readonly last: number;
  /** How many offers, this turn's included, can still be accepted by everyone. */
  offersLeft = Infinity;
  readonly #hasDeadline: boolean;
  readonly #timeLimit: number;
  #nSteps: number;
  #now: Time | undefined;
  /** The steps from one of the party's turns to the next, once that is known. */
  #stride: number | undefined;
  #settlesWithinStep = true;
  #secondsPerTurn = 0;

  constructor({ nSteps, timeLimit }: Pick<NegotiatorContext, 'nSteps' | 'timeLimit'>) {
    this.#hasDeadline = hasDeadline({ nSteps, timeLimit });
    this.#nSteps = this.#hasDeadline ? nSteps : NOMINAL_STEPS;
    this.#timeLimit = timeLimit;
    this.last = timeLimit < Infinity ? 1 : 1 - 1 / (nSteps + 1);
  }

  /** To be called on each of the party's turns. */
  tick(state: State): void {
    const { step, relativeTime } = state;
    // Only relative time tells of the expected length.
    if (!this.#hasDeadline) this.#nSteps = Math.min(this.#nSteps, Math.round((step + 1) / relativeTime) - 1);
    const left = Math.min(this.#leftBySteps(state), this.#leftBySeconds(state));
    this.offersLeft = Math.max(left, this.#hasDeadline ? 0 : 1);
    this.progress = Math.max(relativeTime, this.#hasDeadline ? 1e-9 : Math.min(1, (step + 1) / (NOMINAL_STEPS + 1)));
    this.next = Math.min(1, this.progress * (1 + (this.#stride ?? 1) / (step + 1)));
    this.#now = state;
  }

  /** About how many offers the party has in the whole session, at the pace at which those that are left are counted. */
  get offersInAll(): number {
    const bySeconds = this.#timeLimit < Infinity ? this.#timeLimit / this.#turnSeconds : Infinity;
    return Math.max(1, this.offersLeft, Math.min(this.#nSteps / (this.#stride ?? 1), bySeconds));
  }

  /** Whether the deadline in steps leaves the party no turn after this one. */
  get isLastTurn(): boolean {
    return this.#hasDeadline && this.#now!.step + (this.#stride ?? 1) >= this.#nSteps;
  }

  /** The time at a later progress, if the session keeps its pace. */
  timeAt(progress: number): Time {
    const { step, elapsed, relativeTime } = this.#now!;
    const ratio = Math.max(1, progress / this.progress);
    return { step: (step + 1) * ratio - 1, elapsed: elapsed * ratio, relativeTime: relativeTime * ratio };
  }

  /**
   * Only the first mover's offer is settled in the step in which it is made, and only if making it counts as accepting
   * it. A negotiator is not told the rules, which may also draw the order or make each turn a step, so its turns tell.
   */
  #leftBySteps({ step, offer, nAcceptances }: State): number {
    const before = this.#now?.step ?? step;
    if (step > before) this.#stride = Math.min(this.#stride ?? Infinity, step - before);
    else if (offer !== null) this.#settlesWithinStep = false;
    if (offer !== null && nAcceptances === 0) this.#settlesWithinStep = false;
    const stride = this.#stride ?? 1;
    const stepsToSettle = Math.max(stride - 1, this.#settlesWithinStep ? 0 : 1);
    return Math.floor((this.#nSteps - 1 - stepsToSettle - step) / stride) + 1;
  }

  #leftBySeconds({ elapsed }: State): number {
    const limit = this.#timeLimit;
    if (limit === Infinity) return Infinity;
    this.#secondsPerTurn = Math.max(elapsed - (this.#now?.elapsed ?? 0), MEMORY * this.#secondsPerTurn);
    return Math.floor((limit - elapsed) / this.#turnSeconds);
  }

  get #turnSeconds(): number {
    return Math.max(SLOWDOWN * this.#secondsPerTurn, SHORTEST_TURN * this.#timeLimit);
  }
}
