export { type Extremes, extremes } from '../extremes.ts';
export {
  benchmarkInverters,
  builtInInverters,
  type InverterBenchmarkRow,
} from '../inverter-benchmark/benchmark-inverters.ts';
export type {
  BenchmarkInvertersOptions,
  BenchmarkProgress,
  BenchmarkScenario,
  InverterCandidate,
  InverterFactory,
} from '../inverter-benchmark/options.ts';
export type { InverterMistake } from '../inverter-benchmark/sitting.ts';
export { continuousInverter } from './additive/continuous.ts';
export { type DynamicProgrammingOptions, dynamicProgrammingInverter, halvesInverter } from './additive/discrete.ts';
export type { CustomInverter } from './attached/custom-inverter.ts';
export { type WithInverterOptions, withInverter } from './attached/with-inverter.ts';
export { attributePlanningInverter } from './baselines/attribute-planning.ts';
export { type BidsOptions, bidsInverter } from './baselines/bids.ts';
export { type MonteCarloOptions, monteCarloInverter } from './baselines/monte-carlo.ts';
export { bruteForceInverter } from './brute-force.ts';
export type { GridOptions } from './grid.ts';
export { type InvertOptions, invert } from './invert.ts';
export type { DrawOptions, Inverter, QueryOptions, RangeOptions, UtilityRange } from './inverter.ts';
export { type LocalSearchOptions, localSearchInverter } from './local-search/local-search.ts';
export { type PresortingInverter, presortingInverter } from './presorting.ts';
export { type SamplingOptions, samplingInverter } from './sampling.ts';
