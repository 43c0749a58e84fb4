import type { Outcome } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { mapping, type Ufun } from '@counteroffer/preferences';
import { type FunctionCentreOptions, functionSumming } from './by-function.ts';
import {
  type DinnersCentreOptions,
  dinnersSumming,
  quantitySumming,
  type TargetQuantityCentreOptions,
} from './by-table.ts';
import { type LinearCentreOptions, linearSumming, type MaxCentreOptions, maxSumming } from './per-edge.ts';
import type { Deals, Summing } from './summing.ts';

/** What `centreUfun` takes. */
export type CentreUfunOptions<O extends Outcome = Outcome> = (
  | MaxCentreOptions<O>
  | LinearCentreOptions<O>
  | TargetQuantityCentreOptions<O>
  | DinnersCentreOptions<O>
  | FunctionCentreOptions<O>
) & {
  /** What it is worth to have no deal at all. Default: 0. */
  readonly reservedValue?: number;
};

const OPTIONS = {
  max: ['ufuns'],
  linear: ['ufuns', 'weights'],
  targetQuantity: ['spaces', 'utilities', 'issue', 'default'],
  dinners: ['spaces', 'days', 'utilities', 'issue', 'default'],
  function: ['spaces', 'utility'],
};

/** What a list of deals, one for each edge, is worth to a centre. Immutable. */
export class CentreUfun<O extends Outcome = Outcome> {
  /** The options that it was made from. */
  readonly definition: CentreUfunOptions<O>;
  /** What can be agreed with each edge. */
  readonly spaces: readonly OutcomeSpace<O>[];
  /** What it is worth to have no deal at all. */
  readonly reservedValue: number;
  /** @internal */
  readonly summing: Summing<O>;

  /** @internal */
  constructor(options: CentreUfunOptions<O>) {
    this.reservedValue = checkNumber('centreUfun: reservedValue', options.reservedValue ?? 0);
    this.summing = Object.freeze(summingOf(options, this.reservedValue));
    this.spaces = Object.freeze(this.summing.spaces);
    this.definition = frozenCopy(options);
    Object.freeze(this);
  }

  /** The utility of the deals, with `null` for none. Edges past the end of a shorter list have none. */
  evaluate(deals: Deals<O>): number {
    const summary = this.summarize(this.#checked(deals, this.spaces.length));
    return deals.every((deal) => deal === null) ? this.reservedValue : this.#finish(summary, deals.length);
  }

  /**
   * The ufun for the edge that comes after these deals. It values an outcome, and no deal, as the centre does together
   * with the earlier deals and no later ones.
   */
  sideUfun(earlier: Deals<O>): Ufun<O> {
    checkStrayOptions('sideUfun', arguments, 1);
    const summary = this.summarize(this.#checked(earlier, this.spaces.length - 1));
    const { summing } = this;
    const edge = earlier.length;
    const utilities = (outcome: O) => this.#finish(summing.add(summary, edge, outcome), edge + 1);
    const side = summing.side?.(summary, edge) ?? mapping(this.spaces[edge]!, { utilities });
    return side.withReservedValue(this.evaluate(earlier));
  }

  /** @internal Of deals that are known to be valid. */
  summarize(deals: Deals<O>): unknown {
    return deals.reduce((summary, deal, edge) => this.summing.add(summary, edge, deal), this.summing.start);
  }

  #finish(summary: unknown, from: number): number {
    let whole = summary;
    for (let edge = from; edge < this.spaces.length; edge++) whole = this.summing.add(whole, edge, null);
    return this.summing.utility(whole);
  }

  #checked(deals: Deals<O>, most: number): Deals<O> {
    if (!Array.isArray(deals) || deals.length > most) {
      throw invalidOption("A centre's deals", `a list of at most ${most}, each an outcome or null`, deals);
    }
    return Array.from(deals, (deal, edge) => (deal === null ? null : this.spaces[edge]!.validate(deal)));
  }
}

/**
 * The ufun of a centre, which values the deals with all its edges together.
 *
 * @example centreUfun({ kind: 'targetQuantity', spaces: [space, space], utilities: { 4: 0.6, 5: 1, 6: 0.8 } })
 */
export function centreUfun<O extends Outcome>(options: CentreUfunOptions<O>): CentreUfun<O> {
  checkStrayOptions('centreUfun', arguments, 1);
  const kind = checkChoice('centreUfun: kind', options?.kind, Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]);
  checkOptions<Record<string, unknown>>('centreUfun', { ...options }, ['kind', ...OPTIONS[kind], 'reservedValue']);
  return new CentreUfun(options);
}

function summingOf<O extends Outcome>(options: CentreUfunOptions<O>, reserved: number): Summing<O> {
  if (options.kind === 'max') return maxSumming(options);
  if (options.kind === 'linear') return linearSumming(options, reserved);
  if (options.kind === 'function') return functionSumming(options);
  const fallback = checkNumber('centreUfun: default', options.default ?? reserved);
  return options.kind === 'dinners' ? dinnersSumming(options, fallback) : quantitySumming(options, fallback);
}

function frozenCopy<T extends object>(options: T): T {
  const copy = (value: unknown) =>
    typeof value === 'object' ? Object.freeze(Array.isArray(value) ? [...value] : value && { ...value }) : value;
  return Object.freeze(Object.fromEntries(Object.entries(options).map(([key, value]) => [key, copy(value)]))) as T;
}
