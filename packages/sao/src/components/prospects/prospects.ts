import type { Outcome, Time } from '@counteroffer/core';
import type { State } from '../../mechanism/negotiator.ts';
import { ConcessionRange } from '../concession-range.ts';
import type { OfferObserver, Part, PartContext } from '../part.ts';
import { CandidateList } from '../planning/candidate-list.ts';
import { type Candidates, candidatesOf } from '../planning/candidates.ts';
import { Countdown } from '../planning/countdown.ts';
import type { Entry } from './entry.ts';
import { learntLosses, type PartnerLosses, shownLosses } from './partner-losses.ts';
import { Received } from './received.ts';
import { Reciprocity } from './reciprocity.ts';

/** The losses are fitted anew when the different offers have grown by this factor, and for each of the last offers. */
const REFIT_GROWTH = 1.4;
const LAST_OFFERS = 3;
/** A search of the frontier costs several fits, so it follows only one in this many. */
const FITS_PER_SEARCH = 3;
/** The most points that one search adds, where losses are learnt and where they are known. */
const MOST_ADDED = 40;
const MOST_ADDED_ONCE = 200;
/** Offers are recent for this share of the session. */
const RECENT = 0.03;
/** An offer that was refused cost the partner at least this much more than it put up with at the time. */
const REFUSAL_MARGIN = 0.02;
/** The partner's pace is measured over this share of its offers. */
const PACE_SHARE = 0.4;
/** Four equally likely amounts of further concession, as multiples of the one that is expected. */
const SPREAD = [2.2, 1, 0.3, 0];

/** What one party has seen of its partner, and which deals it may hope for. Utilities are undiscounted. */
export class Prospects implements OfferObserver {
  readonly room: ConcessionRange<Outcome>;
  readonly countdown: Countdown;
  readonly losses: PartnerLosses;
  readonly list: CandidateList<Entry>;
  readonly received = new Received();
  readonly reciprocity = new Reciprocity();
  /** The least utility worth having now. */
  floor = -Infinity;
  /** The greatest loss that the partner has lately put up with. */
  concession = 0;
  readonly #candidates: Candidates;
  #step = -1;
  #different = 0;
  #fitted = 0;
  #fits = 0;

  constructor(context: PartContext) {
    const { ufun, partnerUfun } = context;
    this.#candidates = candidatesOf(ufun);
    this.room = new ConcessionRange(context);
    this.countdown = new Countdown(context);
    const losses = partnerUfun ? shownLosses(partnerUfun) : learntLosses(ufun, this.#candidates);
    this.losses = losses;
    this.list = new CandidateList(ufun, this.#candidates, (candidate) => {
      const loss = losses.of(candidate);
      return { candidate, loss, timesSent: 0, sentAt: -1, refusedAtLoss: -Infinity, receivedAt: -1 };
    });
    if (losses.areKnown) this.list.explore(losses.ofValue, this.room.low, MOST_ADDED_ONCE);
  }

  /** The best offer received, or the floor if that is more. */
  get bestReceived(): number {
    return Math.max(this.floor, this.received.bestUtility);
  }

  /** As `bestReceived`, among the recent offers. */
  get bestRecent(): number {
    return Math.max(this.floor, this.received.greatestUtility(RECENT));
  }

  entryOf(outcome: Outcome): Entry {
    return this.list.add(this.#candidates.describe(outcome));
  }

  observe(offer: Outcome, state: State): void {
    this.#advance(state);
    this.#receive(offer, state);
  }

  observeOwn(offer: Outcome, state: State): void {
    this.at(state);
    const entry = this.entryOf(offer);
    this.reciprocity.sent(entry.timesSent === 0);
    entry.timesSent++;
    entry.sentAt = this.countdown.progress;
    entry.refusedAtLoss = this.concession;
  }

  /** Brings all up to date. Each part calls this before it reads anything on a turn. */
  at(state: State): this {
    if (this.#step !== state.step) this.#advance(state);
    return this;
  }

  /** How fast the partner's loss has been growing, by progress. */
  pace(): number {
    const { count } = this.received;
    const back = Math.floor(count * PACE_SHARE);
    if (back < 2) return 0;
    const gain = this.concession - this.received.greatestLoss(RECENT, count - back);
    return Math.max(0, gain) / (PACE_SHARE * this.countdown.progress);
  }

  /** The mean utility of the best deal to be had, if the partner is expected to concede that much more. */
  hope(further: number): number {
    const { entries } = this.list;
    const { bestReceived } = this;
    let [at, sum] = [0, 0];
    for (const multiple of SPREAD) {
      const most = this.concession + multiple * further;
      while (at < entries.length && entries[at]!.candidate.utility > bestReceived && leastLoss(entries[at]!) > most)
        at++;
      sum += Math.max(bestReceived, entries[at]?.candidate.utility ?? bestReceived);
    }
    return sum / SPREAD.length;
  }

  #advance(state: State): void {
    this.#step = state.step;
    this.floor = this.room.floorAt(state);
    this.countdown.tick(state);
  }

  #receive(offer: Outcome, time: Time): void {
    const { progress, offersLeft } = this.countdown;
    const entry = this.entryOf(offer);
    const isNew = entry.receivedAt < 0;
    entry.receivedAt = progress;
    this.received.add(entry, progress);
    this.reciprocity.received(isNew);
    if (isNew && !this.losses.areKnown) {
      this.losses.learn(offer, time);
      if (++this.#different >= this.#fitted * REFIT_GROWTH || offersLeft < LAST_OFFERS) this.#refit();
    }
    this.concession = this.received.greatestLoss(RECENT);
  }

  #refit(): void {
    const { losses, list } = this;
    this.#fitted = this.#different;
    losses.refit();
    for (const entry of list.entries) entry.loss = losses.of(entry.candidate);
    if (this.#fits++ % FITS_PER_SEARCH === 0) list.explore(losses.ofValue, this.bestReceived, MOST_ADDED);
  }
}

function leastLoss({ loss, refusedAtLoss }: Entry): number {
  return Math.max(loss, refusedAtLoss + REFUSAL_MARGIN);
}

export const prospectsPart: Part<Prospects> = { create: (context) => new Prospects(context) };
