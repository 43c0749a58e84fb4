export { type AssignOptions, assignManagers } from './assign-managers.ts';
export { type OpenMarketWorlds, openMarketGame, openMarketScenarios } from './tournament.ts';
