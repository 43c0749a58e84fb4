import { expect, test } from 'vitest';
import { near, referenceFiles } from '../reference.fixtures.ts';
import { createFactoryGame, defineAgent } from './index.ts';

const camelCase = (name) => name.replace(/_(.)/g, (_, letter) => letter.toUpperCase());
const RENAMED = { stock_value_trading: 'stockValuation', stock_value_catalog: 'catalogStockValuation' };
const termsOf = (each) => ({ quantity: each.quantity, deliveryDay: each.delivery_day, unitPrice: each.unit_price });

function configOf({ config, scml_faults }) {
  const { days, catalog_prices, process_inputs, process_outputs, factories, exogenous, ...rules } = config;
  return {
    version: 1,
    game: 'factory-game',
    rules: {
      ...Object.fromEntries(Object.entries(rules).map(([name, value]) => [RENAMED[name] ?? camelCase(name), value])),
      scmlFaults: scml_faults,
    },
    nDays: days,
    catalogPrices: catalog_prices,
    processes: process_inputs.map((inputs, level) => ({ inputs, outputs: process_outputs[level] })),
    factories: factories.map((factory, at) => ({
      id: String(at),
      level: factory.level,
      lineCosts: factory.line_costs,
      initialBalance: factory.initial_balance,
    })),
    exogenous: exogenous.map((contract) => ({
      factory: String(contract.seller ?? contract.buyer),
      side: contract.seller === null ? 'buy' : 'sell',
      revealedOn: contract.revealed_on,
      ...termsOf(contract),
    })),
  };
}

test.each(referenceFiles(/^ledger-.*\.json$/, 'factories-2020'))('every day is as in the ledger: $about', (ledger) => {
  // The ledger's contracts in the order of agreement, which is that of our ids.
  const scripted = ledger.days.flatMap(({ day, agreements }) => [
    ...ledger.config.exogenous.filter(({ revealed_on }) => revealed_on === day),
    ...agreements,
  ]);
  const named = (id) => scripted[id].id;
  const agent = defineAgent('scripted', (view) => ({
    sign: (contracts) => contracts.filter(({ id }) => !scripted[id].refused_by.includes(Number(view.id))),
    onDayEnd: () => view.production.setLines(ledger.days[view.day].lines[view.id]),
  }));
  const world = createFactoryGame(configOf(ledger), { agents: [agent] });

  for (const { day, agreements, expected } of ledger.days) {
    world.replay(
      agreements.map((each) => ({
        seller: String(each.seller),
        buyer: String(each.buyer),
        product: each.product,
        ...termsOf(each),
      })),
    );
    const { result } = world;
    const { factories, tradingPrices } = result.days[day];
    const today = (events) => events.filter((event) => event.day === day);
    const executed = result.contracts.filter((each) => each.deliveryDay === day).sort((a, b) => a.product - b.product);
    const got = {
      deliveries: executed.filter(({ delivered }) => delivered > 0).map(({ id, delivered }) => [named(id), delivered]),
      spot: executed
        .flatMap(({ id }) => result.spotPurchases.filter(({ contract }) => contract === id))
        .map(({ contract, quantity, unitPrice }) => [named(contract), quantity, unitPrice]),
      breaches: today(result.breaches).map(({ contract, kind, level }) => [named(contract), kind, level]),
      bankruptcies: today(result.bankruptcies).map(({ factory, claims }) => ({
        factory: Number(factory),
        claims: claims
          .map(({ contract, quantity, cash }) => [named(contract.id), quantity, cash])
          .sort(([a], [b]) => a - b),
      })),
      failures: factories.flatMap(({ production }, at) =>
        production.failures.map(({ line, lacked }) => [at, line, lacked]),
      ),
      balances: factories.map(({ balance }) => balance),
      stocks: factories.map(({ inputStock, outputStock }) => [inputStock, outputStock]),
      trading_prices: tradingPrices,
      spot_losses: factories.map(({ spotLoss }) => spotLoss),
      scores: factories.map(({ score }) => score),
    };
    if (day % ledger.config.report_period === 0) {
      got.reports = result.factories.map(({ id }) => {
        const { cash, assets, breachProbability, breachLevel, isBankrupt } = world.viewOf('0').reportsOf(id).at(-1);
        return { cash, assets, breach_probability: breachProbability, breach_level: breachLevel, bankrupt: isBankrupt };
      });
    }
    expect(got, `day ${day}`).toEqual(near(expected));
  }
  expect(world.isOver).toBe(true);
  expect(world.faults).toEqual([]);
  expect(world.result.factories.map(({ score }) => score)).toEqual(near(ledger.final_scores));
});
