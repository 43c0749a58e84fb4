// For the other packages of the workspace; not published.
export { parseCentreStrategy } from './centres/strategies.ts';
export { checkReplayable } from './node/replay.ts';
export { withStoredParties } from './node/stored-parties.ts';
