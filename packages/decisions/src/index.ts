export type { FileOptions } from '@counteroffer/files';
export type { CsvOptions } from '@counteroffer/files/csv';
export { type Aggregator, type AggregatorOptions, aggregator } from './aggregation/aggregator.ts';
export type { AggregationRule } from './aggregation/rule.ts';
export type { Answer } from './curves/answers.ts';
export { type CurveValueOptions, curveValue } from './curves/curve-value.ts';
export { type FittedCurve, fitCurve } from './curves/fit-curve.ts';
export { fitStudy, type Respondent, type RespondentCurves } from './curves/fit-study.ts';
export type { MeasuredCurve, RiskMeasures } from './curves/measures.ts';
export type { FitCurveOptions } from './curves/options.ts';
export {
  type Alternative,
  type AssessedAlternative,
  type Assessment,
  assess,
  type Spread,
} from './hierarchy/assess.ts';
export type { EndNodeDefinition, HierarchyDefinition, NodeDefinition, Row } from './hierarchy/definition.ts';
export { type FormatHierarchyOptions, formatHierarchy, parseHierarchy } from './hierarchy/file.ts';
export {
  type EvaluateOptions,
  type Evaluation,
  type Hierarchy,
  hierarchy,
  type Outline,
} from './hierarchy/hierarchy.ts';
export { type HierarchyUfunOptions, hierarchyUfun } from './hierarchy/hierarchy-ufun.ts';
export type { NodeSketch } from './hierarchy/sketch.ts';
export { type ParseAlternativesOptions, parseAlternatives } from './tables/parse-alternatives.ts';
export { type ParseAnswersOptions, parseAnswers } from './tables/parse-answers.ts';
export { formatDot } from './trees/dot.ts';
export { parseUtilityTree } from './trees/parse-tree.ts';
export { type RatedAlternative, rankOrderCentroids, type TreeNode, type UtilityTree } from './trees/utility-tree.ts';
export { rankAlternatives, type TreeRanking, treeWeights } from './trees/weights.ts';
