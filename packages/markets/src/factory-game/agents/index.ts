export { doNothingAgent, randomAgent } from './baselines.ts';
export { agentNamed, builtInAgents, defaultAgents } from './catalog.ts';
export {
  type AgentForm,
  buyCheapSellExpensiveAgent,
  decentralizingAgent,
  indDecentralizingAgent,
  independentNegotiationsAgent,
  movingRangeAgent,
  reactiveAgent,
} from './composed.ts';
export { oneShotAdapter } from './one-shot/adapter.ts';
export type { SatisficerOptions } from './satisficer/options.ts';
export { satisficerAgent } from './satisficer/satisficer.ts';
