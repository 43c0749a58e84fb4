import type { Outcome } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { type Candidate, type Candidates, candidatesOf } from '../../components/planning/candidates.ts';
import type { Countdown } from '../../components/planning/countdown.ts';
import { PayoffScale } from '../../components/planning/payoff-scale.ts';
import { type PartnerFit, PartnerModel } from './partner.ts';
import { Shortlist } from './shortlist.ts';

/** The model learns from this many first offers, and then from this many over the session, however long that is. */
const FIRST_LESSONS = 8;
const LESSONS = 64;
/** It is fitted anew when its offers have grown by this factor, or by this number, whichever comes first. */
const REFIT_GROWTH = 1.25;
const REFIT_GAP = 4;
/** A search of the frontier costs several fits, so it follows only one in this many. */
const FITS_PER_SEARCH = 3;
/** How many moments to come are weighed against each other under a discount. They lie closer together at first. */
const HORIZONS = 8;
/** The share of a forecast gain that is counted on. */
const TRUST = 0.85;
/** Trust also falls with how far a curve is extrapolated: by the ratio of the two times, to this power. */
const DOUBT = 0.1;

/** A deal that the partner is expected to take later. */
interface Prospect {
  readonly progress: number;
  readonly payoff: number;
}

/** What a party has received from its partner, and what it expects to get by waiting. */
export class Outlook {
  readonly shortlist: Shortlist;
  bestReceived: Candidate | undefined;
  readonly #ufun: Ufun;
  readonly #countdown: Countdown;
  readonly #candidates: Candidates;
  readonly #model: PartnerModel;
  #prospects: Prospect[] = [];
  #lessonDue = 0;
  #fitDue = 0;
  #fits = 0;

  constructor(ufun: Ufun, countdown: Countdown) {
    this.#ufun = ufun;
    this.#countdown = countdown;
    this.#candidates = candidatesOf(ufun);
    this.#model = new PartnerModel(this.#candidates.levels);
    this.shortlist = new Shortlist(ufun, this.#candidates);
  }

  /** Takes in a partner's offer. No deal below `floor` is of interest. */
  receive(outcome: Outcome, floor: number): void {
    const model = this.#model;
    const { progress } = this.#countdown;
    if (this.#ufun.evaluate(outcome) > (this.bestReceived?.utility ?? -Infinity)) {
      this.bestReceived = this.#candidates.describe(outcome);
      this.shortlist.add(this.bestReceived);
    }
    if (model.count >= FIRST_LESSONS && progress < this.#lessonDue) return;
    model.learn(this.#candidates.describe(outcome), progress);
    this.#lessonDue = progress + 1 / LESSONS;
    if (model.count <= this.#fitDue) return;
    this.#fitDue = Math.min(model.count * REFIT_GROWTH, model.count + REFIT_GAP);

    const fit = model.fit();
    const assured = this.assured(floor);
    this.shortlist.reprice(fit, assured);
    if (++this.#fits % FITS_PER_SEARCH === 0) this.shortlist.explore(fit, assured);
    this.#prospects = this.#forecast(fit, assured);
  }

  /** The utility that the party can count on: the partner is taken to stand by its offers. */
  assured(floor: number): number {
    return Math.max(floor, this.bestReceived?.utility ?? floor);
  }

  /** The greatest payoff that the partner's concession is expected to bring; `-Infinity` if it promises no gain. */
  expectedPayoff(): number {
    let greatest = -Infinity;
    for (const { progress, payoff } of this.#prospects) {
      if (progress > this.#countdown.progress) greatest = Math.max(greatest, payoff);
    }
    return greatest;
  }

  #forecast(fit: PartnerFit, assured: number): Prospect[] {
    const countdown = this.#countdown;
    const now = countdown.progress;
    // Without a discount, no moment is better than the last.
    const count = this.#ufun.discounts.length > 0 ? HORIZONS : 1;
    const prospects: Prospect[] = [];
    for (let horizon = 1; horizon <= count; horizon++) {
      const progress = now + (countdown.last - now) * (horizon / count) ** 2;
      const gain = this.shortlist.bestWithin(fit.concession(progress), assured) - assured;
      if (gain === 0) continue;
      const utility = assured + gain * TRUST * (now / progress) ** DOUBT;
      prospects.push({ progress, payoff: new PayoffScale(this.#ufun, countdown.timeAt(progress)).payoffOf(utility) });
    }
    return prospects;
  }
}
