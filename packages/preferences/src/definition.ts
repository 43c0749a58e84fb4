import type { Outcome, Value } from '@counteroffer/core';
import type { DistributionDefinition } from './distributions/distribution.ts';
import type { CurveShape } from './values/curves.ts';
import type { Shape } from './values/shapes.ts';

/** Stands wherever a definition holds code in place of data. */
export interface HeldFunction<F> {
  readonly kind: 'function';
  readonly function: F;
}

/** A table, as `[key, entry]` pairs. */
export interface TableDefinition<Key, Entry = number> {
  readonly kind: 'table';
  readonly entries: readonly (readonly [key: Key, entry: Entry])[];
}

/** A curve from a scenario file: a function with its formula, which is enough to rebuild it. */
export interface HeldCurve extends HeldFunction<(value: Value) => number> {
  readonly curve: CurveShape;
}

/** How one issue is scored. A function over a list of values, or up to 65,536 of a range, is given as its table. */
export type ValueDefinition = TableDefinition<Value> | Shape | HeldFunction<(value: Value) => number> | HeldCurve;

/** The values of one issue that are inside a rectangle: a range with its ends, either of which may be open, or a list. */
export type Bound<V extends Value = Value> =
  (V extends number ? { readonly min?: number; readonly max?: number } : never) | { readonly oneOf: readonly V[] };

/** A region of a space that pays `weight · utility`. */
export interface Rectangle<O extends Outcome = Outcome> {
  /** An outcome is inside if it meets every bound. Issues that are not named are free. Default: no bounds. */
  readonly bounds?: { readonly [Name in keyof O]?: Bound<O[Name]> };
  readonly utility: number;
  /** Default: 1. */
  readonly weight?: number;
  /** Which outcomes are paid; the others get 0. Default: 'inside'. */
  readonly pays?: 'inside' | 'outside';
}

/** Rectangles and further groups whose pay is joined, then multiplied by `weight`. An empty group pays 0. */
export interface RectangleGroup<O extends Outcome = Outcome> {
  readonly rectangles: readonly (Rectangle<O> | RectangleGroup<O>)[];
  /** Default: 'sum'. */
  readonly aggregate?: 'sum' | 'min' | 'max';
  /** Default: 1. */
  readonly weight?: number;
}

/** The ways of joining utilities that need no function. */
export type Combiner = 'min' | 'max' | 'product';

/**
 * What a ufun's outcomes are worth, as data; its space, reserved value, discounts and constraints stand beside it.
 * It survives JSON, unless it has a `HeldFunction` that is no `HeldCurve`. An unset `cap` or `default` is left out.
 */
export type UfunDefinition =
  | {
      readonly kind: 'linearAdditive';
      /** In issue order. */
      readonly terms: readonly { readonly issue: string; readonly weight: number; readonly value: ValueDefinition }[];
      readonly bias: number;
      readonly cap?: number;
    }
  | {
      readonly kind: 'mapping';
      readonly utilities: TableDefinition<Outcome> | HeldFunction<(outcome: Outcome) => number | undefined>;
      readonly default?: number;
    }
  | {
      readonly kind: 'probabilistic';
      readonly utilities:
        | TableDefinition<Outcome, DistributionDefinition>
        | HeldFunction<(outcome: Outcome) => DistributionDefinition | number | undefined>;
      readonly default?: DistributionDefinition;
    }
  | {
      readonly kind: 'nonlinearAggregation';
      /** In issue order. */
      readonly terms: readonly { readonly issue: string; readonly value: ValueDefinition }[];
      /** The issues that have no term, if there are any. */
      readonly ignore?: readonly string[];
      readonly aggregate: HeldFunction<(scores: { readonly [issue: string]: number }) => number>;
    }
  | {
      readonly kind: 'hyperRectangles';
      readonly rectangles: RectangleGroup['rectangles'];
      readonly aggregate: 'sum' | 'min' | 'max';
      readonly divisor: number;
      readonly bias: number;
      readonly cap?: number;
    }
  | {
      readonly kind: 'weightedSum';
      readonly parts: readonly UfunDefinition[];
      readonly weights: readonly number[];
      readonly bias: number;
    }
  | {
      readonly kind: 'nonlinearCombination';
      readonly parts: readonly UfunDefinition[];
      readonly combine: Combiner | HeldFunction<(utilities: number[]) => number>;
    }
  | { readonly kind: 'rankOnly'; readonly source: UfunDefinition };

export function held<F>(code: F): HeldFunction<F> {
  return { kind: 'function', function: code };
}
