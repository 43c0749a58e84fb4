import { CounterofferError, type Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { type Combiner, held, type UfunDefinition } from '../definition.ts';
import { Ufun } from '../ufun.ts';
import type { Valuation } from '../valuation.ts';
import { CombinationValuation, partsOf } from './combination-valuation.ts';

type Join = (utilities: number[]) => number;

/** How `nonlinearCombination` makes one utility of those of its parts. */
export interface NonlinearCombinationOptions<Parts extends readonly Ufun[] = readonly Ufun[]> {
  /** Joins the parts' utilities, which come in the parts' order. A function must be pure. */
  readonly combine: Combiner | ((utilities: { -readonly [At in keyof Parts]: number }) => number);
  /** Default: the parts' reserved values combined, if all are finite, and otherwise `-Infinity`. */
  readonly reservedValue?: number;
}

const COMBINERS: Readonly<Record<Combiner, Join>> = {
  min: (utilities) => utilities.reduce((a, b) => Math.min(a, b)),
  max: (utilities) => utilities.reduce((a, b) => Math.max(a, b)),
  product: (utilities) => utilities.reduce((a, b) => a * b),
};

/**
 * A ufun that joins undiscounted ufuns of one space in any way.
 *
 * It refuses probabilistic parts.
 *
 * @example nonlinearCombination([finance, legal], { combine: 'min' }) // as happy as the least happy department
 */
export function nonlinearCombination<const Parts extends readonly Ufun[]>(
  ufuns: Parts,
  options: NonlinearCombinationOptions<Parts>,
): Parts[number] {
  checkStrayOptions('nonlinearCombination', arguments, 2);
  const parts = partsOf('nonlinearCombination', ufuns);
  checkOptions('nonlinearCombination', options, ['combine', 'reservedValue']);
  const combine = options.combine as Combiner | Join;
  if (typeof combine !== 'function' && !Object.hasOwn(COMBINERS, combine)) {
    throw invalidOption('nonlinearCombination: combine', '"min", "max", "product" or a function', combine);
  }
  if (parts.some((part) => part.isUncertain)) {
    throw new CounterofferError(
      'unsupported',
      'nonlinearCombination cannot take a probabilistic ufun, since the means alone do not give the expected result. ' +
        'To combine the means, pass mapping(space, { utilities: (outcome) => ufun.evaluate(outcome) }).',
    );
  }
  const valuation = new NonlinearCombination(parts, combine);
  return new Ufun(valuation, options.reservedValue ?? valuation.joinReserved(ufuns));
}

class NonlinearCombination<O extends Outcome> extends CombinationValuation<O> {
  readonly #combine: Combiner | Join;

  constructor(parts: readonly Valuation<O>[], combine: Combiner | Join) {
    super('nonlinearCombination', parts);
    this.#combine = combine;
  }

  join(utilities: number[]): number {
    const combine = this.#combine;
    return (typeof combine === 'function' ? combine : COMBINERS[combine])(utilities);
  }

  define(): UfunDefinition {
    const combine = typeof this.#combine === 'function' ? held(this.#combine) : this.#combine;
    return { kind: 'nonlinearCombination', parts: this.parts.map((part) => part.define()), combine };
  }
}
