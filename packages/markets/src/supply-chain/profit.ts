import {
  checkChoice,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
} from '@counteroffer/core/internal';
import { NOTHING, type Volume } from '../core/records/trading-prices.ts';
import { type Side, type Terms, WHOLE } from '../core/terms.ts';

/** What a unit is charged, as a share of its product's scale price. */
export interface Rates<T = number> {
  /** For a unit that is sold and not made. */
  readonly shortfall: T;
  /** For a unit of input that perishes. */
  readonly disposal: T;
  /** For a unit of input that is kept overnight. */
  readonly storage: T;
}

export const RATES = ['shortfall', 'disposal', 'storage'] as const;

export function byRate<T>(make: (name: keyof Rates) => T): Rates<T> {
  return { shortfall: make('shortfall'), disposal: make('disposal'), storage: make('storage') };
}

/** All that fixes a factory's profit on one day, but for what it negotiates. */
export interface FactorySituation {
  readonly day: number;
  readonly lines: number;
  readonly productionCost: number;
  /** At the start of the day; may be `Infinity`. */
  readonly balance: number;
  /** Of the input, at the start of the day. */
  readonly stock: number;
  readonly rates: Rates;
  /** The price that disposal and storage rates multiply; 'average' is the mean unit price of the day's input. */
  readonly inputScale: number | 'average';
  /** As `inputScale`, for the shortfall rate and the output. */
  readonly outputScale: number | 'average';
  readonly exogenousInput: Volume;
  readonly exogenousOutput: Volume;
}

/** Terms, and the factory's side of them. A negotiation with an offer in it is one. */
export interface Deal {
  readonly side: Side;
  readonly offer: Terms;
}

/** A day's profit, and how it comes about. */
export interface Profit {
  readonly profit: number;
  /** Units of input: the stock and all that was bought. */
  readonly input: number;
  /** Units of output that were sold. */
  readonly output: number;
  readonly produced: number;
  /** Units sold and not made. */
  readonly shortfall: number;
  /** Units of input not used. */
  readonly leftover: number;
  readonly revenue: number;
  readonly inputCost: number;
  readonly productionCost: number;
  readonly shortfallPenalty: number;
  readonly disposalCost: number;
  readonly storageCost: number;
}

export type Lot = Pick<Terms, 'quantity' | 'unitPrice'>;

/** A factory's profit if exactly these deals, in this order, became contracts. Those for other days count for nothing. */
export function dailyProfit(situation: FactorySituation, deals: readonly Deal[] = []): Profit {
  checkStrayOptions('dailyProfit', arguments, 2);
  checkSituation('dailyProfit', situation);
  return profitOf(situation, ...lotsOf(deals, situation.day));
}

/** The purchases and the sales that are due on that day. */
export function lotsOf(deals: readonly Deal[], day: number): [purchases: Lot[], sales: Lot[]] {
  if (!Array.isArray(deals)) throw invalidOption('The deals', 'an array of { side, offer }', deals);
  const lots: [Lot[], Lot[]] = [[], []];
  for (const deal of deals as readonly Deal[]) {
    if (!isRecord(deal?.offer)) throw invalidOption('A deal', 'a { side, offer }', deal);
    const { side, offer } = deal;
    checkChoice("A deal's side", side, ['buy', 'sell']);
    checkNumber("A deal's quantity", offer.quantity, WHOLE);
    checkNumber("A deal's unitPrice", offer.unitPrice, { min: 0 });
    if (checkNumber("A deal's deliveryDay", offer.deliveryDay, WHOLE) === day) lots[side === 'buy' ? 0 : 1].push(offer);
  }
  return lots;
}

export function profitOf(situation: FactorySituation, purchases: readonly Lot[], sales: readonly Lot[]): Profit {
  const { exogenousInput, exogenousOutput, rates } = situation;
  const pooled = { quantity: exogenousInput.quantity + situation.stock, value: exogenousInput.value };
  const bought = volumeOf(purchases, pooled);
  const sold = volumeOf(sales, exogenousOutput);
  const isRich = bought.value + situation.productionCost * bought.quantity <= situation.balance;
  const affordable = isRich ? bought.quantity : affordableQuantity(situation, [...purchases, asLot(pooled)]);
  const produced = Math.min(affordable, situation.lines, sold.quantity);
  const shortfall = sold.quantity - produced;
  const leftover = bought.quantity - produced;

  const revenue = shortfall === 0 ? sold.value : bestPaid([...sales, asLot(exogenousOutput)], produced);
  const inputScale = situation.inputScale === 'average' ? asLot(bought).unitPrice : situation.inputScale;
  const outputScale = situation.outputScale === 'average' ? asLot(sold).unitPrice : situation.outputScale;
  const productionCost = situation.productionCost * produced;
  const shortfallPenalty = rates.shortfall * outputScale * shortfall;
  const disposalCost = rates.disposal * inputScale * leftover;
  const storageCost = rates.storage * inputScale * leftover;
  return {
    profit: revenue - bought.value - productionCost - shortfallPenalty - disposalCost - storageCost,
    input: bought.quantity,
    output: sold.quantity,
    produced,
    shortfall,
    leftover,
    revenue,
    inputCost: bought.value,
    productionCost,
    shortfallPenalty,
    disposalCost,
    storageCost,
  };
}

export function volumeOf(lots: readonly Lot[], besides = NOTHING): Volume {
  let { quantity, value } = besides;
  for (const lot of lots) {
    quantity += lot.quantity;
    value += lot.quantity * lot.unitPrice;
  }
  return { quantity, value };
}

function asLot({ quantity, value }: Volume): Lot {
  return { quantity, unitPrice: quantity === 0 ? 0 : value / quantity };
}

/** By the rule of the game, the money spent on earlier lots leaves out the cost of producing from them. */
function affordableQuantity({ balance, productionCost }: FactorySituation, lots: Lot[]): number {
  if (balance < 0) return 0;
  let [units, spent] = [0, 0];
  for (const { quantity, unitPrice } of lots.sort((a, b) => a.unitPrice - b.unitPrice)) {
    const unitCost = unitPrice + productionCost;
    if (spent + quantity * unitCost > balance) return units + Math.floor((balance - spent) / unitCost);
    units += quantity;
    spent += quantity * unitPrice;
  }
  return units;
}

function bestPaid(lots: Lot[], units: number): number {
  let [left, revenue] = [units, 0];
  for (const { quantity, unitPrice } of lots.sort((a, b) => b.unitPrice - a.unitPrice)) {
    const taken = Math.min(left, quantity);
    revenue += taken * unitPrice;
    left -= taken;
  }
  return revenue;
}

export function checkSituation(owner: string, situation: FactorySituation): void {
  const counts = ['day', 'lines', 'stock'] as const;
  const scales = ['inputScale', 'outputScale'] as const;
  const volumes = ['exogenousInput', 'exogenousOutput'] as const;
  checkOptions(owner, situation, [...counts, 'productionCost', 'balance', 'rates', ...scales, ...volumes]);
  const check = (name: string, value: unknown) => checkNumber(`${owner}: ${name}`, value, { min: 0 });
  for (const name of counts) checkNumber(`${owner}: ${name}`, situation[name], WHOLE);
  check('productionCost', situation.productionCost);
  checkNumber(`${owner}: balance`, situation.balance, { infinite: true });
  for (const name of RATES) check(`rates.${name}`, situation.rates?.[name]);
  for (const name of scales) if (situation[name] !== 'average') check(name, situation[name]);
  for (const name of volumes) {
    checkNumber(`${owner}: ${name}.quantity`, situation[name]?.quantity, WHOLE);
    check(`${name}.value`, situation[name].value);
  }
}
