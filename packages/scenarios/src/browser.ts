// Everything that needs no disk.
export { chooseParties } from './choose-parties.ts';
export { editScenario } from './edit-scenario.ts';
export type { ScenarioFile, ScenarioFormat } from './files.ts';
export { type ItemDivisionOptions, itemDivisionScenario } from './generators/item-division.ts';
export { type League2024Options, league2024Scenario } from './generators/league-2024.ts';
export type { DiscountData, IssueData, ProfileData, ScenarioData, UfunData, ValueData } from './native/data.ts';
export { scenarioFromData } from './native/read-scenario.ts';
export { scenarioToData } from './native/to-data.ts';
export { type RandomScenarioOptions, randomScenario } from './random-scenario.ts';
export { type ReadOptions, readScenario } from './reading/read-scenario.ts';
export { createScenario, type Profile, type Scenario, type ScenarioOptions } from './scenario.ts';
export type { ScenarioNote, ScenarioSelection } from './selection.ts';
export { tabulateScenario } from './tabulate-scenario.ts';
export { type WriteOptions, writeScenario } from './writing/write-scenario.ts';
