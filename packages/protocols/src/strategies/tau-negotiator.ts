import type { Outcome } from '@counteroffer/core';
import { invert, type Ufun } from '@counteroffer/preferences';
import type { Negotiator, OfferState, Proposal, Response, State } from '@counteroffer/sao';
import { inIndexOrder } from './index-order.ts';
import { type Ranking, rankingOf } from './ranking.ts';

export interface TauRules {
  /** Whether its irrational outcomes come before its rational ones. */
  readonly isWasting: boolean;
  /** Which rational offers it accepts, compared with those that it has accepted from the same partner. */
  readonly accepts: 'better' | 'notWorse' | 'rational';
}

/** The negotiator of all six strategies. */
export class TauNegotiator implements Negotiator {
  readonly #ufun: Ufun;
  readonly #rules: TauRules;
  readonly #ranking: Ranking;
  /** By proposer, after a first entry for an unknown one. */
  readonly #bestAccepted: number[] = [];
  #irrational: Iterator<Outcome, undefined> | undefined;
  /** What is worth less has been offered as irrational, and must not come again if a discount makes it rational. */
  #wastedBelow = -Infinity;
  #rank = 0;
  #previous: Outcome | undefined;
  #isRepeating = false;

  constructor(ufun: Ufun, rules: TauRules) {
    this.#ufun = ufun;
    this.#rules = rules;
    this.#ranking = rankingOf(ufun);
  }

  propose(state: State): Proposal {
    const floor = this.#ufun.rationalFloor(state);
    const best = this.#ranking.at(0);
    if (best === undefined || best.utility < floor) return 'end';
    if (this.#previous === undefined && this.#rules.isWasting) this.#beginWasting(floor);
    const next = this.#isRepeating ? undefined : (this.#nextIrrational() ?? this.#nextRational(floor));
    if (next === undefined) this.#isRepeating = true;
    else this.#previous = next;
    return this.#previous!;
  }

  respond(state: OfferState): Response {
    const utility = this.#ufun.evaluate(state.offer);
    if (utility < this.#ufun.rationalFloor(state)) return 'reject';
    const { accepts } = this.#rules;
    if (accepts === 'rational') return 'accept';
    const partner = (state.proposer ?? -1) + 1;
    const best = this.#bestAccepted[partner] ?? -Infinity;
    if (accepts === 'better' ? utility <= best : utility < best) return 'reject';
    this.#bestAccepted[partner] = utility;
    return 'accept';
  }

  #beginWasting(floor: number): void {
    if (invert(this.#ufun).min() >= floor) return;
    this.#wastedBelow = floor;
    this.#irrational = inIndexOrder(this.#ufun, [-Infinity, floor], 'falling');
  }

  #nextIrrational(): Outcome | undefined {
    const outcome = this.#irrational?.next().value;
    if (outcome === undefined) this.#irrational = undefined;
    return outcome;
  }

  #nextRational(floor: number): Outcome | undefined {
    const next = this.#ranking.at(this.#rank);
    if (next === undefined || next.utility < floor || next.utility < this.#wastedBelow) return undefined;
    this.#rank++;
    return next.outcome;
  }
}
