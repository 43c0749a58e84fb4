import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { Seat } from './settings.ts';

/** Who takes part, in which order, and the limits that they bring. A party keeps its index for good. */
export class Roster<O extends Outcome> {
  /** Everyone who has ever joined. */
  readonly seats: Seat<O>[];
  /** The indices of those present, in turn order. */
  order: number[];
  /** The tightest limits among those present. */
  nSteps = Infinity;
  timeLimit = Infinity;
  /** Whether a limit or a discount of someone present goes by seconds. */
  countsSeconds = false;
  /** Whether someone present has a private constraint. */
  hasConstraints = false;
  #position = 0;

  constructor(seats: readonly Seat<O>[]) {
    this.seats = [...seats];
    this.order = seats.map((_, party) => party);
    this.#tighten();
  }

  get mover(): number {
    return this.order[this.#position]!;
  }

  /** Moves on to the next party. Returns whether that begins a new round. */
  advance(): boolean {
    if (++this.#position < this.order.length) return false;
    this.#position = 0;
    return true;
  }

  add(seat: Seat<O>): void {
    this.order.push(this.seats.push(seat) - 1);
    this.#tighten();
  }

  setUfun(party: number, ufun: Ufun<O>): void {
    this.seats[party] = { ...this.seats[party]!, ufun };
    this.#tighten();
  }

  /** If the mover is removed, `advance` comes to the party that was after it. */
  remove(party: number): void {
    const position = this.order.indexOf(party);
    this.order.splice(position, 1);
    if (position <= this.#position) this.#position--;
    this.#tighten();
  }

  /** Turns the order so that rounds begin with that party, and gives it the turn. */
  startWith(party: number): void {
    const position = this.order.indexOf(party);
    this.order = [...this.order.slice(position), ...this.order.slice(0, position)];
    this.#position = 0;
  }

  /** The first party whose own limit is the tightest, or `null` if the shared one is. */
  ownerOf(limit: 'nSteps' | 'timeLimit', shared: number): number | null {
    return this[limit] < shared ? this.order.find((party) => this.seats[party]![limit] === this[limit])! : null;
  }

  #tighten(): void {
    this.nSteps = Infinity;
    this.timeLimit = Infinity;
    this.countsSeconds = false;
    this.hasConstraints = false;
    for (const party of this.order) {
      const seat = this.seats[party]!;
      this.nSteps = Math.min(this.nSteps, seat.nSteps);
      this.timeLimit = Math.min(this.timeLimit, seat.timeLimit);
      this.countsSeconds ||= countsSeconds(seat);
      this.hasConstraints ||= seat.ufun.constraints.length > 0;
    }
  }
}

function countsSeconds<O extends Outcome>({ timeLimit, turnTimeLimit, ufun }: Seat<O>): boolean {
  if (timeLimit < Infinity || turnTimeLimit < Infinity) return true;
  return ufun.discounts.some(({ factor }) => factor !== 'step' && factor !== 'relativeTime');
}
