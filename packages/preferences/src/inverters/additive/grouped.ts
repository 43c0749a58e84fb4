import type { Outcome } from '@counteroffer/core';
import { GroupedIssues } from '../../constraints/group-issues.ts';
import { Ufun } from '../../ufun.ts';
import type { AdditiveValuation } from '../../ufuns/additive-valuation.ts';
import { nothingToInvert } from '../grid.ts';
import type { Inverter } from '../inverter.ts';
import type { Direction } from '../primitives.ts';
import type { Chance } from '../range-hash.ts';
import { SearchingInverter } from '../searching-inverter.ts';
import { extremesAxis, listsOf, noiseOf } from './axis.ts';

/** Puts its queries to an inverter of the grouped issues. */
class GroupedInverter<O extends Outcome> extends SearchingInverter<O> {
  readonly #groups: GroupedIssues<O>;
  readonly #inner: Inverter;
  readonly #noise: number;

  constructor(valuation: AdditiveValuation<O>, groups: GroupedIssues<O>, inner: Inverter) {
    const noise = noiseOf(listsOf(valuation.terms.map(extremesAxis)), valuation.bias);
    // Where rounding is felt, the order of adding decides what lies in a range.
    const exact = inner.exact && (inner.min() === inner.max() || 4 * noise <= inner.tolerance);
    const facts = { name: inner.name, exact, errorBound: inner.errorBound + 8 * noise, noise };
    super(valuation, groups.split(inner.worst()), groups.split(inner.best()), facts);
    this.#groups = groups;
    this.#inner = inner;
    this.#noise = noise;
  }

  override finishSetUp(): void {
    this.#inner.finishSetUp();
  }

  lowest(low: number, high: number): O | null {
    if (low <= this.min() && high >= this.min()) return this.worst();
    return this.#ask(low, high, (from, to) => this.#inner.lowest(from, to));
  }

  highest(low: number, high: number): O | null {
    if (low <= this.max() && high >= this.max()) return this.best();
    return this.#ask(low, high, (from, to) => this.#inner.highest(from, to));
  }

  any(low: number, high: number, chance: Chance): O | null {
    return this.#ask(low, high, (from, to) => this.#inner.any(from, to, chance));
  }

  *walk(low: number, high: number, direction: Direction): IterableIterator<O> {
    const sums = this.#sums(low, high);
    if (sums) for (const grouped of this.#inner.walk(...sums, direction)) yield this.#groups.split(grouped);
  }

  #ask(low: number, high: number, query: (from: number, to: number) => Outcome | null): O | null {
    const sums = this.#sums(low, high);
    const grouped = sums && query(...sums);
    if (grouped) return this.#groups.split(grouped);
    const holds = (utility: number) => utility >= low && utility <= high;
    return holds(this.max()) ? this.best() : holds(this.min()) ? this.worst() : null;
  }

  /** The grouped sums that surely give a utility in the range, if there are any. */
  #sums(low: number, high: number): [from: number, to: number] | undefined {
    const from = low <= this.min() ? -Infinity : low + this.#noise;
    const to = high >= this.max() ? Infinity : high - this.#noise;
    return from <= to && low <= this.max() && high >= this.min() ? [from, to] : undefined;
  }
}

/** An inverter for an additive ufun whose private constraints each read few issues; `undefined` for others. */
export function groupedInverter<O extends Outcome>(
  valuation: AdditiveValuation<O>,
  build: (ufun: Ufun) => Inverter,
  fewestOutcomes?: number,
): Inverter<O> | undefined {
  const groups = GroupedIssues.of<O>(valuation.space, fewestOutcomes);
  if (groups === 'empty') throw nothingToInvert();
  return groups && new GroupedInverter(valuation, groups, build(new Ufun(groups.valuationOf(valuation))));
}
