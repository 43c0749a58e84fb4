// Where the next candidates are drawn. Each option has a normal distribution, or a chance for each listed value, which
// moves toward a round's best candidates as in the rank-μ update of a separable CMA-ES. Averaging several of them cancels
// much of the luck that ranked them.
import type { Rng } from '@counteroffer/core';
import type { TextOptions } from '@counteroffer/core/internal';
import type { Dimension, OptionValue } from './dimensions.ts';

/** That of an even draw from 0 to 1. */
const FIRST_SPREAD = Math.sqrt(1 / 12);
const LEAST_SPREAD = 0.01;
/** How far a round moves a mean, and how far a variance or a chance. */
const [MEAN_RATE, RATE] = [0.8, 0.35];
/** In the first round, half the candidates leave this share of the options at their defaults. */
const FIRST_LEFT = 0.75;
/** The share of draws that ignore the chances, so that no value is ruled out for good. */
const EXPLORATION = 0.1;
/** The share of the spread with which a leader's neighbours are drawn. */
const LEADER_SPREAD = 0.3;

interface Distribution {
  readonly dimension: Dimension;
  mean: number;
  variance: number;
  /** By listed value. */
  readonly chances: number[];
  /** The chance of leaving the option out. A factory does not say its defaults, so only this can build on good ones. */
  left: number;
}

/** Draws options, ever nearer to those that did well. */
export class Sampler {
  readonly #distributions: Distribution[];
  readonly #start: TextOptions;

  /** An option that is left out has its value in `start`, if any. */
  constructor(dimensions: readonly Dimension[], start: TextOptions) {
    this.#start = start;
    this.#distributions = dimensions.map((dimension) => ({
      dimension,
      mean: dimension.placeOf(start[dimension.name]) ?? 0.5,
      variance: FIRST_SPREAD ** 2,
      chances: dimension.listed?.map(() => 1 / dimension.size) ?? [],
      left: FIRST_LEFT / 2,
    }));
  }

  /** For the first round: a Latin hypercube, which spreads evenly over each option, and as many near the defaults. */
  spread(count: number, rng: Rng): TextOptions[] {
    const half = Math.ceil(count / 2);
    const slices = this.#distributions.map(() => rng.shuffle([...Array(half).keys()]));
    const even = Array.from({ length: half }, (_, candidate) =>
      this.#options(({ dimension }, at) => dimension.valueAt((slices[at]![candidate]! + rng.next()) / half)),
    );
    const near = Array.from({ length: count - half }, () => {
      const changed = rng.int(slices.length);
      return this.#options(({ dimension }, at) =>
        at !== changed && rng.next() < FIRST_LEFT ? undefined : dimension.valueAt(rng.next()),
      );
    });
    return [...even, ...near];
  }

  /** Given a leader, a close neighbour of it. */
  draw(rng: Rng, leader?: TextOptions): TextOptions {
    return this.#options(({ dimension, mean, variance, chances, left }) => {
      const { name, listed, size, valueAt, placeOf } = dimension;
      // A whole number's neighbours stay within reach.
      const around = (place: number, spread: number) =>
        valueAt(place + rng.normal() * Math.max(spread, LEAST_SPREAD, 0.4 / size));
      if (leader) {
        if (!Object.hasOwn(leader, name)) return undefined;
        return listed ? leader[name] : around(placeOf(leader[name])!, LEADER_SPREAD * Math.sqrt(variance));
      }
      if (rng.next() < (rng.next() < EXPLORATION ? FIRST_LEFT / 2 : left)) return undefined;
      if (!listed) return around(mean, Math.sqrt(variance));
      if (rng.next() < EXPLORATION) return listed[rng.int(size)];
      let rest = rng.next();
      let at = 0;
      while (at < size - 1 && rest >= chances[at]!) rest -= chances[at++]!;
      return listed[at];
    });
  }

  /** The likeliest options. */
  centre(): TextOptions {
    return this.#options(({ dimension: { listed, valueAt }, mean, chances, left }) => {
      if (left > 0.5) return undefined;
      return listed ? listed[chances.indexOf(Math.max(...chances))] : valueAt(mean);
    });
  }

  /** Moves toward these options, and most toward the first. */
  learn(best: readonly TextOptions[]): void {
    const ranks = best.map((_, rank) => Math.log((best.length + 1) / (rank + 1)));
    const total = ranks.reduce((sum, weight) => sum + weight, 0);
    for (const distribution of this.#distributions) {
      const { dimension, mean, variance, chances, left } = distribution;
      const before = [...chances];
      for (const [rank, options] of best.entries()) {
        const weight = ranks[rank]! / total;
        const isLeft = !Object.hasOwn(options, dimension.name);
        distribution.left += RATE * weight * (Number(isLeft) - left);
        const value = (isLeft ? this.#start : options)[dimension.name];
        const place = dimension.placeOf(value);
        if (place === undefined) continue;
        distribution.mean += MEAN_RATE * weight * (place - mean);
        distribution.variance += RATE * weight * ((place - mean) ** 2 - variance);
        for (const [at, listed] of dimension.listed?.entries() ?? []) {
          chances[at]! += RATE * weight * (Number(listed === value) - before[at]!);
        }
      }
    }
  }

  #options(valueFor: (distribution: Distribution, at: number) => OptionValue | undefined): TextOptions {
    const entries = this.#distributions.map((it, at) => [it.dimension.name, valueFor(it, at)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as TextOptions;
  }
}
