import type { PlayOptions } from '../core/play-options.ts';
import type { Agent } from './agent.ts';

export { checkAgents } from '../core/agents.ts';
export { UNTIMED } from '../core/play-options.ts';

/** What `createSupplyChain` takes besides the configuration. */
export interface SupplyChainOptions extends PlayOptions<Agent> {}
