import type { PlayOptions } from '../core/play-options.ts';
import type { Agent } from './agent.ts';

/** What `createSupplyChain` takes besides the configuration. */
export interface SupplyChainOptions extends PlayOptions<Agent> {}
