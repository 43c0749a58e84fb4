export { plotBalances } from './balances.ts';
export { plotProduction } from './production.ts';
export { worldReport } from './report.ts';
export type { AnyPlottedWorld, PlottedFactoryGame, PlottedOpenMarket, PlottedWorld } from './result.ts';
export { plotTrade } from './trade.ts';
