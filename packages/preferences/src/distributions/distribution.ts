import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkNumber, checkRng, checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import { NormalSlice } from './normal-slice.ts';
import { standardCdf, standardDensity } from './standard-normal.ts';

/** A distribution's family and parameters, as data. Those of a truncated normal are from before it was truncated. */
export type DistributionDefinition =
  | { readonly kind: 'uniform'; readonly min: number; readonly max: number }
  | {
      readonly kind: 'normal';
      readonly mean: number;
      readonly deviation: number;
      readonly min?: number;
      readonly max?: number;
    };

/** A belief about a utility. One without spread is a known number. Immutable. */
export interface Distribution {
  readonly kind: DistributionDefinition['kind'];
  readonly mean: number;
  /** The standard deviation. */
  readonly deviation: number;
  /** The least possible value; `-Infinity` for a normal distribution with any spread, unless it is truncated. */
  readonly min: number;
  /** The greatest possible value; `Infinity` for a normal distribution with any spread, unless it is truncated. */
  readonly max: number;
  /** The distribution as plain data, which `probabilistic` takes in its place. */
  readonly definition: DistributionDefinition;
  /** The probability of a value of at most `value`. */
  cdf(value: number): number;
  /** The probability density. A known number has an infinite density at itself. */
  density(value: number): number;
  /** A value drawn at random. */
  random(rng: Rng): number;
  /** The distribution of `factor · value + offset`, which is of the same family. The offset defaults to 0. */
  rescaled(factor: number, offset?: number): Distribution;
  /** The sum with an independent value. Both must be normal and not truncated, or one known. */
  plus(other: Distribution): Distribution;
  /** The belief after learning that the value is from `min` to `max`. Either may be infinite; no overlap is an error. */
  truncated(min: number, max: number): Distribution;
}

const ANY_NUMBER = { infinite: true };

class Uniform implements Distribution {
  readonly kind = 'uniform';
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  readonly deviation: number;

  constructor(min: number, max: number) {
    this.min = checkNumber('uniform: min', min);
    this.max = checkNumber('uniform: max', max, { min });
    const width = checkNumber('uniform: max − min', max - min);
    this.mean = min + width / 2;
    this.deviation = width / Math.sqrt(12);
    Object.freeze(this);
  }

  get definition(): DistributionDefinition {
    return { kind: 'uniform', min: this.min, max: this.max };
  }

  cdf(value: number): number {
    if (checkNumber('cdf: the value', value, ANY_NUMBER) >= this.max) return 1;
    return value <= this.min ? 0 : (value - this.min) / (this.max - this.min);
  }

  density(value: number): number {
    checkNumber('density: the value', value, ANY_NUMBER);
    return value < this.min || value > this.max ? 0 : 1 / (this.max - this.min);
  }

  random(rng: Rng): number {
    return checkRng('random: rng', rng).uniform(this.min, this.max);
  }

  rescaled(factor: number, offset = 0): Distribution {
    checkRescaling(factor, offset);
    const [a, b] = [factor * this.min + offset, factor * this.max + offset];
    return new Uniform(Math.min(a, b), Math.max(a, b));
  }

  plus(other: Distribution): Distribution {
    return sumOf(this, other);
  }

  truncated(min: number, max: number): Distribution {
    return new Uniform(...overlap(this, min, max));
  }
}

class Normal implements Distribution {
  readonly kind = 'normal';
  readonly mean: number;
  readonly deviation: number;
  readonly min: number;
  readonly max: number;

  constructor(mean: number, deviation: number) {
    this.mean = checkNumber('normal: mean', mean);
    this.deviation = checkNumber('normal: deviation', deviation, { min: 0 });
    this.min = deviation === 0 ? mean : -Infinity;
    this.max = deviation === 0 ? mean : Infinity;
    Object.freeze(this);
  }

  get definition(): DistributionDefinition {
    return { kind: 'normal', mean: this.mean, deviation: this.deviation };
  }

  cdf(value: number): number {
    const distance = checkNumber('cdf: the value', value, ANY_NUMBER) - this.mean;
    return this.deviation === 0 ? Number(distance >= 0) : standardCdf(distance / this.deviation);
  }

  density(value: number): number {
    const distance = checkNumber('density: the value', value, ANY_NUMBER) - this.mean;
    if (this.deviation === 0) return distance === 0 ? Infinity : 0;
    return standardDensity(distance / this.deviation) / this.deviation;
  }

  random(rng: Rng): number {
    return this.mean + this.deviation * checkRng('random: rng', rng).normal();
  }

  rescaled(factor: number, offset = 0): Distribution {
    checkRescaling(factor, offset);
    return new Normal(factor * this.mean + offset, Math.abs(factor) * this.deviation);
  }

  plus(other: Distribution): Distribution {
    return sumOf(this, other);
  }

  truncated(min: number, max: number): Distribution {
    const [low, high] = overlap(this, min, max);
    if (low === high) return new Normal(low, 0);
    return low === -Infinity && high === Infinity ? this : new TruncatedNormal(this, low, high);
  }
}

class TruncatedNormal implements Distribution {
  readonly kind = 'normal';
  readonly mean: number;
  readonly deviation: number;
  readonly min: number;
  readonly max: number;
  readonly #whole: Distribution;
  readonly #slice: NormalSlice;

  constructor(whole: Distribution, min: number, max: number) {
    this.#whole = whole;
    this.#slice = new NormalSlice(whole.mean, whole.deviation, min, max);
    this.mean = this.#slice.mean;
    this.deviation = this.#slice.deviation;
    this.min = min;
    this.max = max;
    Object.freeze(this);
  }

  get definition(): DistributionDefinition {
    const { min, max } = this;
    return { ...this.#whole.definition, ...(min > -Infinity && { min }), ...(max < Infinity && { max }) };
  }

  cdf(value: number): number {
    if (checkNumber('cdf: the value', value, ANY_NUMBER) >= this.max) return 1;
    return value <= this.min ? 0 : this.#slice.cdf(value);
  }

  density(value: number): number {
    checkNumber('density: the value', value, ANY_NUMBER);
    return value < this.min || value > this.max ? 0 : this.#slice.density(value);
  }

  random(rng: Rng): number {
    return this.#slice.random(checkRng('random: rng', rng));
  }

  rescaled(factor: number, offset = 0): Distribution {
    const whole = this.#whole.rescaled(factor, offset);
    if (whole.deviation === 0) return whole;
    const [a, b] = [factor * this.min + offset, factor * this.max + offset];
    return whole.truncated(Math.min(a, b), Math.max(a, b));
  }

  plus(other: Distribution): Distribution {
    return sumOf(this, other);
  }

  truncated(min: number, max: number): Distribution {
    return this.#whole.truncated(...overlap(this, min, max));
  }
}

function overlap(belief: Distribution, min: number, max: number): [low: number, high: number] {
  const low = Math.max(belief.min, checkNumber('truncated: min', min, ANY_NUMBER));
  const high = Math.min(belief.max, checkNumber('truncated: max', max, { min, infinite: true }));
  if (low <= high && low < Infinity && high > -Infinity) return [low, high];
  throw invalidOption('truncated: the range', `one that overlaps [${belief.min}, ${belief.max}]`, [min, max]);
}

function sumOf(first: Distribution, other: Distribution): Distribution {
  const second = toDistribution(() => 'plus: the other distribution', other);
  if (second.deviation === 0) return first.rescaled(1, second.mean);
  if (first.deviation === 0) return second.rescaled(1, first.mean);
  if (first instanceof Normal && second instanceof Normal) {
    return new Normal(first.mean + second.mean, Math.hypot(first.deviation, second.deviation));
  }
  const [one, another] = [first, second].map((it) => (it instanceof TruncatedNormal ? 'truncated normal' : it.kind));
  throw new CounterofferError(
    'unsupported',
    `The sum of a ${one} and a ${another} value is neither uniform nor normal. Use their means, or draw from each.`,
  );
}

function checkRescaling(factor: number, offset: number): void {
  checkNumber('rescaled: the factor', factor);
  checkNumber('rescaled: the offset', offset);
}

/** Every value from `min` to `max` is as likely as any other. With equal ends, it is a known number. */
export function uniform(min: number, max: number): Distribution {
  checkStrayOptions('uniform', arguments, 2);
  return new Uniform(min, max);
}

/** The normal distribution with that mean and standard deviation. */
export function normal(mean: number, deviation: number): Distribution {
  checkStrayOptions('normal', arguments, 2);
  return new Normal(mean, deviation);
}

/** Takes a distribution, its definition or a known number. The label is made only for an error. */
export function toDistribution(label: () => string, given: unknown): Distribution {
  if (given instanceof Uniform || given instanceof Normal || given instanceof TruncatedNormal) return given;
  if (Number.isFinite(given)) return uniform(given as number, given as number);
  if (isRecord(given) && given.kind === 'uniform') return uniform(given.min as number, given.max as number);
  if (isRecord(given) && given.kind === 'normal') {
    const { mean, deviation, min = -Infinity, max = Infinity } = given as Record<string, number | undefined>;
    return normal(mean!, deviation!).truncated(min, max);
  }
  throw invalidOption(label(), 'a finite number, uniform(min, max) or normal(mean, deviation)', given);
}

export function defineDistribution(belief: Distribution): DistributionDefinition {
  return belief.definition;
}
