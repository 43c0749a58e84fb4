// For the other packages of the workspace; not published.
export { CartesianSpace } from './cartesian-space.ts';
export { ConstrainedSpace } from './constrained-space.ts';
export {
  isFiniteRange,
  isList,
  isRange,
  isStepped,
  positionsIn,
  roundDown,
  roundNearest,
  roundUp,
  valuesAround,
} from './issues/ranges.ts';
export { byIssue, checkSpace, isCountable, OutcomeSpace } from './outcome-space.ts';
export { differentOutcomes, distinctDraws, distinctIntegers, mostRecords, randomOutcomes } from './sample.ts';
