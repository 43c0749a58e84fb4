import { MONEY } from '../../core/records/ledger.ts';
import { scoresByAgent } from '../../core/records/scores.ts';
import { undrafted } from '../../core/state/state-store.ts';
import { sum } from '../../core/terms.ts';
import type { Market } from '../market/market.ts';
import { COUNTS, type DayRecord, type FactoryDay, type OpenMarketResult } from '../market/result.ts';
import type { ProductionDay } from '../production/index.ts';
import { netGoods } from '../production/run-steps.ts';
import type { Manager } from '../trade/manager.ts';
import type { Breach } from '../trade/records.ts';

/** What a factory's lines did in a day. */
export type Output = Pick<FactoryDay, 'produced' | 'nProductionFailures'>;

export function outputOf({ lines, carried }: ProductionDay): Output {
  const changes = [...lines.map(({ goods }) => goods), carried].flatMap((goods) => Object.entries(goods));
  return {
    produced: netGoods(changes.filter(([, change]) => change > 0)),
    nProductionFailures: lines.filter(({ failure }) => failure !== null).length,
  };
}

export function recordOfDay(market: Market, outputs: readonly Output[]): DayRecord {
  const { statistics, ledger, day } = market;
  const today = (name: string) => statistics.on(day, name);
  const factories = [...market.factories].map(([id, { wallet, loans, totalBalance, storage }], at) => {
    const [nBreaches, isBankrupt] = [today(`breaches by ${id}`), market.isBankrupt(id)];
    return Object.freeze({
      wallet,
      loans,
      balance: totalBalance,
      stock: storage,
      ...outputs[at]!,
      nBreaches,
      isBankrupt,
    });
  });
  const traded = [...market.products.keys()].map((name) =>
    Object.freeze({ quantity: today(`units traded of ${name}`), value: today(`money paid for ${name}`) }),
  );
  const balances = market.members.map(({ id }) => market.factories.get(id)?.balance ?? ledger.holding(id, MONEY));
  return Object.freeze({
    counts: Object.freeze(Object.fromEntries(COUNTS.map((name) => [name, today(name)]))) as DayRecord['counts'],
    traded: Object.freeze(traded),
    marketSize: sum(balances),
    factories: Object.freeze(factories),
  });
}

export function resultOf(market: Market, managers: readonly Manager[]): OpenMarketResult {
  const { world, setting, state, contracts, statistics } = market;
  const isRelative = setting.factories.every(({ wallet }) => wallet > 0);
  const scoreOf = (balance: number, initial: number) => (isRelative ? balance / initial - 1 : balance - initial);
  const factories = setting.factories.map(({ id, plant, wallet }, at) => {
    const balance = market.factories.get(id)!.totalBalance;
    const { bankruptOn } = market.stateOf(id);
    const agent = managers[at]!.name;
    return {
      id,
      level: plant.level,
      agent,
      initialBalance: wallet,
      balance,
      score: scoreOf(balance, wallet),
      bankruptOn,
    };
  });
  const visible = setting.factories.map(({ id, wallet }) => scoreOf(market.factories.get(id)!.balance, wallet));
  const best = Math.max(...visible);
  const bankruptcies = world.board.query<OpenMarketResult['bankruptcies'][number]>('bankruptcies', { author: null });
  return {
    version: 1,
    game: 'open-market',
    nDays: setting.nDays,
    scores: scoresByAgent(factories),
    factories,
    winners: factories.filter((_, at) => visible[at] === best).map(({ id }) => id),
    products: setting.catalog.products,
    days: state.days.map(undrafted),
    contracts: contracts.list().map((contract) => ({
      ...contract,
      status: contracts.statusOf(contract),
      delivered: state.delivered.get(contract.id) ?? 0,
    })),
    breaches: world.breaches as Breach[],
    bankruptcies: bankruptcies.map(({ value }) => value),
    nNegotiations: sum(statistics.series('negotiations')),
    nOffers: sum(statistics.series('offers')),
    faults: world.faults.map(({ day, agent, message }) => ({ day, agent, message })),
    log: world.store.state.log.map(undrafted),
  };
}
