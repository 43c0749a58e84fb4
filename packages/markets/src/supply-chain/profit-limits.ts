import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { checkRange, type Range, WHOLE } from '../core/terms.ts';
import { checkSituation, type Deal, type FactorySituation, lotsOf, profitOf } from './profit.ts';

/** What a factory could still trade today. */
export interface TradeProspects {
  /** The outside seller is not counted. */
  readonly nSuppliers: number;
  /** The outside buyer is not counted. */
  readonly nConsumers: number;
  /** The most that one contract can be for. */
  readonly maxQuantity: number;
  readonly inputPrices: Range;
  readonly outputPrices: Range;
  /** Deals that are made already. Default: none. */
  readonly secured?: readonly Deal[];
}

/** A profit, and the further units to buy and to sell that give it. */
export interface ProfitLimit {
  readonly profit: number;
  readonly bought: number;
  readonly sold: number;
}

/** The most and the least that a factory could earn today. */
export interface ProfitLimits {
  readonly best: ProfitLimit;
  readonly worst: ProfitLimit;
}

/** The best profit at the best prices, and the worst at the worst. Ties go to the most bought, then the most sold. */
export function profitLimits(situation: FactorySituation, prospects: TradeProspects): ProfitLimits {
  checkStrayOptions('profitLimits', arguments, 2);
  checkSituation('profitLimits', situation);
  const counts = ['nSuppliers', 'nConsumers', 'maxQuantity'] as const;
  checkOptions('profitLimits', prospects, [...counts, 'inputPrices', 'outputPrices', 'secured']);
  for (const name of counts) checkNumber(`profitLimits: ${name}`, prospects[name], WHOLE);
  const [cheapest, dearest] = checkRange('profitLimits: inputPrices', prospects.inputPrices, { min: 0 });
  const [lowest, highest] = checkRange('profitLimits: outputPrices', prospects.outputPrices, { min: 0 });
  const [purchases, sales] = lotsOf(prospects.secured ?? [], situation.day);
  const toBuy = candidates(prospects.nSuppliers * prospects.maxQuantity, situation.lines);
  const toSell = candidates(prospects.nConsumers * prospects.maxQuantity, situation.lines);

  function extreme(sign: number, inputPrice: number, outputPrice: number): ProfitLimit {
    let found = { profit: -sign * Infinity, bought: 0, sold: 0 };
    for (const bought of toBuy) {
      const input = [...purchases, { quantity: bought, unitPrice: inputPrice }];
      for (const sold of toSell) {
        const { profit } = profitOf(situation, input, [...sales, { quantity: sold, unitPrice: outputPrice }]);
        if (sign * profit >= sign * found.profit) found = { profit, bought, sold };
      }
    }
    return Object.freeze(found);
  }
  return Object.freeze({ best: extreme(1, cheapest, highest), worst: extreme(-1, dearest, lowest) });
}

/** Past the number of lines, a further unit changes no production and can only cost. So only the last needs a look. */
function candidates(most: number, lines: number): number[] {
  const quantities = Array.from({ length: Math.min(most, lines) + 1 }, (_, quantity) => quantity);
  return most > lines ? [...quantities, most] : quantities;
}

/** A profit as a share of the way from the worst to the best. */
export function normalizedBetween({ best, worst }: ProfitLimits, profit: number): number {
  const span = best.profit - worst.profit;
  return span < 1e-12 ? 1 : (profit - worst.profit) / span;
}
