export { type ChainOptions, generateChainMarket } from './chain.ts';
export { generateRandomMarket } from './random.ts';
export type { RandomOptions } from './random-options.ts';
