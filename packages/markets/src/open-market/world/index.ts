export type { ContractRecord, DayRecord, FactoryDay, OpenMarketResult } from '../market/result.ts';
export { type Agreement, createOpenMarket, type OpenMarket } from './open-market.ts';
export type { OpenMarketOptions } from './options.ts';
