import { checkChoice } from '@counteroffer/core/internal';
import { Board } from '../../core/records/board.ts';
import { writeLog } from '../../core/records/log.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { SIDES } from '../../core/terms.ts';
import type { Breach } from '../events.ts';
import type { FactoryView } from '../view.ts';
import type { ExogenousOffers } from './exogenous.ts';
import type { Accounting } from './finance/accounting.ts';
import type { Requests } from './negotiation/requests.ts';
import type { Player, Players } from './players.ts';

/** The parts of a world that views read. They are held only in closures, where no agent can reach them. */
export interface ViewSources {
  readonly players: Players;
  readonly accounting: Accounting;
  readonly exogenous: ExogenousOffers;
  readonly requests: Requests;
}

export function createView(player: Player, { players, accounting, exogenous, requests }: ViewSources): FactoryView {
  const { factory, guard } = player;
  const { id, level, profile, market } = factory;
  const { world, levels, suppliersByProduct, consumersByProduct } = market;
  const { nDays, store, contracts } = world;

  function act<T>(name: string, run: () => T): T {
    world.expectUnfinished(`view.${name}`);
    return guard.act(run);
  }

  return Object.freeze<FactoryView>({
    rules: market.rules,
    get day() {
      return world.day;
    },
    nDays,
    get relativeTime() {
      return world.day / nDays;
    },
    nProducts: market.goods.length,
    levels,
    processes: market.processes,
    suppliersByProduct,
    consumersByProduct,
    catalogPrices: market.catalogPrices,
    get tradingPrices() {
      return market.rules.publishTradingPrices ? market.tradingPrices : market.catalogPrices;
    },
    get bankrupts() {
      return market.state.bankruptcies.map((bankruptcy) => bankruptcy.factory);
    },
    get breaches() {
      return world.breaches as Breach[];
    },
    exogenousTotal: (product, day = world.day) => exogenous.total(product, day),
    reportsOf: (other) => players.get(other).factory.state.reports.map(undrafted),

    id,
    level,
    profile,
    lines: profile.lineCosts.length,
    inputProduct: level,
    outputProduct: level + 1,
    suppliers: suppliersByProduct[level]!,
    consumers: consumersByProduct[level + 1]!,
    competitors: Object.freeze(levels[level]!.filter((other) => other !== id)),
    get balance() {
      return factory.balance;
    },
    get inputStock() {
      return factory.stock(level);
    },
    get outputStock() {
      return factory.stock(level + 1);
    },
    get score() {
      return accounting.score(factory);
    },
    get spotLoss() {
      return accounting.spotLoss(factory);
    },
    get spotPurchases() {
      return factory.state.spotPurchases.map(undrafted);
    },
    production: factory.plan,
    get lastProduction() {
      return undrafted(factory.state.lastProduction);
    },
    board: new Board(store, id, guard, (action) => world.expectUnfinished(action)),
    rng: world.rng.stream('agent').stream(id),
    contracts(side) {
      if (side !== undefined) checkChoice('view.contracts: the side', side, SIDES);
      return contracts
        .openOf(id)
        .filter(({ buyer }) => side === undefined || (buyer === id) === (side === 'buy'))
        .map((contract) => {
          const quantity = contracts.quantityOf(contract);
          return quantity === contract.quantity ? contract : Object.freeze({ ...contract, quantity });
        });
    },
    request: (request) => act('request', () => requests.request(player, request)),
    negotiateNow: (request) => act('negotiateNow', () => requests.negotiateNow(player, request)),
    log(message, logLevel = 'info') {
      world.expectUnfinished('view.log');
      writeLog(store, id, message, logLevel);
    },
  });
}
