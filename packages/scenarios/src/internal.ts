// For the other packages of the workspace; not published.

export { isGenerated } from './disk/generated-sources.ts';
export { subfoldersOf } from './disk/list-scenarios.ts';
export { centreFileIn, loadReadable, readInput } from './disk/load-scenario.ts';
export { mayBelong, stem } from './files.ts';
export {
  CENTRE_GENERATOR_NAMES,
  GENERATORS,
  type Generator,
  memberOf,
  namesCentreGenerator,
  parseSeries,
  parseSeriesOf,
  type Series,
  scenariosOf,
} from './generators/series.ts';
export { nonlinearTag } from './genius/write-nonlinear.ts';
export { writeListedProfile } from './geniusweb/write-scenario.ts';
export { discountData, issueData } from './native/to-data.ts';
export { findOwnSpace } from './negmas/own-space.ts';
export { checkUnconstrained as checkNoConstraints, readNegmasDomain } from './negmas/read-domain.ts';
export { readNegmasProfile } from './negmas/read-profile.ts';
export { checkedType } from './negmas/type-label.ts';
export { writeNegmas } from './negmas/write-scenario.ts';
export { withEveryProfile } from './reading/every-profile.ts';
export { identify, isPart } from './reading/identify.ts';
export type { Warn } from './reading/warn.ts';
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
