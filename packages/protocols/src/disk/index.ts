// An entry point for what needs Node's file system.

export { CENTRE_GENERATORS, listCentreScenarios, namesCentreGenerator } from './list-centre-scenarios.ts';
export { type CentreFileOptions, loadCentreScenario } from './load-centre-scenario.ts';
export { saveGenerated } from './save-generated.ts';
