import { expect, test } from 'vitest';
import { createSupplyChain } from '../index.ts';
import { plainChain, plainConfig, sale } from './chains.fixtures.ts';

const lastDay = (world) => world.result.days.at(-1);

test('a buyer gets all it bought, while its seller is paid for what it made and fined for the rest', () => {
  const world = plainChain();
  world.replay([sale(8)]);
  const [seller, buyer] = lastDay(world).factories;
  expect(seller).toMatchObject({ profit: 100 - 50 - 10 - 0.5 * 20 * 3, breachLevel: 3 / 8 });
  expect(buyer).toMatchObject({ profit: 200 - 160 - 10 - 0.1 * 20 * 3, stock: 0, breachLevel: 0 });
  expect(world.breaches).toEqual([{ day: 0, agent: 'A1', level: 3 / 8 }]);
  expect(world.ledger.flows('product 1')).toEqual({ production: 0, shortfall: 3, perished: -3 });
});

test('stock is used up and breaches count contracts once, unless switched to scml', () => {
  const run = (rules) => {
    const world = plainChain({ game: 'standard', rules });
    world.replay([]);
    world.replay([sale(10, 1)]);
    return [lastDay(world).factories[0].stock, lastDay(world).factories[1].breachLevel];
  };
  expect(run({})).toEqual([0, 0]);
  expect(run({ stockNeverUsedUp: true })).toEqual([5, 0]);
  const world = plainChain({ rules: { breachCountsExogenousTwice: true } });
  world.replay([sale(5)]);
  expect(lastDay(world).factories[1].breachLevel).toBe(0.5);
});

test('a bankrupt loses its later contracts and negotiations, and keeps its exogenous ones unless those are voided', () => {
  const run = (rules) => {
    const world = plainChain({ game: 'standard', balance: 40, rules });
    world.replay([sale(1, 2)]);
    return world.run();
  };
  const kept = run({});
  expect(kept).toMatchObject({ nNegotiations: 0, contracts: [{ status: 'voided' }] });
  expect(kept.factories.map(({ bankruptOn }) => bankruptOn)).toEqual([0, 0]);
  expect(kept.days[2].factories[0].inputCost).toBe(50);
  expect(run({ voidExogenousOfBankrupts: true }).days[2].factories[0].inputCost).toBe(0);
});

test('stock counts in reports and scores as the rules say', () => {
  const world = plainChain({ game: 'standard', rules: { publishAssets: true, stockValuation: 0.5 } });
  world.replay([]);
  expect(world.viewOf('B1').reportsOf('A1')).toMatchObject([{ cash: 945, assets: 50 }]);
  expect(world.result.factories[0].score).toBe(0.97);
});

test('an illegal agreement is refused, and the day can still be played', () => {
  const world = plainChain({ levels: [1, 1, 1] });
  expect(() => world.replay([sale(5), sale(11)])).toThrow('"quantity"');
  expect(() => world.replay([{ ...sale(5), buyer: 'C1' }])).toThrow('a supplier of "C1"');
  expect(() => world.replay([{ ...sale(5), buyer: 'Z' }])).toThrow('no agent "Z"');
  world.replay([sale(5)]);
  expect(world.result.contracts).toHaveLength(1);
});

test('a world rolled back goes on as if nothing had happened', () => {
  const shape = { game: 'standard', levels: [2, 2], nDays: 6, balance: 150 };
  const [straight, world] = [plainChain(shape), plainChain(shape)];
  world.step();
  const before = world.result;
  const outer = world.bookmark();
  world.replay([sale(30, 1, 22), sale(9, 4)]);
  const inner = world.bookmark();
  expect(world.run().factories.some(({ bankruptOn }) => bankruptOn !== null)).toBe(true);
  world.rollback(outer);
  expect(world.result).toEqual(before);
  expect(world.viewOf('A1').today).toMatchObject({ day: 1, balance: before.factories[0].balance });
  expect(() => world.rollback(inner)).toThrow('does not hold that bookmark');
  const kept = world.bookmark();
  world.step();
  const underBookmark = world.result;
  world.commit(kept);
  expect(world.result).toEqual(underBookmark);
  expect(world.run()).toEqual(straight.run());
});

test.each([
  [(config) => ({ ...config, version: 2 }), 'config.version'],
  [(config) => ({ ...config, nDays: 9 }), 'has 3 rates for 9 days'],
  [(config) => ({ ...config, rules: { horizn: 1 } }), 'no option "horizn"'],
  [(config) => ({ ...config, factories: config.factories.slice(1) }), 'no factory on level 0'],
  [(config) => ({ ...config, factories: [...config.factories, config.factories[0]] }), 'unlike the others'],
  [
    (config) => ({ ...config, exogenous: [{ day: 0, factory: 'B1', quantity: 1, unitPrice: 1 }] }),
    'first or the last level',
  ],
])('refuses a broken configuration by name: %#', (damage, message) => {
  expect(() => createSupplyChain(damage(plainConfig({ levels: [1, 1, 1] })))).toThrow(message);
});
