// For the other packages of the workspace; not published.
export { isRule } from './constraints/constraint.ts';
export { GroupedIssues } from './constraints/group-issues.ts';
export { allowedByAll, onPart } from './constraints/with-private-constraint.ts';
export { drawReservedValues } from './generators/reserved-range.ts';
export { Thrown } from './inverter-benchmark/asking.ts';
export {
  COMPARISON_OPTIONS,
  comparisonOf,
  type InverterComparisonOptions,
  PLACEMENTS,
  TIMED_QUERIES,
} from './inverter-benchmark/options.ts';
export { KINDS, labelsOf, type Problem } from './inverter-benchmark/problems.ts';
export { remoteOf, withRemote } from './inverter-benchmark/remote.ts';
export { mean } from './inverter-benchmark/sitting.ts';
export { inverterOf } from './inverters/inverter-of.ts';
export { checkUfun, withoutConstraints } from './ufun.ts';
export { AdditiveValuation } from './ufuns/additive-valuation.ts';
export { HyperRectangleValuation } from './ufuns/hyper-rectangle-valuation.ts';
export { isCurve } from './values/curves.ts';
export { type AnyShape, type Formula, fromShape, turningPoints } from './values/shapes.ts';
