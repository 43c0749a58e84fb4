// In the marks that these rules are given, column `party` says that this party has offered an outcome.
import type { Outcome } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { breach } from '@counteroffer/sao/internal';
import type { OfferingRule } from '../engine/session.ts';
import { baseOf, MOST_STEPS } from '../engine/spaces.ts';
import type { OutcomeMarks } from './outcome-marks.ts';

/** A session without a deadline may go through the whole of a space of up to this size. */
const MOST_EXHAUSTED = 2 ** 20;

/** For rules under which new offers run out, one step after the outcomes do. */
export function stepsToExhaust(space: OutcomeSpace): number {
  const { cardinality } = baseOf(space);
  return cardinality <= MOST_EXHAUSTED ? Number(cardinality) + 1 : MOST_STEPS;
}

/** Repeating one's own offer counts as offering nothing. */
export function uniqueRule(offered: OutcomeMarks): OfferingRule {
  return (outcome, party) => {
    const isNew = !offered.has(outcome, party);
    offered.add(outcome, party);
    return isNew;
  };
}

/** An offer is new for its party, or is its previous one again; after that, it is always that one. */
export class TauRule {
  /** How many parties have begun to repeat. */
  nRepeating = 0;
  readonly #space: OutcomeSpace;
  readonly #offered: OutcomeMarks;
  readonly #previous: (Outcome | undefined)[];
  readonly #isRepeating: boolean[];

  constructor(space: OutcomeSpace, nParties: number, offered: OutcomeMarks) {
    this.#space = space;
    this.#offered = offered;
    this.#previous = new Array(nParties).fill(undefined);
    this.#isRepeating = new Array(nParties).fill(false);
  }

  readonly allows: OfferingRule = (outcome, party) => {
    if (this.#isRepeating[party] || this.#offered.has(outcome, party)) this.#repeat(outcome, party);
    else {
      this.#offered.add(outcome, party);
      this.#previous[party] = outcome;
    }
    return true;
  };

  #repeat(outcome: Outcome, party: number): void {
    const previous = this.#previous[party]!;
    if (outcome !== previous && this.#space.key(outcome) !== this.#space.key(previous)) {
      const problem = this.#isRepeating[party]
        ? `Having repeated ${show(previous)}, it may offer nothing else, but offered ${show(outcome)}`
        : `It has offered ${show(outcome)} before, and may repeat only its previous offer`;
      throw breach(`${problem}. Seat an alternating-offers strategy as adapted({ strategy }).`);
    }
    if (!this.#isRepeating[party]) this.nRepeating++;
    this.#isRepeating[party] = true;
  }
}
