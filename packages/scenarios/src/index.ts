export * from './browser.ts';
export { type ListScenariosOptions, listScenarios, type ScenarioList } from './disk/list-scenarios.ts';
export { type LoadOptions, loadScenario } from './disk/load-scenario.ts';
export { type SaveOptions, saveScenario } from './disk/save-scenario.ts';
