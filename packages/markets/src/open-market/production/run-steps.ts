import type { Process, ProcessItem } from './catalog.ts';

/** Quantities by the name of the product. One that is left out is 0. */
export type Goods = Readonly<Record<string, number>>;

export const NO_GOODS: Goods = Object.freeze({});

export interface TimedItem {
  readonly product: string;
  readonly quantity: number;
  /** Days from the start of the run. */
  readonly offset: number;
}

/** A process laid out over the days of one profile. */
export interface RunSteps {
  readonly inputs: readonly TimedItem[];
  readonly outputs: readonly TimedItem[];
  /** The net change of stock, for each offset that has one. */
  readonly changes: ReadonlyMap<number, Goods>;
}

/** Keeps 0.29 × 100, which is 28.999999999999996, on day 29. */
const ROUNDING = 1e-9;

export function runSteps(process: Process, nDays: number): RunSteps {
  const timed = (items: readonly ProcessItem[], offsetOf: (days: number) => number) =>
    items.map(({ product, quantity, at }) => ({ product, quantity, offset: offsetOf(at * nDays) }));
  const inputs = timed(process.inputs, (days) => Math.min(nDays - 1, Math.floor(days + ROUNDING)));
  const outputs = timed(process.outputs, (days) => Math.max(1, Math.ceil(days - ROUNDING)));
  const signed = [...inputs.map((input) => ({ ...input, quantity: -input.quantity })), ...outputs];
  const changes = new Map<number, Goods>();
  for (const offset of new Set(signed.map((item) => item.offset))) {
    const items = signed.filter((item) => item.offset === offset);
    changes.set(offset, netGoods(items.map(({ product, quantity }) => [product, quantity])));
  }
  return { inputs, outputs, changes };
}

/** Adds up the quantities of each product. */
export function netGoods(entries: readonly (readonly [string, number])[]): Goods {
  if (entries.length === 0) return NO_GOODS;
  const totals = new Map<string, number>();
  for (const [product, quantity] of entries) totals.set(product, (totals.get(product) ?? 0) + quantity);
  return Object.freeze(Object.fromEntries([...totals].filter(([, quantity]) => quantity !== 0)));
}
