/** A number of units and what they cost in all. */
export interface Volume {
  readonly quantity: number;
  readonly value: number;
}

export const NOTHING: Volume = Object.freeze({ quantity: 0, value: 0 });

/** A weighted mean, for each product, of its catalog price and the prices that it has been traded at. */
export interface TradingPricesState {
  /** By product; replaced each day. */
  tradingPrices: readonly number[];
  /** By product: the units that its price stands for. */
  readonly weights: number[];
}

export function initialPrices(catalogPrices: readonly number[], catalogQuantity: number): TradingPricesState {
  return { tradingPrices: Object.freeze([...catalogPrices]), weights: catalogPrices.map(() => catalogQuantity) };
}

/** Moves each trading price towards the day's mean price. A product without trade keeps its price and weight. */
export function updatePrices(state: TradingPricesState, traded: readonly Volume[], discount: number): void {
  const prices = traded.map(({ quantity, value }, product) => {
    const price = state.tradingPrices[product]!;
    if (quantity === 0) return price;
    const past = discount * state.weights[product]!;
    state.weights[product] = past + quantity;
    return (past * price + value) / (past + quantity);
  });
  state.tradingPrices = Object.freeze(prices);
}
