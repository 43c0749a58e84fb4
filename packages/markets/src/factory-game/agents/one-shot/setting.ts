// The supply chain that a OneShot agent is shown. A day there stands for buying today and selling tomorrow.

import { NOTHING } from '../../../core/records/trading-prices.ts';
import { Simulation } from '../../../core/simulation.ts';
import { type Side, sum, type TermRanges } from '../../../core/terms.ts';
import type { SupplyChainConfig } from '../../../supply-chain/config.ts';
import { Factory } from '../../../supply-chain/factory.ts';
import { type ChainState, initialState, Market } from '../../../supply-chain/market.ts';
import { byRate, volumeOf } from '../../../supply-chain/profit.ts';
import { rulesOf } from '../../../supply-chain/rules.ts';
import { converted, hasPartners } from '../../components/sides.ts';
import type { FactoryView } from '../../view.ts';

/** Suppliers deliver tomorrow at the latest, and a run takes a day, so today's purchases are for the sales this far off. */
const SALES_AHEAD = 2;
const PRICE_FACTOR = 1.2;

/** What the agent may offer for a product. */
export function rangesFor({ tradingPrices, lines, day }: FactoryView, product: number): TermRanges {
  const lowest = Math.max(1, Math.floor(tradingPrices[Math.max(0, product - 1)]! / PRICE_FACTOR));
  const highest = Math.max(lowest, Math.floor(PRICE_FACTOR * tradingPrices[product]!));
  return { quantity: [1, lines], deliveryDay: [day, day], unitPrice: [lowest, highest] };
}

/** Holds the deals as the agent sees them. It is never played. */
class ShownWorld extends Simulation<ChainState> {
  protected openDay(): void {}
  protected closeDay(): void {}
}

/** A supply chain's factory whose figures come from a factory game. */
export class ShownFactory extends Factory {
  readonly #view: FactoryView;
  #spare = 0;

  constructor(view: FactoryView) {
    const rules = rulesOf('oneshot', { nSteps: view.rules.nSteps });
    const config = { ...configOf(view), rules };
    const ids = config.factories.map(({ id }) => id);
    const { store, ledger, contracts } = new ShownWorld(ids, view.nDays, 0, initialState(config, rules), false);
    super(
      new Market({ store, ledger, contracts, board: view.board }, config, rules),
      config.factories[ids.indexOf(view.id)]!,
    );
    this.#view = view;
  }

  override get balance(): number {
    return this.#view.balance;
  }

  /** The units in hand or on their way that no sale has a claim on. */
  override get stock(): number {
    return this.#spare;
  }

  override get score(): number {
    return this.#view.score + Number(!this.#view.rules.scmlFaults);
  }

  override open(): void {
    const view = this.#view;
    const { market } = this;
    const { day, nProducts, tradingPrices } = view;
    const [purchases, supply] = this.#split('buy', day);
    const [sales, demand] = this.#split('sell', day + SALES_AHEAD);
    const spare = view.inputStock + purchases + converted(view, 'sell', view.outputStock - sales);
    this.#spare = Math.max(0, Math.floor(spare));

    market.day = day;
    market.tradingPrices = market.state.tradingPrices = tradingPrices;
    market.ranges = tradingPrices.map((_, product) => rangesFor(view, product));
    market.exogenous = new Map([[view.id, view.level === 0 ? supply : demand]]);
    market.exogenousTotals = tradingPrices.map(
      (_, product) =>
        view.exogenousTotal(product, product === nProducts - 1 ? Math.min(day + SALES_AHEAD, view.nDays - 1) : day) ??
        NOTHING,
    );
    for (const id of view.bankrupts) if (!market.isBankrupt(id)) market.state.bankruptOn.set(id, day);
    super.open();
  }

  /** The units of a side's open contracts that come before today's business, and its exogenous ones for `day`. */
  #split(side: Side, day: number) {
    const contracts = this.#view.contracts(side);
    const isExogenous = !hasPartners(this.#view, side);
    const earlier = isExogenous ? contracts.filter(({ deliveryDay }) => deliveryDay < day) : contracts;
    const shown = isExogenous ? contracts.filter(({ deliveryDay }) => deliveryDay === day) : [];
    return [volumeOf(earlier).quantity, volumeOf(shown)] as const;
  }
}

/** The other factories' profiles are private, so each is given this one's. */
function configOf({ levels, lines, profile, nDays, catalogPrices }: FactoryView): Omit<SupplyChainConfig, 'rules'> {
  const rate = byRate((name) => Number(name === 'shortfall'));
  const own = {
    lines,
    productionCost: sum(profile.lineCosts) / lines,
    initialBalance: profile.initialBalance,
    rates: byRate((name) => ({ mean: rate[name], deviation: 0 })),
    dailyRates: byRate((name) => new Array<number>(nDays).fill(rate[name])),
  };
  const factories = levels.flatMap((ids, level) => ids.map((id) => ({ id, level, ...own })));
  return { version: 1, game: 'oneshot', nDays, catalogPrices, factories, exogenous: [] };
}
