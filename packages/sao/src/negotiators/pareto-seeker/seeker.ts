import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { ConcessionRange } from '../../components/concession-range.ts';
import type { OfferObserver, PartContext } from '../../components/part.ts';
import { Countdown } from '../../components/planning/countdown.ts';
import { PayoffScale } from '../../components/planning/payoff-scale.ts';
import type { OfferState, State } from '../../mechanism/negotiator.ts';
import { Outlook } from './outlook.ts';

/** This share of the way down goes evenly with time, which keeps partners moving that only answer concessions. */
const STEADY_SHARE = 0.5;
/** The rest comes late, by this power of time, when a partner that concedes by itself has shown it. */
const LATENESS = 12;
/** A discount hurries the way down, to `HASTE · cost^HASTE_POWER` of it: all of it once a tenth of the stake is gone. */
const HASTE = 5;
const HASTE_POWER = 0.7;
/** A partner that has not moved may yet. At the start, it is given credit for this share of the way to the best. */
const OPTIMISM = 0.8;
/** Over this many last offers, the target gives up on forecasts and falls to what is assured. */
const CLOSING_OFFERS = 4;

/** What a party will do on one turn. Utilities are undiscounted. */
interface Position {
  readonly step: number;
  readonly leastOffered: number;
  readonly leastAccepted: number;
  /** Whether no deal now is worth more than anything that waiting may bring. */
  readonly isHopeless: boolean;
}

/** The decisions of `paretoSeeker` in one session. */
export class Seeker implements OfferObserver {
  readonly #ufun: Ufun;
  readonly #room: ConcessionRange<Outcome>;
  readonly #countdown: Countdown;
  readonly #outlook: Outlook;
  readonly #nParties: number;
  #position: Position | undefined;

  constructor(context: PartContext) {
    this.#ufun = context.ufun;
    this.#nParties = context.nParties;
    this.#room = new ConcessionRange(context);
    this.#countdown = new Countdown(context);
    this.#outlook = new Outlook(context.ufun, this.#countdown);
  }

  observe(offer: Outcome, state: State): void {
    this.#advance(state, offer);
  }

  /** After a change of ufun, this is how the countdown learns who moved first. */
  observeOwn(_: Outcome, state: State): void {
    this.#positionAt(state);
  }

  accepts(state: OfferState): boolean {
    return this.#ufun.evaluate(state.offer) >= this.#positionAt(state).leastAccepted;
  }

  walksAway(state: OfferState): boolean {
    return this.#positionAt(state).isHopeless;
  }

  offer(state: State): Outcome {
    const { leastOffered } = this.#positionAt(state);
    const { offersLeft, progress } = this.#countdown;
    const { bestReceived, shortlist } = this.#outlook;
    if (offersLeft <= 1 && bestReceived && bestReceived.utility >= leastOffered) return bestReceived.outcome;
    return shortlist.send(leastOffered, progress, offersLeft > CLOSING_OFFERS).outcome;
  }

  #positionAt(state: State): Position {
    return this.#position?.step === state.step ? this.#position : this.#advance(state);
  }

  #advance(state: State, received?: Outcome): Position {
    const floor = this.#room.floorAt(state);
    this.#countdown.tick(state);
    if (received !== undefined) this.#outlook.receive(received, floor);
    this.#position = this.#decide(state, floor);
    return this.#position;
  }

  #decide(state: State, floor: number): Position {
    const ufun = this.#ufun;
    const countdown = this.#countdown;
    const { progress, offersLeft } = countdown;
    const { high, low, inverter } = this.#room;
    const deadline = countdown.timeAt(countdown.last);
    const now = new PayoffScale(ufun, state);
    const next = new PayoffScale(ufun, countdown.timeAt(countdown.next));

    // What waiting is worth now: by the partner's concession so far, and in case it only gives way at the deadline.
    const assured = this.#outlook.assured(floor);
    const expected = Math.max(assured, now.utilityFor(this.#outlook.expectedPayoff()));
    const received = this.#outlook.bestReceived?.utility ?? floor;
    const hoped = Math.max(assured, received + OPTIMISM * (1 - progress) * (high - received));
    const waiting = Math.min(high, Math.max(expected, now.utilityFor(new PayoffScale(ufun, deadline).payoffOf(hoped))));

    const cost = high > low ? Math.max(0, high - next.payoffOf(high)) / (high - low) : 0;
    const hurry = Math.min(1, HASTE * cost ** HASTE_POWER);
    const way = Math.max(hurry, STEADY_SHARE * progress + (1 - STEADY_SHARE) * progress ** LATENESS);
    const aim = Math.max(waiting, high - way * (high - expected));

    // One partner's offer assures nothing where a third party must agree too.
    const final = this.#nParties > 2 || offersLeft === 0 ? floor : assured;
    const target = final + (aim - final) * Math.min(1, Math.max(0, offersLeft - 1) / CLOSING_OFFERS);

    // An offer on the table is certain, and is had a turn sooner than the party's own.
    const enough = now.utilityFor(next.payoffOf(target - hurry * Math.max(0, target - waiting)));
    return {
      step: state.step,
      leastOffered: Math.max(floor, target - inverter.rounding),
      leastAccepted: Math.max(floor, Math.min(target, enough) - inverter.rounding),
      isHopeless: aim <= floor + inverter.rounding && ufun.evaluate(null, state) > ufun.evaluate(null, deadline),
    };
  }
}
