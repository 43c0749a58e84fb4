export type { Bounds, ConstraintRule, PrivateConstraint } from './constraints/constraint.ts';
export { withPrivateConstraint } from './constraints/with-private-constraint.ts';
export type {
  Bound,
  Combiner,
  HeldCurve,
  HeldFunction,
  Rectangle,
  RectangleGroup,
  TableDefinition,
  UfunDefinition,
  ValueDefinition,
} from './definition.ts';
export type {
  Discount,
  DiscountFactor,
  ExpDiscountOptions,
  LinearDiscountOptions,
} from './discount.ts';
export { expDiscounted, linearDiscounted } from './discounted.ts';
export { type Distribution, type DistributionDefinition, normal, uniform } from './distributions/distribution.ts';
export { type FromDefinitionOptions, ufunFromDefinition } from './from-definition.ts';
export { type RandomUfunOptions, randomUfun } from './generators/random-ufun.ts';
export { type RandomUfunPairOptions, randomUfunPair } from './generators/random-ufun-pair.ts';
export { type InverterBreakEven, inverterBreakEvens } from './inverter-benchmark/break-evens.ts';
export type { InverterCost } from './inverter-benchmark/costs.ts';
export { type InverterSpread, inverterSpreads } from './inverter-benchmark/spreads.ts';
export * from './inverters/index.ts';
export {
  type EvaluateNormalizedOptions,
  evaluateNormalized,
  type NormalizeOptions,
  normalize,
} from './operations/normalize.ts';
export { rank, type Tier } from './operations/rank.ts';
export { type RankCorrelationOptions, rankCorrelation } from './operations/rank-correlation.ts';
export { scale, shift } from './operations/rescale.ts';
export type { Ufun, UfunOptions } from './ufun.ts';
export { type AffineOptions, affine, type ConstantOptions, constant } from './ufuns/affine.ts';
export { type HyperRectanglesOptions, hyperRectangles } from './ufuns/hyper-rectangles.ts';
export { type LinearAdditiveOptions, linearAdditive } from './ufuns/linear-additive.ts';
export { type MappingOptions, mapping } from './ufuns/mapping.ts';
export { type NonlinearAggregationOptions, nonlinearAggregation } from './ufuns/nonlinear-aggregation.ts';
export { type NonlinearCombinationOptions, nonlinearCombination } from './ufuns/nonlinear-combination.ts';
export { type ProbabilisticOptions, probabilistic } from './ufuns/probabilistic.ts';
export { rankOnly } from './ufuns/rank-only.ts';
export { type WeightedSumOptions, weightedSum } from './ufuns/weighted-sum.ts';
export type { UfunKind } from './valuation.ts';
export type { CurveShape } from './values/curves.ts';
export {
  affineValue,
  identityValue,
  piecewiseLinearValue,
  quadraticValue,
  type Shape,
  type ShapedValueFunction,
  triangularValue,
} from './values/shapes.ts';
export type { ValueFunction, ValueFunctions, ValueTable } from './values/value-function.ts';
