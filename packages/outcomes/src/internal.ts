// For the other packages of the workspace; not published.
export { CartesianSpace } from './cartesian-space.ts';
export { ConstrainedSpace } from './constrained-space.ts';
export { distinctDraws, distinctIntegers } from './draws.ts';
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
export { atLevels } from './issues/spacing.ts';
export { byIssue, checkSpace, isCountable, OutcomeSpace, spreadOver } from './outcome-space.ts';
export { differentOutcomes, mostRecords, randomOutcomes } from './sample.ts';
