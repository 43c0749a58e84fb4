// For the other packages of the workspace; not published.
export { loadReadable } from './disk/load-scenario.ts';
export { discountData, issueData } from './native/to-data.ts';
export { withEveryProfile } from './reading/every-profile.ts';
export { withSelection } from './scenario.ts';
export { asAdditive, MOST_LISTED } from './writing/additive.ts';
export { type Refuse, refuser, TABULATE } from './writing/refusal.ts';
