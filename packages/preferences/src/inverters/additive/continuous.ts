import type { Outcome, Value } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { checkUfun, type Ufun } from '../../ufun.ts';
import { fitsHalves, separableOf } from '../choice.ts';
import type { Inverter } from '../inverter.ts';
import { type Chance, RangeHash } from '../range-hash.ts';
import { AdditiveInverter } from './additive-inverter.ts';
import { type Axis, axisOf, isListable, isLongRange, listsOf, noiseOf, type Separable } from './axis.ts';
import { isRoundingQuicker, quickWidth, widthWithin } from './cell-width.ts';
import { DynamicSolver } from './dynamic-solver.ts';
import { HalvesSolver } from './halves-solver.ts';
import { Slider } from './slider.ts';
import { SteppedInverter } from './stepped-inverter.ts';
import { cutsOf } from './stepped-runs.ts';
import { type Picks, type SolverFactory, type SumSolver, sumOf } from './sum-solver.ts';

/** Tries at solving, in case a score jumps or takes whole values only, before the grid is asked. */
const ATTEMPTS = 4;

/** A grid only approximates, so it does not deserve a long set-up. */
const MOST_HALVED_ON_GRID = 2 ** 32;

function solverFor(lists: readonly Float64Array[], noise: number, mostHalved = Infinity): SumSolver {
  const sizes = lists.map(({ length }) => length);
  return sizes.reduce((product, size) => product * size, 1) <= mostHalved && fitsHalves(sizes)
    ? new HalvesSolver(lists, noise)
    : new DynamicSolver(lists, quickWidth(lists), noise);
}

function solverWithin(lists: readonly Float64Array[], noise: number, errorBound: number): SumSolver {
  return fitsHalves(lists.map(({ length }) => length)) && !isRoundingQuicker(lists, errorBound, noise)
    ? new HalvesSolver(lists, noise)
    : new DynamicSolver(lists, widthWithin(lists, errorBound), noise);
}

/** Picks the finite issues so that the sliders can make up the rest, and then solves for those one by one. */
class ContinuousInverter<O extends Outcome> extends AdditiveInverter<O> {
  readonly #axes: readonly Axis[];
  readonly #sliders: readonly (Slider | undefined)[];
  readonly #lists: readonly Float64Array[];
  readonly #discrete: SumSolver;
  /** What the sliders add up to at least, and at most. */
  readonly #least: number;
  readonly #greatest: number;

  constructor(valuation: Separable<O>, discreteSolverFor: SolverFactory) {
    const axes = valuation.terms.map(axisOf);
    const noise = noiseOf(listsOf(axes), valuation.bias);
    const listed = axes.filter(({ term }) => !isLongRange(term));
    const discrete = discreteSolverFor(listsOf(listed), noise);
    const isSolved = ({ term }: Axis) =>
      isListable(term) || (term.issue.kind === 'continuous' && term.shape !== undefined);
    let grid: SumSolver | undefined;
    const onGrid: SolverFactory = (lists, itsNoise) => solverFor(lists, itsNoise, MOST_HALVED_ON_GRID);
    const gridSolver = () => {
      grid ??= onGrid(listsOf(axes), noise);
      return grid;
    };
    const errorBound = axes.every(isSolved) ? discrete.errorBound : Infinity;
    super(valuation, axes, gridSolver, onGrid, { name: 'continuous', exact: errorBound === 0, errorBound, noise });
    this.#axes = axes;
    this.#sliders = axes.map((axis) => (isLongRange(axis.term) ? new Slider(axis) : undefined));
    this.#lists = listsOf(listed);
    this.#discrete = discrete;
    this.#least = this.#sliders.reduce((sum, slider) => sum + (slider?.least ?? 0), 0);
    this.#greatest = this.#sliders.reduce((sum, slider) => sum + (slider?.greatest ?? 0), 0);
  }

  protected override search(low: number, high: number, side: number): O | null {
    const [lowSum, highSum] = this.sums(low, high);
    const [target, bound] = side > 0 ? [lowSum, low] : [highSum, high];
    const [from, to] = [target - this.#greatest, target - this.#least];
    const chance = new RangeHash(low, high);
    const gapOf = (outcome: O | null) => (outcome ? side * (this.valuation.utility(outcome) - bound) : Infinity);
    let found: O | null = null;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      // Where the sliders cannot bridge to the target, the nearest picks beyond it are the answer.
      const bridging = this.#discrete.any(from, to, chance);
      const picks =
        bridging ??
        (side > 0
          ? this.#discrete.lowest(to, highSum - this.#least)
          : this.#discrete.highest(lowSum - this.#greatest, from));
      if (picks === null) return null;
      const outcome = this.#within(low, high, this.#solve(picks, target - sumOf(this.#lists, picks), side, chance));
      if (gapOf(outcome) < gapOf(found)) found = outcome;
      if (bridging === null || gapOf(found) <= this.rounding) return found;
    }
    const onGrid = super.search(low, high, side);
    return gapOf(onGrid) < gapOf(found) ? onGrid : found;
  }

  protected override draw(low: number, high: number, chance: Chance): O | null {
    const [lowSum, highSum] = this.sums(low, high);
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const picks = this.#discrete.any(lowSum - this.#greatest, highSum - this.#least, chance);
      if (picks === null) return null;
      const base = sumOf(this.#lists, picks);
      const [from, to] = [Math.max(lowSum, base + this.#least), Math.min(highSum, base + this.#greatest)];
      const share = chance.next();
      const outcome = this.#solve(picks, from + share * (to - from) - base, share < 0.5 ? 1 : -1, chance);
      if (this.#within(low, high, outcome)) return outcome;
    }
    return super.draw(low, high, chance);
  }

  /** Solves for the bound, and again and again for a sum corrected by what the ufun made of the last solution. */
  protected override *guesses(low: number, high: number, side: number): Iterable<O | null> {
    yield side > 0 ? this.worst() : this.best();
    const bound = side > 0 ? low : high;
    const sum = bound - this.valuation.bias;
    const chance = new RangeHash(low, high);
    for (let attempt = 0; attempt < 2 * ATTEMPTS && this.#least < this.#greatest; attempt++) {
      const picks = this.#discrete.any(sum - this.#greatest, sum - this.#least, chance);
      if (picks === null) break;
      for (let [round, rest] = [0, sum - sumOf(this.#lists, picks)]; round < ATTEMPTS; round++) {
        const outcome = this.#solve(picks, rest, side, chance);
        yield this.#within(low, high, outcome);
        rest += bound - this.valuation.utility(outcome) + (side * this.tolerance) / 2;
      }
    }
    yield side > 0 ? this.lowest(low, high) : this.highest(low, high);
  }

  /** Each slider takes a random part of what is left, such that the later ones can still make up the rest. */
  #solve(picks: Picks, slidersSum: number, side: number, chance: Chance): O {
    let [rest, least, greatest, picked] = [slidersSum, this.#least, this.#greatest, 0];
    const values = this.#sliders.map((slider, at): Value => {
      if (slider === undefined) return this.#axes[at]!.valueAt(picks[picked++]!);
      const share = greatest > least ? Math.min(Math.max((rest - least) / (greatest - least), 0), 1) : 0;
      const aim = share + (2 * chance.next() - 1) * Math.min(share, 1 - share);
      least -= slider.least;
      greatest -= slider.greatest;
      const wanted = slider.least + aim * (slider.greatest - slider.least);
      const value = slider.solve(Math.min(Math.max(wanted, rest - greatest), rest - least), side, chance);
      rest -= slider.scoreOf(value);
      return value;
    });
    return this.valuation.space.fromValues(values);
  }

  /** A function without a shape may exceed the extremes that were found for it; such outcomes are not handed out. */
  #within(low: number, high: number, outcome: O): O | null {
    const utility = this.valuation.utility(outcome);
    return utility >= Math.max(low, this.min()) && utility <= Math.min(high, this.max()) ? outcome : null;
  }
}

/**
 * Builds an inverter for an additive ufun that solves for its continuous issues, and for integer and stepped ones too
 * long to list. It is exact if their value functions have a `shape`, such as `affineValue`, and the finite issues fit
 * `halvesInverter`. Its walks go over a grid of 257 values for each such issue, but meet every step of a long
 * stepped issue that has a `shape` and only a few short issues beside it.
 *
 * That holds for one stepped issue of over 65,536 values, also under `sum`, `product` and `bounds` with a `min` or
 * `max`. The other issues' combinations, multiplied by the pieces between the shape's turning points, may then be at
 * most 1,024, and at most one for every 1,024 steps. A plain function could hide a peak, so it is scored at every step,
 * up to 20 million.
 */
export function continuousInverter<O extends Outcome>(ufun: Ufun<O>): Inverter<O> {
  checkStrayOptions('continuousInverter', arguments, 1);
  checkUfun('continuousInverter', ufun);
  const valuation = separableOf('continuousInverter', ufun, 'any');
  const cuts = cutsOf(valuation);
  return cuts ? new SteppedInverter(cuts) : bySolving(valuation);
}

export function bySolving<O extends Outcome>(valuation: Separable<O>): Inverter<O> {
  return new ContinuousInverter(valuation, solverFor);
}

/** As `continuousInverter`, but the finite issues are picked only to within a bound if that saves set-up. */
export function continuousWithin<O extends Outcome>(valuation: Separable<O>, errorBound: number): Inverter<O> {
  return new ContinuousInverter(valuation, (lists, noise) => solverWithin(lists, noise, errorBound));
}
