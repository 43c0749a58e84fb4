// An entry point for what needs Node's file system.

export { listCentreScenarios, namesCentreGenerator } from './list-centre-scenarios.ts';
export { type CentreFileOptions, loadCentreScenario } from './load-centre-scenario.ts';
