import { scoresByAgent } from '../../core/records/scores.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { sum } from '../../core/terms.ts';
import type { Breach } from '../events.ts';
import type { FactoryGameResult } from '../result.ts';
import type { Accounting } from './finance/accounting.ts';
import type { Market } from './market.ts';
import type { Players } from './players.ts';

/** The result so far. */
export function summarize(market: Market, players: Players, accounting: Accounting): FactoryGameResult {
  const { world, state, catalogPrices } = market;
  const { contracts, statistics } = world;
  const factories = players.all.map(({ factory, agent }) => ({
    id: factory.id,
    level: factory.level,
    lines: factory.profile.lineCosts.length,
    agent: agent.name,
    initialBalance: factory.profile.initialBalance,
    balance: factory.balance,
    score: accounting.score(factory),
    bankruptOn: factory.state.bankruptOn,
  }));
  return {
    version: 1,
    game: 'factory-game',
    nDays: world.nDays,
    scores: scoresByAgent(factories),
    factories,
    catalogPrices,
    days: state.days.map(undrafted),
    contracts: contracts.list().map((contract) =>
      Object.assign({}, contract, {
        status: contracts.statusOf(contract),
        delivered: state.delivered.get(contract.id) ?? 0,
      }),
    ),
    breaches: world.breaches as Breach[],
    bankruptcies: state.bankruptcies.map(undrafted),
    spotPurchases: state.factories
      .flatMap(({ spotPurchases }) => spotPurchases.map(undrafted))
      .sort((a, b) => a.day - b.day),
    nNegotiations: sum(statistics.series('negotiations')),
    nOffers: sum(statistics.series('offers')),
    faults: world.faults.map(({ day, agent, message }) => ({ day, agent, message })),
    log: world.store.state.log.map(undrafted),
  };
}
