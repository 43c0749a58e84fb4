import { OUTSIDE } from '../../core/records/contracts.ts';
import type { Simulation } from '../../core/simulation.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { type FactoryGameConfig, levelsOf, type Process } from '../config.ts';
import type { Contract } from '../events.ts';
import type { FactoryGameRules } from '../rules.ts';
import type { GameState } from './state.ts';

/** What is common to all factories: the rules, the chain's shape and the prices. What agents may see is frozen. */
export class Market {
  readonly world: Simulation<GameState, Contract>;
  readonly rules: FactoryGameRules;
  readonly catalogPrices: readonly number[];
  readonly levels: readonly (readonly string[])[];
  readonly processes: readonly Process[];
  readonly suppliersByProduct: readonly (readonly string[])[];
  readonly consumersByProduct: readonly (readonly string[])[];
  /** The ledger's name for each product. */
  readonly goods: readonly string[];

  constructor(world: Simulation<GameState, Contract>, config: FactoryGameConfig, rules: FactoryGameRules) {
    const outside = Object.freeze([OUTSIDE]);
    this.world = world;
    this.rules = rules;
    this.catalogPrices = Object.freeze([...config.catalogPrices]);
    this.levels = Object.freeze(levelsOf(config).map((ids) => Object.freeze(ids)));
    this.processes = Object.freeze(
      this.levels.map((_, level) => Object.freeze({ inputs: 1, outputs: 1, ...config.processes?.[level] })),
    );
    this.suppliersByProduct = Object.freeze([outside, ...this.levels]);
    this.consumersByProduct = Object.freeze([...this.levels, outside]);
    this.goods = config.catalogPrices.map((_, product) => `product ${product}`);
  }

  get state(): GameState {
    return this.world.store.state.game;
  }

  get day(): number {
    return this.world.day;
  }

  get tradingPrices(): readonly number[] {
    return undrafted(this.state.tradingPrices);
  }
}
