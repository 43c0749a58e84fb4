import { describe, expect, it } from 'vitest';
import { CALLBACKS } from '../trade/manager.ts';
import { BUYING, DEAR, IRON_CALL, IRON_SALE, play, smallWorld } from './markets.fixtures.ts';

/** All that can be read from a value, through getters and prototypes too. */
function reachable(value, found = new Set()) {
  if (found.has(value)) return found;
  found.add(value);
  if (typeof value !== 'object' || value === null) return found;
  if (value instanceof Map || value instanceof Set) reachable([...value], found);
  for (let owner = value; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const key of Reflect.ownKeys(owner)) reachable(value[key], found);
  }
  return found;
}

describe("a manager's view", () => {
  it('and all that it is told lead to nothing of the world or of another', () => {
    const told = [];
    const listener = Object.fromEntries(
      CALLBACKS.filter((name) => /^on/.test(name)).map((name) => [name, (...news) => void told.push(news)]),
    );
    const secrets = { wallet: 7001, maxStorage: 7002, profiles: [{ line: 0, process: 'forge', nDays: 1, cost: 7003 }] };
    const preferences = { utility: ({ unitPrice }) => -unitPrice, reservedValue: -7004 };
    const { world, ann, bob } = smallWorld(
      { ann: listener, bob: { onRequest: () => preferences } },
      { bob: secrets, rules: { costsArePublic: false } },
    );
    bob.factory.hideMoney(7000.5);
    ann.watchReports(['bob']);
    ann.negotiate(bob.publish(IRON_CALL), DEAR);
    world.run();
    const readings = [
      ann.calls(),
      ann.contracts(),
      ann.breaches(),
      ann.reports(),
      ann.board.read('reports'),
      ann.factory.snapshot(),
    ];
    const found = reachable([ann, told, readings]);
    expect(told.length).toBeGreaterThan(8);
    expect(found).toContain(ann.plant.profiles[0]);
    const forbidden = [
      7000.5,
      7001,
      7002,
      7003,
      -7004,
      preferences.utility,
      world,
      world.ledger,
      world.store,
      bob,
      bob.plant,
      bob.rng,
    ];
    expect(forbidden.filter((secret) => found.has(secret))).toEqual([]);
    expect(['step', 'receive', 'addLoan', 'transportTo'].filter((name) => name in ann.factory)).toEqual([]);
  });

  it('shares only what is frozen', () => {
    const { world, ann, bob, news } = smallWorld(BUYING);
    const call = bob.publish({ ...IRON_CALL, quantity: { oneOf: [9] } });
    ann.negotiate(call, DEAR);
    world.run();
    const shared = [ann.rules, ann.traders, ann.products, ann.processes, call, news.ann.at(-1).breaches];
    const records = [...ann.contracts(), ...ann.breaches(), ...ann.reports()];
    const thawed = (value) =>
      Object(value) !== value ? [] : Object.isFrozen(value) ? Object.values(value).flatMap(thawed) : [value];
    expect([...shared, ...records].flatMap(thawed)).toEqual([]);
    expect(ann.breaches('ann')).toHaveLength(1);
  });

  it("knows only its own contracts, and only the world's notices as reports and breaches", () => {
    const { world, ann, bob } = smallWorld({}, { miners: [{ id: 'pit', supplies: [] }] });
    const contract = world.enter({ ...IRON_SALE, seller: 'pit' });
    expect([ann.contracts(), bob.contracts()]).toEqual([[], [contract]]);
    expect(() => ann.insure(contract)).toThrow('The contract must be one of its own');
    for (const section of ['reports', 'breaches', 'calls', 'bankruptcies'])
      bob.board.post(section, { agent: 'ann', factory: 'ann' });
    expect([ann.reports(), ann.breaches(), ann.calls(), world.result.bankruptcies]).toEqual([[], [], [], []]);
  });

  it('has reports, which leave out what is hidden, as the winners do and scores do not', () => {
    const sent = [];
    const { world, ann, bob } = smallWorld(
      { bob: { onReport: (report) => sent.push(report) } },
      { rules: { reportPeriod: 3 } },
    );
    bob.watchReports(['ann']);
    world.enter(IRON_SALE);
    play(world, 2);
    ann.factory.hideMoney(70);
    ann.log('hidden');
    const { winners, scores, factories, log } = world.run();
    expect(sent.map(({ day, cash, inventory }) => [day, cash, inventory])).toEqual([
      [0, 100, 20],
      [3, 50, 4],
      [6, 50, 4],
    ]);
    expect(bob.reports({ trader: 'ann', day: 3 })).toEqual([sent[1]]);
    expect([winners, factories[0].score, scores[0].nFactories]).toEqual([['bob'], expect.closeTo(0.2), 2]);
    expect(log).toEqual([{ day: 2, agent: 'ann', level: 'info', message: 'hidden' }]);
  });

  it('hears of finished runs or of failures, which the days record', () => {
    const heard = [];
    const rules = {
      onProduction: ({ day }) => heard.push(['made', day]),
      onProductionFailure: ([{ missingInputs }]) => heard.push(['failed', missingInputs]),
    };
    const { world, ann } = smallWorld({ ann: rules }, { ann: { storage: { ore: 1 }, wallet: 1 }, bob: { wallet: 0 } });
    for (const day of [0, 1]) ann.factory.schedule({ action: 'run', day, profile: 0 });
    const { days, factories } = world.run();
    expect(heard).toEqual([
      ['made', 0],
      ['failed', { ore: 1 }],
    ]);
    expect(days.slice(0, 2).map(({ factories: [one] }) => [one.produced, one.nProductionFailures])).toEqual([
      [{ iron: 1 }, 0],
      [{}, 1],
    ]);
    expect(factories.map(({ score }) => score)).toEqual([-1, 0]);
  });
});
