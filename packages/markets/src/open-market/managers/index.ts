export { builtInManagers, doNothingManager, managerNamed } from './catalog.ts';
export { greedyManager } from './greedy.ts';
export type { GreedyManagerOptions } from './greedy-options.ts';
