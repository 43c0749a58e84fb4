export type { ProgramOptions } from './node/bridge.ts';
export { type ForeignAgentOptions, foreignAgent } from './node/foreign-agent.ts';
export { type ForeignInverterOptions, foreignInverter } from './node/foreign-inverter.ts';
export { stopPrograms } from './node/pool.ts';
export { program } from './node/program.ts';
