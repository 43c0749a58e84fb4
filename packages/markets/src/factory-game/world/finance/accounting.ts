import type { Claim, Contract } from '../../events.ts';
import type { Factory } from '../factory.ts';
import type { Conduct } from '../state.ts';
import { roundDown, roundUp } from './rounding.ts';

/** A bankrupt's signed contracts that are not finished, by delivery day and then in the order of agreement. */
export interface Obligations {
  /** Those with a solvent factory. */
  readonly claimed: readonly Contract[];
  /** Those with the outside or with another bankrupt. */
  readonly others: readonly Contract[];
}

/** The rules in which the default game and that of `scmlFaults` differ. */
export interface Accounting {
  score(factory: Factory): number;
  /** The breach level after a mark, which the counts include already. */
  meanMark(conduct: Conduct, mark: number): number;
  /** The markup that the factory is shown. */
  spotLoss(factory: Factory): number;
  /** The markup that it pays. */
  paidSpotLoss(factory: Factory): number;
  /** What a buyer with that balance lacks of a price. */
  lack(balance: number, price: number): number;
  /** What a buyer is charged for lacking that much, and what it must afford besides. */
  borrowing(buyer: Factory, lack: number, price: number): { readonly fee: number; readonly besides: number };
  /** Sells the stock of a factory that could not meet a charge, and settles its contracts. */
  liquidate(factory: Factory, obligations: Obligations, charge: number): Claim[];
  /** Whether the world takes a bankrupt's place. Otherwise a bankrupt goes on being marked, and nothing is delivered. */
  readonly standsIn: boolean;
}

export function spotPrice({ market }: Factory, product: number, loss: number): number {
  return roundUp(market.tradingPrices[product]! * (1 + loss));
}

/** What a factory's stock fetches in a forced sale, before rounding. */
export function liquidationValue(factory: Factory, loss: number): number {
  const { rules, tradingPrices } = factory.market;
  return (rules.liquidationRate * factory.stockValue(tradingPrices)) / ((1 + loss) * (1 + rules.spotLoss));
}

/** What it costs a bankrupt's estate to honour one unit of a contract. */
export function unitCostOf(contract: Contract, bankrupt: Factory, loss: number): number {
  return contract.seller === bankrupt.id ? spotPrice(bankrupt, contract.product, loss) : contract.unitPrice;
}

function spotLoss({ market: { rules }, state: { spot } }: Factory): number {
  return rules.spotLoss * (1 + rules.spotMultiplier * (spot.today + spot.discounted));
}

export const accounting: Accounting = {
  score(factory) {
    const { rules, tradingPrices, catalogPrices } = factory.market;
    const { initialBalance } = factory.profile;
    const stock =
      rules.stockValuation * factory.stockValue(tradingPrices) +
      rules.catalogStockValuation * factory.stockValue(catalogPrices);
    return (factory.balance + stock - initialBalance) / (initialBalance || 1);
  },
  meanMark: ({ nMarks, meanMark }, mark) => (meanMark * (nMarks - 1) + mark) / nMarks,
  spotLoss,
  paidSpotLoss: spotLoss,
  lack: (balance, price) => Math.max(0, price - Math.max(0, balance)),
  borrowing: ({ market }, lack, price) => ({ fee: Math.ceil(market.rules.spotLoss * lack), besides: price }),
  liquidate(factory, { claimed, others }) {
    const { rules, world } = factory.market;
    const loss = spotLoss(factory);
    const value = roundDown(liquidationValue(factory, loss));
    let estate = value + (rules.compensateBeforePastDebt ? Math.max(0, factory.balance) : factory.balance);
    for (const product of [factory.level, factory.level + 1]) {
      factory.removeStock(product, factory.stock(product), 'liquidation');
    }
    factory.receive(value, 'liquidation');
    for (const contract of others) world.contracts.void(contract);
    return claimed.map((contract) => {
      const cost = unitCostOf(contract, factory, loss);
      const affordable = Math.floor(Math.max(0, estate) / cost);
      const quantity = Math.min(Math.floor(rules.compensationFraction * contract.quantity), affordable);
      estate -= quantity * cost;
      factory.pay(quantity * cost, 'compensation');
      world.contracts.reduce(contract, rules.compensateImmediately ? 0 : quantity);
      return { contract, quantity, cash: rules.compensateImmediately ? quantity * cost : 0 };
    });
  },
  standsIn: true,
};
