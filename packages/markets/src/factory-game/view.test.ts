import { expect, test } from 'vitest';
import { CALLBACKS } from './agent.ts';
import { ask, haggler, smallGame, supply } from './games.fixtures.ts';

test('a view shows the shape of the chain', () => {
  const world = smallGame({}, { rules: { signingDelay: 1 } });
  world.step();
  expect(world.viewOf('x')).toMatchObject({
    ...{ id: 'x', level: 1, lines: 3, inputProduct: 1, outputProduct: 2, nProducts: 3, day: 1, relativeTime: 0.1 },
    ...{ suppliers: ['a', 'b'], consumers: ['outside'], competitors: ['y'], catalogPrices: [10, 20, 40] },
    suppliersByProduct: [['outside'], ['a', 'b'], ['x', 'y']],
    consumersByProduct: [['a', 'b'], ['x', 'y'], ['outside']],
    processes: [0, 1].map(() => ({ inputs: 1, outputs: 1 })),
    profile: { lineCosts: [1, 2, 3], initialBalance: 1000 },
  });
  expect(world.viewOf('x').board.read('settings')).toMatchObject([{ author: null, value: { signingDelay: 1 } }]);
});

test('exogenous totals count only what has been revealed', () => {
  const totals = [];
  const bakery = (view) => ({ onDayStart: () => totals.push(view.exogenousTotal(0, 2).quantity) });
  const world = smallGame({ x: bakery }, { nDays: 3, exogenous: [supply('a', 2, 2, 1), supply('b', 3, 2, 2)] });
  world.run();
  expect(totals).toEqual([0, 2, 5]);
  expect([0, 1, 2].map((product) => world.viewOf('x').exogenousTotal(product, 2).value)).toEqual([50, 0, 0]);
});

test('trading prices and exogenous totals can be hidden, while the world goes on using them', () => {
  const rules = { publishTradingPrices: false, publishExogenousTotals: false };
  const world = smallGame({}, { rules, exogenous: [{ ...supply('a', 45), unitPrice: 20 }] });
  world.step();
  expect(world.result.days[0].tradingPrices[0]).toBe(15);
  expect([world.viewOf('x').tradingPrices, world.viewOf('x').exogenousTotal(0, 0)]).toEqual([[10, 20, 40], null]);
});

test("the log is in the result, and a notice cannot pass for the world's", () => {
  const world = smallGame();
  world.viewOf('a').log('low on flour', 'warning');
  world.viewOf('a').board.post('breaches', { agent: 'x', level: 1 });
  expect(world.result.log).toEqual([{ day: 0, agent: 'a', level: 'warning', message: 'low on flour' }]);
  expect(world.viewOf('b').breaches).toEqual([]);
  expect(() => world.viewOf('a').log(5)).toThrow('A message for the log');
});

/** Every value that can be read from these by properties, getters, prototypes and collections. */
function reachableFrom(roots) {
  const found = new Set(roots);
  for (const value of found) {
    if (Object(value) !== value) continue;
    if (value instanceof Map || value instanceof Set)
      for (const entry of value.entries()) found.add(entry[0]).add(entry[1]);
    for (let owner = value; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
      if (typeof value === 'function' || owner === Array.prototype) break;
      for (const key of Reflect.ownKeys(owner)) found.add(value[key]);
    }
  }
  return found;
}

function spiedWorld() {
  const given = [];
  const secrets = [];
  const spy = (view) => {
    const note = (...told) => void given.push(...told);
    const spying = (negotiation) => {
      const { ufun, strategy } = haggler(negotiation);
      const create = (context) => {
        note(negotiation, context);
        const inner = strategy.create(context);
        return {
          ...inner,
          propose: (state) => inner.propose(state),
          respond: (state) => note(state) ?? 'accept',
          onEnd: note,
        };
      };
      return { ufun, strategy: { name: 'spy', create } };
    };
    return {
      ...Object.fromEntries(CALLBACKS.filter((name) => name.startsWith('on')).map((name) => [name, note])),
      sign: (contracts) => note(contracts) ?? contracts,
      onRequest: spying,
      onDayStart: () => note(view, view.contracts(), view.reportsOf('b'), view.board.read('reports')),
    };
  };
  const mill = (view) => ({
    onDayStart() {
      const negotiator = (negotiation) => secrets[secrets.push(haggler(negotiation)) - 1];
      ask(view, { negotiator });
    },
  });
  const exogenous = [{ ...supply('a', 2, 3), unitPrice: 717 }];
  const world = smallGame({ a: mill, x: spy, y: () => ({ onRequest: haggler }) }, { balances: { a: 777 }, exogenous });
  world.run();
  return { world, given, secrets };
}

test("nothing that an agent is given leads to the world, or to another's view, preferences or contracts", () => {
  const { world, given, secrets } = spiedWorld();
  const reachable = reachableFrom(given);
  const other = world.viewOf('a');
  const [{ claims }] = world.result.bankruptcies;
  const foreign = world.contracts.list().filter(({ buyer }) => buyer !== 'x');
  expect(new Set(claims.map(({ contract }) => contract.buyer))).toEqual(new Set(['x', 'y']));
  expect(reachable).toContain(world.contracts.list().find(({ buyer }) => buyer === 'x'));
  const hidden = [
    ...[world, world.store, world.store.state, world.ledger, world.contracts, world.board, world.rng],
    ...[other, other.profile, other.production, other.rng, other.board, ...other.spotPurchases],
    ...secrets.flatMap(({ ufun }) => ufun),
    ...foreign,
  ];
  expect(hidden.filter((secret) => reachable.has(secret))).toEqual([]);
});

test("whatever two agents' views share is frozen", () => {
  const { world } = spiedWorld();
  const [own, other] = ['x', 'b'].map((id) => reachableFrom([world.viewOf(id), world.viewOf(id).reportsOf('a')]));
  const shared = [...own].filter((value) => typeof value === 'object' && other.has(value));
  expect(shared).toContain(world.viewOf('x').tradingPrices);
  expect(shared.filter((value) => !Object.isFrozen(value))).toEqual([]);
});
