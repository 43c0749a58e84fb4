import { expect, test } from 'vitest';
import { sale, smallGame, supply } from '../games.fixtures.ts';

const balancesOf = (world) => Object.fromEntries(world.result.factories.map(({ id, balance }) => [id, balance]));

function listener(heard) {
  return () => ({
    onExecution: ({ contract, quantity, breaches }) =>
      heard.push([contract.id, quantity, breaches.map(({ kind }) => kind)]),
    onBankruptcy: ({ factory, claims }) =>
      heard.push([factory, claims.map(({ contract, quantity, cash }) => [contract.id, quantity, cash])]),
  });
}

test('a seller buys what it lacks at a spot price, which rises with each unit and falls back with time', () => {
  const world = smallGame();
  world.replay([sale('a', 'x', 4, 20, 0), sale('a', 'y', 2, 20, 0)]);
  const view = world.viewOf('a');
  // 20 · 1.3, and then 20 · (1 + 0.3 · (1 + 0.05 · 4)) rounded up.
  expect(view.spotPurchases.map(({ quantity, unitPrice }) => [quantity, unitPrice])).toEqual([
    [4, 26],
    [2, 28],
  ]);
  expect(view.balance).toBe(1000 - 4 * 26 - 2 * 28 + 6 * 20);
  expect(view.spotLoss).toBeCloseTo(0.3 * (1 + 0.05 * 0.9 * 6), 12);
  expect(view.breaches).toEqual([]);
  expect(view.reportsOf('a')).toMatchObject([{ breachProbability: 1, breachLevel: 1, isBankrupt: false }]);
});

test('a spot price that is whole is not rounded up for its last binary digit', () => {
  const world = smallGame({}, { catalogPrices: [10, 100, 200], rules: { spotLoss: 0.1 } });
  world.replay([sale('a', 'x', 1, 20, 0)]);
  expect(world.result.spotPurchases).toMatchObject([{ unitPrice: 110 }]);
});

test('a buyer that lacks money breaches, borrows for a fee, and pays interest', () => {
  const world = smallGame({}, { balances: { x: 60 }, rules: { creditLimit: 100, interestRate: 0.1 } });
  world.replay([sale('a', 'x', 5, 20, 0)]);
  expect(world.breaches).toEqual([{ day: 0, agent: 'x', victim: 'a', kind: 'money', level: 0.4, contract: 0 }]);
  expect(balancesOf(world).x).toBe(60 - 100 - 12);
  world.step();
  expect(balancesOf(world).x).toBe(-52 - 5);
});

test('without borrowing, a buyer takes what it can afford', () => {
  const heard = [];
  const world = smallGame({ a: listener(heard) }, { balances: { x: 70 }, rules: { borrowOnBreach: false } });
  world.replay([sale('a', 'x', 5, 20, 0)]);
  expect(heard).toEqual([[0, 3, ['money']]]);
  expect(world.result.contracts).toMatchObject([{ status: 'breached', delivered: 3 }]);
});

test("the world takes a bankrupt's place for as many units as its estate covers", () => {
  const heard = { a: [], x: [], y: [] };
  const world = smallGame(
    { a: listener(heard.a), x: listener(heard.x), y: listener(heard.y) },
    { balances: { a: 100 }, exogenous: [supply('a', 1, 5)] },
  );
  world.replay([sale('a', 'x', 9, 20, 2), sale('a', 'y', 2, 20, 3), sale('a', 'y', 2, 20, 1)]);
  world.step();
  // 100 − 2 · 26 + 2 · 20 is left, and buys three units at the next spot price of 27.
  world.step();
  expect(world.result.bankruptcies).toMatchObject([{ day: 2, factory: 'a' }]);
  expect(heard.x).toEqual([
    ['a', [[1, 3, 0]]],
    [1, 3, ['product']],
  ]);
  expect(heard.y.at(-1)).toEqual(['a', [[2, 0, 0]]]);
  expect(heard.a).toEqual([[3, 2, []]]);
  expect(world.result.contracts.map(({ status }) => status)).toEqual(['voided', 'breached', 'voided', 'executed']);
  expect(balancesOf(world)).toMatchObject({ a: 88 - 3 * 27, x: 940 });
  expect(world.viewOf('b').bankrupts).toEqual(['a']);
  expect(world.viewOf('b').reportsOf('a').at(-1)).toMatchObject({ day: 2, isBankrupt: true, assets: 0 });
});

test("a view shows what is still owed of a bankrupt's contract", () => {
  const world = smallGame({}, { balances: { x: 50 }, rules: { compensationFraction: 0.5 } });
  world.replay([sale('b', 'x', 8, 5, 4), sale('a', 'x', 1, 60, 0)]);
  expect(world.viewOf('b').contracts('sell')).toMatchObject([{ id: 0, quantity: 4 }]);
  expect(world.viewOf('b').contracts('buy')).toEqual([]);
  expect(world.run().contracts[0]).toMatchObject({ quantity: 8, delivered: 4, status: 'executed' });
});

test('claims can be paid in cash at once', () => {
  const heard = [];
  const world = smallGame({ b: listener(heard) }, { balances: { x: 50 }, rules: { compensateImmediately: true } });
  world.replay([sale('b', 'x', 8, 7, 4), sale('a', 'x', 1, 60, 0)]);
  expect(heard).toEqual([['x', [[0, 7, 49]]]]);
  expect(balancesOf(world)).toMatchObject({ b: 1049, x: 1 });
  expect(world.viewOf('b').contracts()).toEqual([]);
});

test('under scmlFaults break-even is 1, borrowing brings nothing, and a claim is never delivered', () => {
  const rules = { scmlFaults: true };
  const world = smallGame({}, { balances: { x: 70 }, rules });
  world.replay([sale('a', 'x', 5, 20, 0)]);
  expect(world.result.contracts[0].delivered).toBe((70 - 30) / 20);
  expect(world.viewOf('y').score).toBe(1);

  const failing = smallGame({}, { balances: { a: 100 }, exogenous: [supply('a', 10)], rules });
  failing.replay([sale('a', 'x', 1, 20, 0), sale('a', 'y', 2, 20, 3)]);
  expect(failing.run().bankruptcies[0].claims.map(({ quantity }) => quantity)).toEqual([1, 1]);
  expect(failing.result.contracts.map(({ delivered }) => delivered)).toEqual([10, 0, 0]);
});

test('lines run in order, and a run fails at no cost for money or else for input', () => {
  const reports = [];
  const mill = (view) => ({
    onDayEnd: () => view.production.setLines([0, 1, 2]),
    reviseProduction: (lines) => (view.day === 0 ? lines : lines.slice(1)),
    onProduction: (report) => reports.push(report),
  });
  const processes = [
    { inputs: 2, outputs: 3 },
    { inputs: 1, outputs: 1 },
  ];
  const world = smallGame({ a: mill }, { balances: { a: 33 }, exogenous: [supply('a', 3)], processes });
  world.step();
  world.step();
  const failures = [
    { line: 1, lacked: 'input' },
    { line: 2, lacked: 'money' },
  ];
  expect(reports).toEqual([
    { runs: 1, cost: 1, consumed: 2, produced: 3, failures },
    { runs: 0, cost: 0, consumed: 0, produced: 0, failures },
  ]);
  expect(world.viewOf('a')).toMatchObject({ balance: 2, inputStock: 1, outputStock: 3, lastProduction: reports[1] });
});

test('a buyer can fail on what is left of the contract that its seller failed on, which then is void', () => {
  const world = smallGame({}, { balances: { a: 100, x: 30 } });
  world.replay([sale('a', 'x', 9, 20, 0), sale('b', 'x', 2, 10, 3)]);
  const { bankruptcies, breaches, contracts } = world.run();
  const claimsOf = ({ factory, claims }) => [factory, claims.map(({ contract, quantity }) => [contract.id, quantity])];
  expect(bankruptcies.map(claimsOf)).toEqual([
    ['a', [[0, 3]]],
    ['x', [[1, 2]]],
  ]);
  expect(breaches).toMatchObject([
    { agent: 'a', kind: 'product', level: 1 },
    { agent: 'x', kind: 'money', level: 0.5 },
  ]);
  expect(contracts.map(({ delivered }) => delivered)).toEqual([0, 2]);
  expect(balancesOf(world)).toMatchObject({ a: 100 - 3 * 26, x: 30 - 2 * 10, b: 1000 - 2 * 26 + 2 * 10 });
});

test.each([
  [true, 3, -91],
  [false, 0, -79],
])('interest can ruin a factory; with compensateBeforePastDebt %s, %i units are honoured', (isFirst, units, left) => {
  const rules = { creditLimit: 100, interestRate: 0.5, compensateBeforePastDebt: isFirst };
  const world = smallGame({}, { balances: { x: 0 }, rules });
  // It borrows 70 for a fee of 21, and its one unit is sold for 12.
  world.replay([sale('a', 'x', 1, 70, 0), sale('b', 'x', 3, 4, 5)]);
  expect(world.run().bankruptcies).toMatchObject([{ day: 1, factory: 'x', claims: [{ quantity: units }] }]);
  expect(balancesOf(world).x).toBe(left);
});

test.each([
  [{ catalogStockValuation: 0.25 }, (960 + 20 + 10 - 1000) / 1000],
  [{ catalogStockValuation: 0.25, scmlFaults: true }, (960 + 20) / 1000],
  [{ stockValuation: 0, catalogStockValuation: 0.25, scmlFaults: true }, 10 / 1000],
  [{ stockValuation: 0, scmlFaults: true }, -1],
])('under %j, four units in stock give the score %d', (rules, score) => {
  expect(smallGame({}, { rules, exogenous: [supply('a', 4)] }).run().factories[0].score).toBe(score);
});
