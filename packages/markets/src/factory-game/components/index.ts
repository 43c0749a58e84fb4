// An agent is composed of four roles. Trading says what is still wanted on each day, a manager negotiates for that,
// signing picks among the agreements, and production commands the lines. A prediction and an execution rate feed trading.
export { type AgentParts, composeAgent } from './compose.ts';
export { logContracts, simulation } from './listeners.ts';
export type { HorizonOptions } from './negotiation/horizon.ts';
export { type IndependentManagerOptions, independentManager } from './negotiation/independent-manager.ts';
export { type MovingRangeOptions, movingRangeManager } from './negotiation/moving-range-manager.ts';
export { stepManager } from './negotiation/step-manager.ts';
export type {
  DailyUnits,
  ExecutionRate,
  Manager,
  Part,
  PartCallbacks,
  PartContext,
  Prediction,
  Production,
  Signing,
  Trading,
} from './part.ts';
export type { PriceMargins } from './price-margins.ts';
export { demandDriven, supplyDriven, tradeDriven } from './production.ts';
export { signAll, signGoodPrices, signNeeded, signPossible } from './signing.ts';
export { fixedExecutionRate, meanExecutionRate } from './trading/execution-rate.ts';
export { fixedPrediction, marketPrediction, type PredictionOptions } from './trading/prediction.ts';
export {
  type PredictedTradingOptions,
  predictedTrading,
  reactiveTrading,
  type TradingOptions,
} from './trading/trading.ts';
