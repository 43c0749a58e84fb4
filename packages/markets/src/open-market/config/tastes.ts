import { checkNumber, type NumberRule } from '@counteroffer/core/internal';

/** How a miner values terms: the sum, over day, quantity and price, of weight × value^exponent / scale. */
export interface MinerTaste {
  /** Default: 1. */
  readonly dayWeight: number;
  /** Default: 0.25. */
  readonly dayExponent: number;
  /** Default: 1. */
  readonly dayScale: number;
  /** Default: 1. */
  readonly quantityWeight: number;
  /** Default: 0.25. */
  readonly quantityExponent: number;
  /** Default: 100. */
  readonly quantityScale: number;
  /** Default: 1. */
  readonly priceWeight: number;
  /** Default: 1. */
  readonly priceExponent: number;
  /** Default: 100. */
  readonly priceScale: number;
  /** Of the exponents and scales that are drawn for each negotiation. With 0, the weights too are kept. Default: 0.05. */
  readonly deviation: number;
}

/** How a consumer values terms: by a low price, and by a quantity near its demand. */
export interface ConsumerTaste {
  /** Default: 1. */
  readonly priceWeight: number;
  /** Default: 0.25. */
  readonly priceExponent: number;
  /** Default: 10. */
  readonly priceScale: number;
  /** Default: 0.5. */
  readonly quantityWeight: number;
  /** Default: 2. */
  readonly quantityExponent: number;
  /** How much it minds getting too little. Default: 0.1. */
  readonly underconsumption: number;
  /** How much it minds getting too much. Default: 0.01. */
  readonly overconsumption: number;
  /** As for a miner. Default: 0.1. */
  readonly deviation: number;
}

export const MINER_TASTE: MinerTaste = {
  dayWeight: 1,
  dayExponent: 0.25,
  dayScale: 1,
  quantityWeight: 1,
  quantityExponent: 0.25,
  quantityScale: 100,
  priceWeight: 1,
  priceExponent: 1,
  priceScale: 100,
  deviation: 0.05,
};

export const CONSUMER_TASTE: ConsumerTaste = {
  priceWeight: 1,
  priceExponent: 0.25,
  priceScale: 10,
  quantityWeight: 0.5,
  quantityExponent: 2,
  underconsumption: 0.1,
  overconsumption: 0.01,
  deviation: 0.1,
};

/** The taste among the fields, with defaults filled in. */
export function tasteOf<Taste extends object>(label: string, fields: Partial<Taste>, defaults: Taste): Taste {
  const entries = Object.entries(defaults).map(([name, fallback]) => [
    name,
    checkNumber(`${label}.${name}`, fields[name as keyof Taste] ?? fallback, boundsOf(name)),
  ]);
  return Object.fromEntries(entries);
}

/** They keep every utility finite. An exponent's sign is dropped when it is drawn. */
function boundsOf(name: string): NumberRule {
  if (name.endsWith('Exponent')) return { min: -10, max: 10 };
  if (name.endsWith('Scale')) return { min: 1e-12, max: 1e12 };
  return { min: 0, max: name === 'deviation' ? 1 : 1e12 };
}
