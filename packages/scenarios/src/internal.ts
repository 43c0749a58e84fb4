// For the other packages of the workspace; not published.
export { withEveryProfile } from './reading/every-profile.ts';
export { withSelection } from './scenario.ts';
