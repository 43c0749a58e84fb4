export type { ConsumerConfig, Demand, FactoryConfig, MinerConfig, OpenMarketConfig, Supply } from './config.ts';
export type { OpenMarketRules } from './rules.ts';
export type { ConsumerTaste, MinerTaste } from './tastes.ts';
