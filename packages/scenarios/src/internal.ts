// For the other packages of the workspace; not published.
export { loadReadable } from './disk/load-scenario.ts';
export { withEveryProfile } from './reading/every-profile.ts';
export { withSelection } from './scenario.ts';
