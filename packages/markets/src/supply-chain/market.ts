import type { Board } from '../core/records/board.ts';
import type { Contracts } from '../core/records/contracts.ts';
import type { Ledger } from '../core/records/ledger.ts';
import { initialPrices, NOTHING, type TradingPricesState, type Volume } from '../core/records/trading-prices.ts';
import { type StateHolder, undrafted } from '../core/state/state-store.ts';
import { type Range, sum, type TermRanges } from '../core/terms.ts';
import { type ExogenousContract, levelsOf, type SupplyChainConfig } from './config.ts';
import { volumeOf } from './profit.ts';
import type { DayRecord } from './result.ts';
import type { SupplyChainRules } from './rules.ts';

/** The state that only a supply chain keeps. */
export interface ChainState extends TradingPricesState {
  readonly bankruptOn: Map<string, number>;
  /** By factory: the days with a breach, and the sum of their levels. */
  readonly conduct: Map<string, { breaches: number; levels: number }>;
  readonly days: DayRecord[];
}

/** The parts of a world that its market reads and writes. */
export interface ChainWorld {
  readonly store: StateHolder<{ readonly game: ChainState }>;
  readonly ledger: Ledger;
  readonly contracts: Contracts;
  readonly board: Board;
}

export function initialState({ catalogPrices, factories }: SupplyChainConfig, rules: SupplyChainRules): ChainState {
  return {
    ...initialPrices(catalogPrices, rules.catalogQuantity),
    bankruptOn: new Map(),
    conduct: new Map(factories.map(({ id }) => [id, { breaches: 0, levels: 0 }])),
    days: [],
  };
}

/** What is common to all factories: the chain's shape, and the day's prices and ranges. What agents may see is frozen. */
export class Market {
  readonly world: ChainWorld;
  readonly rules: SupplyChainRules;
  readonly nDays: number;
  readonly catalogPrices: readonly number[];
  readonly levels: readonly (readonly string[])[];
  readonly linesByLevel: readonly number[];
  readonly maxLines: number;
  /** The ledger's name for each product. */
  readonly goods: readonly string[];
  day = 0;
  /** By product, as are the next two. */
  tradingPrices: readonly number[] = [];
  ranges: readonly TermRanges[] = [];
  exogenousTotals: readonly Volume[] = [];
  /** Today's, by factory. */
  exogenous = new Map<string, Volume>();
  readonly #exogenousByDay: ExogenousContract[][];

  constructor(world: ChainWorld, config: SupplyChainConfig, rules: SupplyChainRules) {
    const { nDays, factories, catalogPrices } = config;
    this.world = world;
    this.rules = rules;
    this.nDays = nDays;
    this.catalogPrices = Object.freeze([...catalogPrices]);
    this.levels = Object.freeze(levelsOf(config).map((ids) => Object.freeze(ids)));
    const linesOn = (at: number) => sum(factories.map(({ level, lines }) => (level === at ? lines : 0)));
    this.linesByLevel = Object.freeze(this.levels.map((_, level) => linesOn(level)));
    this.maxLines = factories.reduce((most, { lines }) => Math.max(most, lines), 0);
    this.goods = catalogPrices.map((_, product) => `product ${product}`);
    this.#exogenousByDay = Array.from({ length: nDays }, () => []);
    for (const contract of config.exogenous) this.#exogenousByDay[contract.day]!.push({ ...contract });
  }

  get state(): ChainState {
    return this.world.store.state.game;
  }

  isBankrupt(factory: string): boolean {
    return this.state.bankruptOn.has(factory);
  }

  /** Publishes the day's prices, ranges and exogenous totals. */
  open(day: number): void {
    this.day = day;
    this.tradingPrices = undrafted(this.state.tradingPrices);
    this.ranges = Object.freeze(this.tradingPrices.map((price) => this.#rangesAt(price)));
    this.exogenous = new Map();
    for (const contract of this.#exogenousByDay[day]!) {
      const { factory } = contract;
      if (this.rules.voidExogenousOfBankrupts && this.isBankrupt(factory)) continue;
      this.exogenous.set(factory, Object.freeze(volumeOf([contract], this.exogenous.get(factory))));
    }
    const middle = this.levels.slice(1).map(() => NOTHING);
    this.exogenousTotals = Object.freeze([this.#totalOn(0), ...middle, this.#totalOn(this.levels.length - 1)]);
  }

  /** What rates multiply today. */
  scaleOf(product: number): number | 'average' {
    const { penaltyScale } = this.rules;
    if (penaltyScale === 'average') return penaltyScale;
    if (penaltyScale === 'none') return 1;
    return (penaltyScale === 'trading' ? this.tradingPrices : this.catalogPrices)[product]!;
  }

  #totalOn(level: number): Volume {
    const volumes = this.levels[level]!.map((id) => this.exogenous.get(id) ?? NOTHING);
    return Object.freeze({
      quantity: sum(volumes.map(({ quantity }) => quantity)),
      value: sum(volumes.map(({ value }) => value)),
    });
  }

  #rangesAt(price: number): TermRanges {
    const { allowZeroQuantity, quantityMultiplier, horizon, priceRange } = this.rules;
    const [lowest, highest] =
      priceRange === 'twoPrices'
        ? [Math.ceil(price) - 1, Math.ceil(price)]
        : [Math.floor((1 - priceRange) * price), Math.floor((1 + priceRange) * price)];
    return Object.freeze({
      quantity: range(allowZeroQuantity ? 0 : 1, Math.round(quantityMultiplier * this.maxLines)),
      deliveryDay: range(this.day, Math.min(this.day + horizon, this.nDays - 1)),
      unitPrice: range(Math.max(1, lowest), highest),
    });
  }
}

function range(min: number, max: number): Range {
  return Object.freeze([min, Math.max(min, max)] as const);
}
