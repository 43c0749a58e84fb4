import type { CatalogSpec } from '../production/catalog.ts';
import type { Goods, ProfileSpec } from '../production/index.ts';
import type { OpenMarketRules } from './rules.ts';
import type { ConsumerTaste, MinerTaste } from './tastes.ts';

/** A factory as its world starts. */
export interface FactoryConfig {
  readonly id: string;
  readonly profiles: readonly ProfileSpec[];
  readonly wallet: number;
  /** Default: empty. */
  readonly storage?: Goods;
  /** The most units of all products together. Default: `null`, for no limit. */
  readonly maxStorage?: number | null;
}

/** A product that a miner sells, without limit. */
export interface Supply extends Partial<MinerTaste> {
  readonly product: string;
}

/** A seller of raw materials. */
export interface MinerConfig {
  readonly id: string;
  readonly supplies: readonly Supply[];
  /** How often in all it negotiates on a call, if it fails. Default: 1. */
  readonly nTries?: number;
  /** Whether it answers calls as they appear, or else on its turn. Default: true. */
  readonly isReactive?: boolean;
}

/** A product that a consumer buys. */
export interface Demand extends Partial<ConsumerTaste> {
  readonly product: string;
  /** The units that it wants each day, or a list of them by day, which repeats. */
  readonly quantity: number | readonly number[];
}

/** A buyer of final products, whose money has no limit. */
export interface ConsumerConfig {
  readonly id: string;
  readonly demands: readonly Demand[];
  /** How many days ahead it calls for proposals. Default: 20. */
  readonly horizon?: number;
}

/** An open market without its managers. It survives JSON. */
export interface OpenMarketConfig extends CatalogSpec {
  readonly version: 1;
  readonly game: 'open-market';
  readonly nDays: number;
  /** Those left out have their defaults. */
  readonly rules?: Partial<OpenMarketRules>;
  readonly factories: readonly FactoryConfig[];
  readonly miners: readonly MinerConfig[];
  readonly consumers: readonly ConsumerConfig[];
}
