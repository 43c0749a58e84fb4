// For the other packages of the workspace; not published.
export { LAWS } from './laws/names.ts';
export type { CheckReport } from './node/messages.ts';
export { serveCheck } from './node/serve-check.ts';
export { superviseCheck } from './node/supervise-check.ts';
export { AWKWARD } from './scenarios/awkward.ts';
