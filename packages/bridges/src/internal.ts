// For the other packages of the workspace; not published. It loads nothing heavy, since every command does.
export { namesForeignAgent } from './foreign-names.ts';
export { printOutput } from './node/print-output.ts';
export { HAS_GROUPS, killGroup } from './node/process-group.ts';
export { probeOf } from './probes.ts';
