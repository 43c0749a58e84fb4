import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import type { PrivateConstraint } from './constraints/constraint.ts';
import { withPrivateConstraint } from './constraints/with-private-constraint.ts';
import type { HeldFunction, TableDefinition, UfunDefinition, ValueDefinition } from './definition.ts';
import type { Discount } from './discount.ts';
import { expDiscounted, linearDiscounted } from './discounted.ts';
import type { Ufun, UfunOptions } from './ufun.ts';
import { hyperRectangles } from './ufuns/hyper-rectangles.ts';
import { linearAdditive } from './ufuns/linear-additive.ts';
import { mapping } from './ufuns/mapping.ts';
import { nonlinearAggregation } from './ufuns/nonlinear-aggregation.ts';
import { nonlinearCombination } from './ufuns/nonlinear-combination.ts';
import { probabilistic } from './ufuns/probabilistic.ts';
import { rankOnly } from './ufuns/rank-only.ts';
import { weightedSum } from './ufuns/weighted-sum.ts';
import { fromShape } from './values/shapes.ts';

/** What a definition leaves out of a ufun: its reserved value, discounts and private constraints. */
export interface FromDefinitionOptions extends UfunOptions {
  /** As `ufun.discounts` lists them. Default: none. */
  readonly discounts?: readonly Discount[];
  /** As `ufun.constraints` lists them. Default: none. */
  readonly constraints?: readonly PrivateConstraint[];
}

/** Builds the ufun that `ufun.definition` describes. On the same space it gives the same utilities, bit for bit. */
export function ufunFromDefinition<O extends Outcome>(
  space: OutcomeSpace<O>,
  definition: UfunDefinition,
  options: FromDefinitionOptions = {},
): Ufun<O> {
  checkStrayOptions('ufunFromDefinition', arguments, 3);
  checkSpace('ufunFromDefinition', space);
  checkOptions('ufunFromDefinition', options, ['reservedValue', 'discounts', 'constraints']);
  const { reservedValue = -Infinity, discounts = [], constraints = [] } = options;
  if (!Array.isArray(constraints)) throw invalidOption('ufunFromDefinition: constraints', 'a list', constraints);
  const free = build(space, definition).withReservedValue(reservedValue);
  const ufun = constraints.reduce((last, constraint) => withPrivateConstraint(last, constraint), free) as Ufun<O>;
  return listOf('discounts', discounts).reduce(discounted, ufun);
}

function build(space: OutcomeSpace, definition: UfunDefinition): Ufun {
  const buildAll = (parts: readonly UfunDefinition[]) => listOf('parts', parts).map((part) => build(space, part));
  switch (definition?.kind) {
    case 'linearAdditive': {
      const { terms, bias, cap } = definition;
      const values = valuesOf(terms);
      const weights = Object.fromEntries(terms.map(({ issue, weight }) => [issue, weight]));
      return linearAdditive(space, { values, weights, bias, cap });
    }
    case 'mapping':
      return mapping(space, { utilities: unwrap(definition.utilities), default: definition.default });
    case 'probabilistic':
      return probabilistic(space, { utilities: unwrap(definition.utilities), default: definition.default });
    case 'nonlinearAggregation':
      return nonlinearAggregation(space, {
        values: valuesOf(definition.terms),
        ignore: definition.ignore,
        aggregate: definition.aggregate?.function,
      });
    case 'hyperRectangles': {
      const { kind: _, ...options } = definition;
      return hyperRectangles(space, options);
    }
    case 'weightedSum':
      return weightedSum(buildAll(definition.parts), { weights: definition.weights, bias: definition.bias });
    case 'nonlinearCombination': {
      const { parts, combine } = definition;
      return nonlinearCombination(buildAll(parts), {
        combine: typeof combine === 'string' ? combine : combine?.function,
      });
    }
    case 'rankOnly':
      return rankOnly(build(space, definition.source));
    default:
      throw invalidOption('ufunFromDefinition: the definition', 'one that ufun.definition could give', definition);
  }
}

function valuesOf(terms: readonly { readonly issue: string; readonly value: ValueDefinition }[]) {
  const read = (value: ValueDefinition) => {
    if (value?.kind === 'table') return new Map(listOf("a table's entries", value.entries));
    if (value?.kind !== 'function') return fromShape(value);
    return 'curve' in value ? fromShape(value.curve) : value.function;
  };
  return Object.fromEntries(listOf('terms', terms).map(({ issue, value }) => [issue, read(value)]));
}

function unwrap<Entry, F>(utilities: TableDefinition<Outcome, Entry> | HeldFunction<F>) {
  return utilities?.kind === 'table' ? utilities.entries : utilities?.function;
}

function listOf<T>(label: string, list: readonly T[]): readonly T[] {
  if (Array.isArray(list) && list.every((item) => typeof item === 'object' && item !== null)) return list;
  throw invalidOption(`ufunFromDefinition: ${label}`, 'a list of objects', list);
}

function discounted<O extends Outcome>(ufun: Ufun<O>, discount: Discount): Ufun<O> {
  const timing = { factor: discount.factor, dynamicReservation: discount.dynamicReservation };
  switch (discount.kind) {
    case 'exponential':
      return expDiscounted(ufun, { discount: discount.discount, toward: discount.toward, ...timing });
    case 'linear':
      return linearDiscounted(ufun, { cost: discount.cost, power: discount.power, ...timing });
    default:
      throw invalidOption('ufunFromDefinition: a discount', 'exponential or linear', discount);
  }
}
