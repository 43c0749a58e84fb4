// For the other packages of the workspace; not published.

export { checkSignal, driveAsync, settleAsync, setUpParties, untilDeadline } from './mechanism/async-driver.ts';
export { CALLBACKS } from './mechanism/callbacks.ts';
export { contextOf } from './mechanism/context.ts';
export { kendall } from './mechanism/correlation.ts';
export { Lifecycle, NEEDS_ONLY_END } from './mechanism/lifecycle.ts';
export {
  breach,
  checkCallbackNames,
  checkNegotiator,
  checkProposal,
  checkResponse,
  disown,
  isPromise,
} from './mechanism/moves.ts';
export { hasData } from './mechanism/negotiator.ts';
export { refuseOutside } from './mechanism/outside.ts';
export { admitting, SHARED, type Vacancy, vacancyOf } from './mechanism/seat-hooks.ts';
export { endlessError, hasDeadline, PARTY_OPTIONS, readSettings, type Settings } from './mechanism/settings.ts';
export { Stopwatch } from './mechanism/stopwatch.ts';
export { checkName } from './mechanism/strategy.ts';
export { Timeline } from './mechanism/timeline.ts';
export { isMoveWithData } from './mechanism/with-data.ts';
export { type NameOption, nameOf } from './negotiators/name.ts';
export { expandSeedRanges } from './negotiators/sparring/seeds.ts';
