import { runInNewContext } from 'node:vm';
import { manualClock } from '@counteroffer/core';
import { constant } from '@counteroffer/preferences';
import { defineStrategy } from '@counteroffer/sao';
import { describe, expect, it } from 'vitest';
import { generateChainMarket } from '../generators/index.ts';
import { greedyManager } from '../managers/index.ts';
import { CALLBACKS, defineManager } from '../trade/manager.ts';
import { BUYING, CHEAP, DEAR, IRON_CALL, IRON_SALE, smallConfig, smallWorld } from './markets.fixtures.ts';
import { createOpenMarket } from './open-market.ts';

const MISDEEDS = {
  throws: () => {
    throw new Error('broken');
  },
  'throws what is no error': () => {
    throw Object.create(null);
  },
  'throws what cannot be read': () => {
    throw {
      get message() {
        throw new Error('again');
      },
    };
  },
  'returns rubbish': () => 'perhaps',
  'returns a promise': async () => Promise.reject(new Error('late')),
};

describe('a faulty manager', () => {
  const config = generateChainMarket({ nDays: 8, nFactories: 2, nMiners: 1, nConsumers: 1, lines: 2 });
  const [{ id }] = config.factories;
  const withManager = (create) => createOpenMarket(config, { placed: { [id]: defineManager('faulty', create) } }).run();
  const beside = withManager(() => ({}));

  it.each(Object.entries(MISDEEDS))('that %s as it is set up is as good as absent', (_, misdeed) => {
    const { faults, days } = withManager(misdeed);
    expect([faults.map(({ agent }) => agent), days]).toEqual([[id], beside.days]);
    expect(beside.contracts.length).toBeGreaterThan(0);
  });

  it.each(Object.entries(MISDEEDS))('that %s in any one callback is alone to blame', (kind, misdeed) => {
    const blamed = CALLBACKS.filter((name) => {
      const { faults, days } = withManager((view) => ({ ...greedyManager().create(view), [name]: misdeed }));
      expect([faults.filter(({ agent }) => agent !== id), days.length]).toEqual([[], 8]);
      return faults.some(({ message }) => message.includes(`in ${name}`));
    });
    const asked = ['onRequest', 'sign', 'confirmExecution'];
    expect(blamed).toEqual(
      expect.arrayContaining(kind === 'returns rubbish' ? asked : [...asked, 'onTurn', 'onNewCall']),
    );
  });

  it.each(Object.entries(MISDEEDS))('whose utility %s loses that negotiation', (_, utility) => {
    const { world, ann, bob } = smallWorld(BUYING);
    expect(ann.negotiateNow([[bob.publish(IRON_CALL), { utility }]])).toEqual([null]);
    expect(world.faults.map(({ agent }) => agent)).toEqual(['ann']);
  });

  it("whose negotiator returns another realm's promise loses that negotiation", () => {
    const { world, ann, bob } = smallWorld(BUYING);
    const call = bob.publish(IRON_CALL);
    const strategy = defineStrategy('late', () => ({ propose: () => runInNewContext('Promise.resolve("end")') }));
    expect(ann.negotiateNow([[call, { ufun: constant(ann.spaceOf(call), { utility: 1 }), strategy }]])).toEqual([null]);
    expect(world.faults[0].message).toContain('It returned a promise');
  });

  it('is held to its contracts', () => {
    const { world } = smallWorld({ ann: { confirmExecution: MISDEEDS.throws } });
    world.enter(IRON_SALE);
    expect(world.run().contracts).toMatchObject([{ status: 'executed', delivered: 4 }]);
  });

  it.each([
    [{ onTurns() {} }, "A callback's name must be one of"],
    [{ confirmloan() {} }, "A callback's name must be one of"],
    [{ sign: true }, 'sign must be a function'],
    [(view) => view.publish(IRON_CALL), 'view.publish works once all traders are set up'],
  ])('is told what is wrong with its set-up: %#', (ann, message) => {
    expect(smallWorld({ ann }).world.faults[0].message).toContain(message);
  });

  it('cannot keep a day from ending', () => {
    const hopeless = { utility: () => -Infinity };
    const ann = (view) => ({ onFailure: ({ call }) => view.negotiate(call, hopeless) });
    const small = smallWorld({ ann, ...BUYING }, { rules: { negotiationSpeed: null } });
    small.ann.negotiate(small.bob.publish(IRON_CALL), hopeless);
    small.world.step();
    expect(small.world.result.nNegotiations).toBe(1 + 10_000);

    const echo = (view) => ({ onNewCall: () => view.publish(IRON_CALL) });
    const { world, bob } = smallWorld({ ann: echo, bob: echo });
    bob.publish(IRON_CALL);
    expect(world.faults.map(({ message }) => message)).toEqual([
      expect.stringContaining("At most 32 of a trader's acts"),
    ]);
  });
});

describe('time', () => {
  it('is charged to the trader whose code runs, also once another has answered it', () => {
    const entered = [];
    const ann = (view) => ({ onTurn: () => view.day === 0 && view.publish(IRON_CALL) });
    smallWorld({ ann, bob: { onNewCall() {} } }, {}, { onCall: (id) => entered.push(id) }).world.step();
    expect(entered.slice(-3)).toEqual(['ann', 'bob', 'ann']);
  });

  it('ends a slow turn, and a slow world', () => {
    const clock = manualClock();
    const slow = { ...CHEAP, dependsOn: () => clock.advance(2) };
    const { world, ann, bob } = smallWorld(
      { bob: { onRequest: () => slow } },
      {},
      { clock, timeLimits: { turn: 1, world: 2 } },
    );
    ann.negotiate(bob.publish(IRON_CALL), DEAR);
    const { days, contracts } = world.run();
    expect([days.length, contracts]).toEqual([1, []]);
  });
});

it.each([
  [{ agents: [] }, 'createOpenMarket has no option "agents"'],
  [{ managers: [] }, 'managers must be one or more'],
  [{ managers: [greedyManager] }, 'managers[0] must be a manager from defineManager'],
  [{ placed: { ann: greedyManager } }, 'placed.ann must be a manager from defineManager'],
  [{ placed: { eve: greedyManager() } }, 'The world has no agent "eve"'],
  [{ timeLimits: { negotiation: 1 } }, 'timeLimits has no option "negotiation"'],
])('createOpenMarket refuses %j', (options, message) => {
  expect(() => createOpenMarket(smallConfig(), options)).toThrow(message);
});
