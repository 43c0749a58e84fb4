// For the other packages of the workspace; not published.
export { withStoredParties } from './node/stored-parties.ts';
