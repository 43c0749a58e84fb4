import { createFactoryGame, defineAgent } from '@counteroffer/markets/factory-game';
import { createOpenMarket, generateChainMarket } from '@counteroffer/markets/open-market';
import { parseHTML } from 'linkedom';
import { describe, expect, test } from 'vitest';
import { plotBalances, plotProduction, plotTrade, worldReport } from './index.ts';

const NAME = '</text><script>alert(1)</script>';
const all = (source, selector) => [...parseHTML(source).document.querySelectorAll(selector)];

/** The last table of the section with that heading, as records of its cells' text. */
function rowsOf(report, heading) {
  const section = all(report, 'section').find((one) => one.querySelector('h2').textContent === heading);
  const [titles, ...rows] = [...section.querySelectorAll('tr')].map((row) =>
    [...row.children].map((cell) => cell.textContent),
  );
  return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [titles[at], cell])));
}

describe('a factory game', () => {
  // The mill makes its 4 units on two days, and on day 3 owes 100 that it can neither make nor buy.
  const offer = (side, quantity, deliveryDay) => ({
    factory: NAME,
    side,
    quantity,
    unitPrice: 10,
    deliveryDay,
    revealedOn: 0,
  });
  const config = {
    version: 1,
    game: 'factory-game',
    nDays: 5,
    catalogPrices: [10, 20],
    factories: [NAME, 'idle'].map((id) => ({ id, level: 0, lineCosts: [1, 1], initialBalance: 100 })),
    exogenous: [offer('buy', 4, 0), offer('sell', 100, 3)],
  };
  const agent = defineAgent(NAME, (view) => ({
    onDayStart() {
      if (view.id === NAME && view.day < 3) view.production.schedule(2, { days: view.day });
    },
  }));
  const world = () => createFactoryGame(config, { agents: [agent] });
  const result = JSON.parse(JSON.stringify(world().run()));

  test('is reported from JSON, with its production, breaches and bankruptcies, and names as text', () => {
    const report = worldReport(result);
    expect(rowsOf(report, 'Balances')).toMatchObject([
      { Factory: NAME, 'Units made': '4', 'Failed runs': '2', 'Days in breach': '1' },
      { Factory: 'idle', 'Units made': '0', 'Failed runs': '0', 'Days in breach': '0' },
    ]);
    expect(rowsOf(report, 'Bankruptcies: 1')).toMatchObject([
      { Day: '3', Factory: NAME, 'Balance that morning': '56' },
    ]);
    expect(rowsOf(report, 'Breaches: 1')).toMatchObject([{ Day: '3', By: NAME, Against: 'outside', Kind: 'product' }]);
    expect(report).toContain('Agreements: 0.');
    expect(all(report, 'script')).toEqual([]);
  });

  test('has its breach drawn on the day that ends in its bankruptcy', () => {
    const figure = plotProduction(result);
    const [[breach, ...others], [cross]] = [all(figure, '.breaches line'), all(figure, '.bankruptcy path')];
    expect(others).toEqual([]);
    expect(cross.getAttribute('transform')).toContain(`translate(${breach.getAttribute('x2')},`);
    expect(figure).toContain('Units made a day, up to 2<');
  });

  test('is thinned if it is large, and keeps a single breach', () => {
    const factories = Array.from({ length: 70 }, (_, at) =>
      at ? { ...result.factories[1], id: `F${at}` } : result.factories[0],
    );
    const day = { ...result.days[0], factories: Array(70).fill(result.days[0].factories[0]) };
    const figure = plotProduction({ ...result, factories, days: Array(1000).fill(day) });
    expect(figure).toContain('as means of 10 days, up to 2 (60 of 70 factories)');
    expect(all(figure, '.breaches line')).toHaveLength(1);
  });

  test('can be drawn before it starts, and its configuration cannot', () => {
    expect(worldReport(world().result)).not.toMatch(/NaN|undefined/);
    expect(() => worldReport(config)).toThrow("a factory game's run");
  });
});

describe('an open market', () => {
  const config = generateChainMarket({ nDays: 12, levels: [1, 1], lines: 2, nMiners: 1, nConsumers: 1, horizon: 8 });
  const result = createOpenMarket(config).run();

  test('is reported with what each factory made, and every contract', () => {
    const report = worldReport(result);
    const made = [0, 1].map((at) =>
      result.days.reduce((sum, day) => sum + (day.factories[at].produced[`p${at + 1}`] ?? 0), 0),
    );
    expect(Math.min(...made)).toBeGreaterThan(0);
    expect(rowsOf(report, 'Balances').map((row) => Number(row['Units made']))).toEqual(made);
    expect(rowsOf(report, 'Contracts').map(({ Product }) => Product)).toEqual(result.contracts.map(({ good }) => good));
  });

  test('has a price only for the products that were paid for', () => {
    const days = result.days.map((day) => ({ ...day, traded: day.traded.with(1, { quantity: 0, value: 0 }) }));
    const names = all(plotTrade({ ...result, days }), '.names text').map(({ textContent }) => textContent);
    expect(new Set(names)).toEqual(new Set(['p0', 'p2']));
  });

  test('can be drawn before it starts', () => {
    expect(worldReport(createOpenMarket(config).result)).not.toMatch(/NaN|undefined/);
  });

  test('leaves room for balances in the millions', () => {
    const start = (wallet) => {
      const rich = createOpenMarket(generateChainMarket({ nDays: 1, wallet })).run();
      return Number(/^M([\d.]+)/.exec(all(plotBalances(rich), '.balance path')[0].getAttribute('d'))[1]);
    };
    expect(start(5e6)).toBeGreaterThan(start(5e3) + 20);
  });
});
