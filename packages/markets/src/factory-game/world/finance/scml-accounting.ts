import { type Accounting, liquidationValue, unitCostOf } from './accounting.ts';

/** The accounts as scml 0.7.6 keeps them, so that its runs can be compared with ours. The manual lists the faults. */
export const scmlAccounting: Accounting = {
  score(factory) {
    const { rules, tradingPrices, catalogPrices } = factory.market;
    const { stockValuation, catalogStockValuation } = rules;
    if (stockValuation === 0 && catalogStockValuation === 0) return -1;
    const worth =
      stockValuation === 0
        ? catalogStockValuation * factory.stockValue(catalogPrices)
        : factory.balance + stockValuation * factory.stockValue(tradingPrices);
    return worth / (factory.profile.initialBalance || 1);
  },
  meanMark: ({ nMarks, nShortfalls }, mark) => ((nShortfalls / nMarks) * (nMarks - 1) + mark) / nMarks,
  spotLoss: ({ market: { rules }, state: { spot } }) =>
    rules.spotLoss * (1 + rules.spotMultiplier * (spot.today + rules.spotDiscount * spot.earlier)),
  paidSpotLoss: ({ market: { rules }, state }) =>
    rules.spotDiscount * rules.spotLoss + rules.spotMultiplier * state.spot.today,
  lack: (balance, price) => Math.max(0, price - balance),
  borrowing: ({ market: { rules } }, lack) => ({
    fee: rules.creditLimit > 0 ? Math.ceil(lack * (1 + rules.spotLoss)) : lack,
    besides: 0,
  }),
  liquidate(factory, { claimed }, charge) {
    const { rules, world } = factory.market;
    const value = liquidationValue(factory, rules.spotLoss);
    let estate = value - charge + (rules.compensateBeforePastDebt ? 0 : factory.balance);
    factory.pay(Math.min(charge, value), 'liquidation');
    if (estate <= 0) return claimed.map((contract) => ({ contract, quantity: 0, cash: 0 }));
    return claimed.map((contract) => {
      const cost = unitCostOf(contract, factory, rules.spotLoss);
      const quantity = Math.min(contract.quantity, Math.floor(estate / cost));
      const cash = rules.compensateImmediately ? quantity * cost : 0;
      estate -= cash;
      world.contracts.void(contract);
      return { contract, quantity, cash };
    });
  },
  standsIn: false,
};
