import { createRng, type Outcome } from '@counteroffer/core';
import type { Inverter, Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import type { OfferObserver } from '../part.ts';
import { type Costs, totalCost } from '../search/costs.ts';
import { treeOf } from '../search/outcome-tree.ts';
import { Staircase } from '../search/staircase.ts';
import { TradeOffs } from '../search/trade-offs.ts';
import { findFarthest, type PricedPivot, pricePivot } from '../search/tree-search.ts';
import type { Metric } from './metric.ts';

export type PivotRule = 'first' | 'last' | 'best' | 'all';

/** The partner's offers that a selector steers by, and how near to them and far from them its own outcomes lie. */
export class Pivots implements OfferObserver {
  readonly #rule: PivotRule;
  readonly #ufun: Ufun;
  readonly #inverter: Inverter;
  readonly #metric: Metric;
  readonly #tradeOffs: TradeOffs;
  readonly #keys = new Set<number | string>();
  /** Not the party's stream, so that the seed plays no part in the choice. */
  readonly #chance = createRng('pivots');
  #pivots: Costs[] = [];
  #priced: PricedPivot[] = [];
  #bestUtility = -Infinity;
  #staircase = new Staircase();
  /** How many pivots the staircase takes in, and down to which utility. */
  #explored = 0;
  #floor = -Infinity;
  #isExact = true;
  #farthest: Outcome | undefined;

  constructor(rule: PivotRule, ufun: Ufun, metric: Metric) {
    this.#rule = rule;
    this.#ufun = ufun;
    this.#inverter = inverterOf(ufun);
    this.#metric = metric;
    this.#tradeOffs = new TradeOffs(ufun);
  }

  get isEmpty(): boolean {
    return this.#pivots.length === 0;
  }

  observe(offer: Outcome): void {
    if (this.#rule === 'first' && !this.isEmpty) return;
    if (this.#rule === 'best') {
      const utility = this.#ufun.evaluate(offer);
      if (utility <= this.#bestUtility) return;
      this.#bestUtility = utility;
    }
    const key = this.#ufun.space.key(offer);
    if (this.#keys.has(key)) return;
    if (this.#rule !== 'all') this.#forget();
    this.#keys.add(key);
    this.#pivots.push(this.#metric.costsFrom(offer));
  }

  /** The best trades of utility against the cost to the nearest pivot, from the threshold up at least. */
  staircase(threshold: number): Staircase {
    if (threshold < this.#floor) this.#explored = 0;
    if (this.#explored === 0) {
      // The last offer is usually replaced on the next turn, so there is no use in searching ahead for it.
      this.#floor = this.#rule === 'last' && this.#floor < threshold ? threshold : -Infinity;
    }
    for (; this.#explored < this.#pivots.length; this.#explored++) {
      const costs = this.#pivots[this.#explored]!;
      this.#staircase.add(this.#ufun.evaluate(costs.ideal!), 0, costs.ideal!);
      if (!this.#tradeOffs.explore(costs, this.#floor, this.#staircase)) this.#isExact = false;
    }
    const worst = this.#isExact ? null : this.#inverter.lowest(threshold, Infinity);
    if (worst) this.#staircase.add(this.#ufun.evaluate(worst), this.#costOf(worst), worst);
    return this.#staircase;
  }

  /** The greatest cost to the nearest pivot among outcomes from the threshold up. Call `staircase` first. */
  greatestCost(threshold: number): number {
    let greatest = 0;
    const consider = (outcome: Outcome | null | undefined) => {
      const cost = outcome && this.#ufun.evaluate(outcome) >= threshold ? this.#costOf(outcome) : -1;
      if (cost > greatest) [greatest, this.#farthest] = [cost, outcome!];
    };
    consider(this.#farthest);
    const tree = treeOf(this.#ufun);
    if (tree) {
      for (const costs of this.#pivots.slice(this.#priced.length)) this.#priced.push(pricePivot(tree, costs));
      consider(findFarthest(tree, this.#priced, this.#metric.takesLargest, threshold, greatest * (1 + 1e-12)));
    } else consider(this.#inverter.any(threshold, Infinity, this.#chance));
    // An unfinished search must still reach as far as any step does.
    return Math.max(greatest, this.#staircase.costs[0]!);
  }

  #costOf(outcome: Outcome): number {
    let least = Infinity;
    for (const costs of this.#pivots) least = Math.min(least, totalCost(this.#ufun.space, costs, outcome));
    return least;
  }

  #forget(): void {
    this.#keys.clear();
    this.#pivots = [];
    this.#priced = [];
    this.#staircase = new Staircase();
    this.#explored = 0;
    this.#floor = -Infinity;
    this.#isExact = true;
  }
}
