// An entry point for what needs Node's file system.

export { listCentreScenarios, namesCentreScenarios } from './list-centre-scenarios.ts';
export { type CentreFileOptions, loadCentreScenario } from './load-centre-scenario.ts';
