// For the other packages of the workspace; not published.

export { loadReadable } from './disk/load-scenario.ts';
export { GENERATORS, parseSeries, scenariosOf } from './generators/series.ts';
export { nonlinearTag } from './genius/write-nonlinear.ts';
export { writeListedProfile } from './geniusweb/write-scenario.ts';
export { discountData, issueData } from './native/to-data.ts';
export { withEveryProfile } from './reading/every-profile.ts';
export { withSelection } from './scenario.ts';
export {
  type Additive,
  asAdditive,
  checkCartesian,
  listValues,
  MOST_LISTED,
  sharesOf,
  sum,
} from './writing/additive.ts';
export { type Curve, ROUNDING } from './writing/curve.ts';
export {
  checkFadesToZero,
  checkUnconstrained,
  leaveOut,
  NORMALIZE,
  type Refuse,
  refuser,
  TABULATE,
  THIN,
} from './writing/refusal.ts';
export { WRITTEN_FORMATS } from './writing/write-scenario.ts';
