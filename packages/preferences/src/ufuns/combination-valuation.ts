import { CounterofferError, type Outcome } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkUfun, type Ufun } from '../ufun.ts';
import { finiteUtility, type UfunKind, Valuation } from '../valuation.ts';

/** A valuation that is a function of what other valuations of the same space give. */
export abstract class CombinationValuation<O extends Outcome> extends Valuation<O> {
  readonly parts: readonly Valuation<O>[];
  readonly #source: string;

  constructor(kind: UfunKind, parts: readonly Valuation<O>[]) {
    super(kind, parts[0]!.space);
    this.parts = parts;
    this.#source = `The ${kind} ufun`;
  }

  abstract join(utilities: number[]): number;

  utility(outcome: O): number {
    return finiteUtility(this.join(this.parts.map((part) => part.utility(outcome))), this.#source, outcome);
  }

  override tabulate(outcomes: OutcomeSpace<O>): Float64Array {
    const columns = this.parts.map((part) => part.tabulate(outcomes));
    const utilities = columns[0]!;
    for (let index = 0; index < utilities.length; index++) {
      const joined = this.join(columns.map((column) => column[index]!));
      utilities[index] = Number.isFinite(joined) ? joined : finiteUtility(joined, this.#source, outcomes.at(index));
    }
    return utilities;
  }

  /** What the parts' reserved values come to, if they all have a finite one. */
  joinReserved(ufuns: readonly Ufun<O>[]): number {
    const reserved = ufuns.map((ufun) => ufun.reservedValue);
    return reserved.every(Number.isFinite) ? finiteUtility(this.join(reserved), this.#source, null) : -Infinity;
  }
}

/** The valuations of ufuns that can be combined: they share a space, and time does not change them. */
export function partsOf<O extends Outcome>(owner: string, ufuns: readonly Ufun<O>[]): Valuation<O>[] {
  if (!Array.isArray(ufuns) || ufuns.length === 0) throw invalidOption(`${owner}: the ufuns`, 'a list of ufuns', ufuns);
  return Array.from(ufuns, (ufun: Ufun<O>, at) => {
    checkUfun(owner, ufun);
    const refuse = (problem: string) => new CounterofferError('invalid-ufun', `${owner}: ufun ${at} ${problem}.`);
    if (!ufun.space.equals(ufuns[0].space)) throw refuse('has another outcome space than the first');
    if (ufun.discounts.length > 0) throw refuse('is discounted. Pass ufun.undiscounted(), and discount the result');
    if (ufun.constraints.length > 0) throw refuse('has a private constraint. Add that to the result instead');
    if (ufun.attachment) throw refuse('has an attached inverter. Attach that to the result instead');
    return ufun.valuation;
  });
}
