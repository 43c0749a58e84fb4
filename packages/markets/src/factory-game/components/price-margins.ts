import { checkNumber } from '@counteroffer/core/internal';
import type { Range } from '../../core/terms.ts';

/** How far a price may be from the trading price, as a share of that. */
export interface PriceMargins {
  /** Default: 0.5. */
  readonly below?: number;
  /** Default: 0.5. */
  readonly above?: number;
}

export function checkMargins(owner: string, { below = 0.5, above = 0.5 }: PriceMargins): Required<PriceMargins> {
  return {
    below: checkNumber(`${owner}: below`, below, { min: 0, max: 1 }),
    above: checkNumber(`${owner}: above`, above, { min: 0, max: 1000 }),
  };
}

/** The whole prices within the margins, so that `signGoodPrices` takes even the ends. None is below 1. */
export function pricesAround(price: number, { below, above }: Required<PriceMargins>): Range {
  const lowest = Math.max(1, Math.ceil((1 - below) * price));
  return [lowest, Math.max(lowest, Math.floor((1 + above) * price))];
}
