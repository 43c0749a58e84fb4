import { type Levels, scoreAt } from '../../components/models/levels.ts';
import type { Candidate } from '../../components/planning/candidates.ts';
import { GrowingCholesky } from './cholesky.ts';

// A loss is what an outcome is worth to the partner less than its best, where its whole range is about 1.

/** The exponents of the curves that a partner may concede along, from an early conceder's to a very late one's. */
const EXPONENTS = [0.25, 0.5, 1, 2, 3, 4, 6];
/** Among curves that fit about as well, this slight handicap picks the flatter, which promises less. */
const STEEPNESS_HANDICAP = 0.02;
/** The loss expected of an outcome that has nothing in common with the partner's first offer. */
const DISTANCE_LOSS = 0.6;
/** How much more the partner is expected to lose on this party's best outcome than on its worst, and the variance. */
const RIVALRY = 0.2;
const RIVALRY_VARIANCE = 0.05;
/** The variance of a value's loss, with its issue's weight as 1. */
const VALUE_VARIANCE = 0.15;
/** The variance of the loss that all outcomes share. It is wide, since a first offer need not be the partner's best. */
const SHARED_VARIANCE = 1;
/** The variance of an offer's loss around the curve. It also keeps the covariance of repeated offers invertible. */
const NOISE = 0.002;

/** What a partner's offers say about it. */
export interface PartnerFit {
  /** By issue and level, what a value adds to the loss. */
  readonly tables: readonly (readonly number[])[];
  loss(candidate: Candidate): number;
  /** The loss that the partner is expected to put up with at that progress. */
  concession(progress: number): number;
}

/** The curve `t^exponent` at the times of the offers, whitened, and its products with the prior and with itself. */
interface Curve {
  readonly exponent: number;
  readonly whitened: number[];
  withPrior: number;
  withItself: number;
}

/**
 * Learns a partner's preferences and its concession together, by Gaussian process regression. The loss is taken to be
 * a sum over the issues plus a multiple of this party's utility, and that of an offer at time `t` to be `c·t^e`, so
 * each offer is one linear equation. An offer costs time in the square of their number, whatever the size of the space.
 */
export class PartnerModel {
  readonly #levels: readonly Levels[];
  readonly #offers: Candidate[] = [];
  readonly #covariance = new GrowingCholesky();
  /** The offers' expected losses, whitened. */
  readonly #prior: number[] = [];
  readonly #curves: Curve[] = EXPONENTS.map((exponent) => ({ exponent, whitened: [], withPrior: 0, withItself: 0 }));

  constructor(levels: readonly Levels[]) {
    this.#levels = levels;
  }

  /** How many offers it has learnt from. */
  get count(): number {
    return this.#offers.length;
  }

  learn(offer: Candidate, progress: number): void {
    const offers = this.#offers;
    offers.push(offer);
    const valueVariance = VALUE_VARIANCE / this.#levels.length;
    const row = offers.map(
      (other) =>
        SHARED_VARIANCE + RIVALRY_VARIANCE * offer.share * other.share + valueVariance * this.#likeness(offer, other),
    );
    row[offers.length - 1]! += NOISE;
    this.#covariance.grow(row);

    const expected = DISTANCE_LOSS * (1 - this.#likeness(offer, offers[0]!)) + RIVALRY * offer.share;
    const prior = this.#covariance.extend(this.#prior, expected);
    for (const curve of this.#curves) {
      const entry = this.#covariance.extend(curve.whitened, progress ** curve.exponent);
      curve.withPrior += entry * prior;
      curve.withItself += entry * entry;
    }
  }

  /** The likeliest curve, and the expected losses under it. Offers with no trend in time give a flat curve. */
  fit(): PartnerFit {
    const curve = this.#curves.reduce((best, other) => (support(other) > support(best) ? other : best));
    const scale = support(curve) > 0 ? curve.withPrior / curve.withItself : 0;
    const weights = this.#covariance.solve(curve.whitened.map((entry, at) => scale * entry - this.#prior[at]!));
    let [shared, rivalry] = [DISTANCE_LOSS, RIVALRY];
    for (const [at, weight] of weights.entries()) {
      shared += weight * SHARED_VARIANCE;
      rivalry += weight * RIVALRY_VARIANCE * this.#offers[at]!.share;
    }
    const tables = this.#levels.map((_, issue) => this.#table(issue, weights));
    return {
      tables,
      loss({ share, positions }) {
        let sum = shared + rivalry * share;
        for (let issue = 0; issue < tables.length; issue++) sum += scoreAt(tables[issue]!, positions[issue]!);
        return sum;
      },
      concession: (progress) => scale * progress ** curve.exponent,
    };
  }

  #table(issue: number, weights: readonly number[]): number[] {
    const levels = this.#levels[issue]!;
    const nIssues = this.#levels.length;
    const table = new Array<number>(levels.count).fill(0);
    for (let at = 0; at < weights.length; at++) {
      const weight = ((weights[at]! * VALUE_VARIANCE) / nIssues - (at === 0 ? DISTANCE_LOSS : 0)) / nIssues;
      const position = this.#offers[at]!.positions[issue]!;
      if (!levels.isOrdered) table[position]! += weight;
      else
        for (let level = 0; level < table.length; level++) table[level]! += weight * likeness(levels, level, position);
    }
    return table;
  }

  #likeness(a: Candidate, b: Candidate): number {
    const levels = this.#levels;
    let sum = 0;
    for (let at = 0; at < levels.length; at++) sum += likeness(levels[at]!, a.positions[at]!, b.positions[at]!);
    return sum / levels.length;
  }
}

/** How much better than no concession the curve explains the offers, at its best scale. */
function support({ exponent, withPrior, withItself }: Curve): number {
  return withPrior > 0 ? withPrior ** 2 / withItself / exponent ** STEEPNESS_HANDICAP : 0;
}

/** 1 for the same value, and 0 for different labels or the two ends of a range. */
function likeness({ isOrdered, count }: Levels, a: number, b: number): number {
  return a === b ? 1 : isOrdered ? 1 - Math.abs(a - b) / (count - 1) : 0;
}
