import type { Outcome, Value } from '@counteroffer/core';
import type {
  Combiner,
  ConstraintRule,
  CurveShape,
  DistributionDefinition,
  RectangleGroup,
  Shape,
} from '@counteroffer/preferences';

// Change scenario.schema.json with these types.

/** Version 2 adds `step`, `constraints`, `ignore` and curves. A file that has none of them is written as version 1. */
export const VERSIONS = [1, 2] as const;

/** A scenario as plain data that survives JSON: the content of a Counteroffer file. */
export interface ScenarioData {
  /** The version of the format. */
  readonly counteroffer: (typeof VERSIONS)[number];
  readonly name: string;
  /** The space of all combinations of these issues' values. */
  readonly issues?: readonly IssueData[];
  /** In place of `issues`: the space of exactly these outcomes. */
  readonly outcomes?: readonly Outcome[];
  readonly profiles: readonly ProfileData[];
}

/** An issue as a scenario file holds it. */
export type IssueData = { readonly name: string } & (
  | { readonly kind: 'categorical' | 'ordered'; readonly values: readonly Value[] }
  | {
      readonly kind: 'integer' | 'continuous';
      readonly min: number;
      readonly max: number;
      /** Makes it a `stepped` issue. */
      readonly step?: number;
    }
);

/** One party's preferences as a scenario file holds them. */
export type ProfileData = UfunData & {
  readonly name: string;
  /** Left out for minus infinity. JSON has no infinities, so they may be given as text. */
  readonly reservedValue?: number | 'Infinity' | '-Infinity';
  readonly discounts?: readonly DiscountData[];
  /** The party's private constraints. */
  readonly constraints?: readonly ConstraintRule[];
};

/** A discount as a scenario file holds it. */
export type DiscountData = {
  readonly factor?: 'step' | 'relativeTime' | 'elapsed';
  readonly dynamicReservation?: boolean;
} & (
  | { readonly kind: 'exponential'; readonly discount: number; readonly toward?: number }
  | { readonly kind: 'linear'; readonly cost: number; readonly power?: number }
);

/** A formula, or a score for the text of each value. A table holds only numbers, so it is never taken for a formula. */
export type ValueData = Shape | CurveShape | { readonly [value: string]: number };

/** The keys are the options of the function that `kind` names. */
export type UfunData =
  | {
      readonly kind: 'linearAdditive';
      readonly bias?: number;
      readonly cap?: number;
      /** The issues that have no weight and no value function. */
      readonly ignore?: readonly string[];
      readonly weights: { readonly [issue: string]: number };
      readonly values: { readonly [issue: string]: ValueData };
    }
  | { readonly kind: 'mapping'; readonly default?: number; readonly utilities: readonly (readonly [Outcome, number])[] }
  | {
      readonly kind: 'probabilistic';
      readonly default?: DistributionDefinition;
      readonly utilities: readonly (readonly [Outcome, DistributionDefinition])[];
    }
  | ({
      readonly kind: 'hyperRectangles';
      readonly divisor?: number;
      readonly bias?: number;
      readonly cap?: number;
    } & Omit<RectangleGroup, 'weight'>)
  | {
      readonly kind: 'weightedSum';
      readonly bias?: number;
      readonly weights: readonly number[];
      readonly parts: readonly UfunData[];
    }
  | { readonly kind: 'nonlinearCombination'; readonly combine: Combiner; readonly parts: readonly UfunData[] }
  | { readonly kind: 'rankOnly'; readonly source: UfunData };
