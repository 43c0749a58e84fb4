import { type LevelMarkup, priceLevels } from '../../core/generation/level-prices.ts';

/** What follows from the costs and each day's supply. `salePrices` is by the day of that supply. */
export function pricesOf(levels: readonly LevelMarkup[], supply: readonly number[], cash: number) {
  const { prices, initialBalances } = priceLevels(levels, supply, cash);
  const hasSupply = supply.some((total) => total > 0);
  const catalogPrices = prices.map((daily) =>
    daily.reduce((most, price, day) => (supply[day]! > 0 || !hasSupply ? Math.max(most, price) : most), 0),
  );
  return { catalogPrices, initialBalances, salePrices: prices.at(-1)! };
}
