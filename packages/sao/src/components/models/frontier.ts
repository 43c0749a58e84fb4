import { createRng, type Outcome, type Value } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import { sampleBands } from '../band-sample.ts';
import type { OfferObserver, Part } from '../part.ts';
import { Staircase } from '../search/staircase.ts';
import { TradeOffs } from '../search/trade-offs.ts';
import { AdditiveEstimate } from './additive-estimate.ts';
import type { OpponentModel, PartnerEstimate } from './model.ts';

/** By how much the count of offers must grow before the frontier is drawn anew. */
const GROWTH = 1.05;
/** An estimate that is not additive is tried on this many outcomes from each of as many bands of utility. */
const BANDS = 32;

/** The Pareto frontier between a party and its estimate of the partner. A step's cost is minus the estimate. */
export class EstimatedFrontier implements OfferObserver {
  readonly estimate: PartnerEstimate;
  readonly #ufun: Ufun;
  readonly #tradeOffs: TradeOffs;
  #sample: readonly Outcome[] | undefined;
  #staircase = new Staircase();
  #isExact = false;
  #observed = 0;
  #due = 0;
  /** How many offers a built-in estimate had learnt from, when the frontier was drawn. */
  #drawnAfter = -1;

  constructor(ufun: Ufun, estimate: PartnerEstimate) {
    this.#ufun = ufun;
    this.estimate = estimate;
    this.#tradeOffs = new TradeOffs(ufun);
  }

  observe(): void {
    this.#observed++;
  }

  /** The frontier, as the estimate stood at most a twentieth of the offers ago. */
  steps(): Staircase {
    if (this.#observed >= this.#due) {
      this.#due = Math.floor(this.#observed * GROWTH) + 1;
      this.#redraw();
    }
    return this.#staircase;
  }

  /** What one of the current `steps` was estimated to be worth to the partner. */
  partnerUtilityAt(step: number): number {
    return -this.#staircase.costs[step]!;
  }

  /** The outcome that seems best for the partner among those that are worth at least the threshold. */
  bestForPartner(threshold: number): Outcome | null {
    const found = this.steps().cheapestFrom(threshold);
    const worst = this.#isExact ? null : inverterOf(this.#ufun).lowest(threshold, Infinity);
    return worst && (!found || this.estimate.evaluate(worst) > this.estimate.evaluate(found)) ? worst : found;
  }

  #redraw(): void {
    if (this.estimate instanceof AdditiveEstimate) {
      // Repeated offers teach it nothing, and the search would find the same.
      if (this.estimate.nLearnt === this.#drawnAfter) return;
      this.#drawnAfter = this.estimate.nLearnt;
    }
    this.#staircase = new Staircase();
    if (this.estimate.score) this.#search();
    else this.#trySample();
  }

  #search(): void {
    const { issues } = this.#ufun.space;
    const of = (at: number, value: Value) => -this.estimate.score!(issues[at]!.name, value);
    this.#isExact = this.#tradeOffs.explore({ of, takesLargest: false }, -Infinity, this.#staircase);
  }

  #trySample(): void {
    this.#sample ??= spreadSample(this.#ufun);
    for (const outcome of this.#sample) {
      this.#staircase.add(this.#ufun.evaluate(outcome), -this.estimate.evaluate(outcome), outcome);
    }
  }
}

/** The best outcomes, and a fixed sample of every band of utility if those are not all. */
function spreadSample(ufun: Ufun): Outcome[] {
  const inverter = inverterOf(ufun);
  const outcomes = [inverter.best()];
  for (const outcome of inverter.descending()) if (outcomes.push(outcome) > BANDS * BANDS) break;
  if (inverter.exact && outcomes.length <= BANDS * BANDS) return outcomes;
  return [...outcomes, ...sampleBands(inverter, BANDS, createRng('frontier'))];
}

const parts = /* @__PURE__ */ new WeakMap<OpponentModel, Part<EstimatedFrontier>>();

/** The part that keeps a model's frontier. It is the same part for the same model, so its users share the work. */
export function frontierOf(model: OpponentModel): Part<EstimatedFrontier> {
  const part = parts.get(model) ?? { create: ({ ufun, use }) => new EstimatedFrontier(ufun, use(model)) };
  parts.set(model, part);
  return part;
}
