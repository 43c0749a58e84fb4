// An entry point for what needs Node's file system.

export { listCentreScenarios, parseCentreSeries } from './list-centre-scenarios.ts';
export { type CentreFileOptions, loadCentreScenario } from './load-centre-scenario.ts';
export { saveGenerated } from './save-generated.ts';
