export * from './browser.ts';
export { type CentreFileOptions, listCentreScenarios, loadCentreScenario } from './disk/index.ts';
