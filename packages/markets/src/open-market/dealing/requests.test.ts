import { mapping } from '@counteroffer/preferences';
import { bestDealController, timeBased } from '@counteroffer/sao';
import { describe, expect, it } from 'vitest';
import { BUYING, CHEAP, DEAR, IRON_CALL, play, smallWorld } from '../world/markets.fixtures.ts';

const timeline = (news) => news.map(({ day, status }) => `${day} ${status}`);

function haggle(rules, parties = BUYING, call = IRON_CALL) {
  const small = smallWorld(parties, { rules });
  small.ann.negotiate(small.bob.publish(call), DEAR);
  return small;
}

describe('negotiations on calls', () => {
  it.each([
    [{}, ['0 agreed', '0 signed', '5 executed']],
    [{ signingDelay: 2 }, ['0 agreed', '2 signed', '5 executed']],
    [{ negotiationSpeed: 4 }, ['4 agreed', '4 signed', '5 executed']],
    [{ negotiationSpeed: 4, startsAtOnce: true }, ['3 agreed', '3 signed', '5 executed']],
    [{ negotiationSpeed: 3 }, ['5 agreed', '5 cancelled']],
    [{ signingDelay: 6 }, ['0 agreed', '6 cancelled']],
  ])('take their time under %j', (rules, expected) => {
    const { world, news } = haggle(rules);
    expect(world.run().faults).toEqual([]);
    expect([timeline(news.ann), timeline(news.bob)]).toEqual([expected, expected]);
  });

  it('run to their end the next morning if there is no speed', () => {
    const ann = (view) => ({ onNewCall: (call) => view.negotiate(call, DEAR) });
    const bob = (view) => ({
      ...BUYING.bob,
      onTurn: () => view.day === 0 && view.publish({ ...IRON_CALL, deliveryDay: 1 }),
    });
    const { world, news } = smallWorld({ ann, bob }, { rules: { negotiationSpeed: null } });
    world.run();
    expect(timeline(news.ann)).toEqual(['1 agreed', '1 signed', '1 executed']);
  });

  it('may settle a penalty and a signing delay, and a price between whole numbers', () => {
    const call = { ...IRON_CALL, unitPrice: 2.25, penalty: 0.5, signingDelay: 3 };
    const [contract] = haggle({}, BUYING, call).world.run().contracts;
    expect(contract).toMatchObject({
      seller: 'ann',
      buyer: 'bob',
      unitPrice: 2.25,
      penalty: 0.5,
      signingDay: 3,
      call: 0,
    });
  });

  it('cost nothing if either party will not sign', () => {
    const { world, news } = haggle({}, { bob: { ...BUYING.bob, sign: () => false } });
    expect(world.run().factories.map(({ score }) => score)).toEqual([0, 0]);
    expect(news.ann.at(-1)).toEqual({ day: 0, status: 'cancelled', refusedBy: ['bob'] });
  });

  it('are signed in an order that the seed draws, and not in that of agreement', () => {
    function signedWith(seed) {
      const bob = (view) => ({ ...BUYING.bob, sign: () => view.contracts('signed').length === 0 });
      const small = smallWorld({ bob }, { rules: { signingDelay: 1 } }, { seed });
      const call = small.bob.publish(IRON_CALL);
      for (let count = 0; count < 3; count++) small.ann.negotiateNow([[call, DEAR]]);
      play(small.world, 2);
      return small.bob.contracts('signed').map(({ id }) => id);
    }
    const seeds = Array.from({ length: 12 }, (_, seed) => seed);
    expect(new Set(seeds.flatMap(signedWith))).toEqual(new Set([0, 1, 2]));
    expect(seeds.map(signedWith)).toEqual(seeds.map(signedWith));
  });

  it.each([21, 7])(
    'take any strategy, and a controller that waits for all its threads, at speed %d',
    (negotiationSpeed) => {
      const bob = (view) => ({
        onRequest: ({ space }) => ({ ufun: mapping(space, { utilities: CHEAP.utility }), strategy: timeBased() }),
        onTurn: () => view.day === 0 && [1, 2].map(() => view.publish(IRON_CALL)),
      });
      const { world, ann } = smallWorld({ bob }, { rules: { negotiationSpeed } });
      world.step();
      const calls = ann.calls();
      const space = ann.spaceOf(calls[0]);
      const controller = bestDealController({ side: 'sell', needed: [0, 0, 0, 0, 0, 3, 0, 0] });
      for (const call of [...calls, { ...calls[0], id: 99 }]) ann.negotiate(call, controller.seat({ space }));
      const { contracts, faults, nNegotiations } = world.run();
      expect([faults, nNegotiations]).toEqual([[], 2]);
      expect(contracts).toMatchObject([{ quantity: 3, status: 'executed' }]);
    },
  );

  it('run at once, all or none', () => {
    const failures = [];
    const bob = {
      onRequest: ({ call }) => (call.id === 0 ? CHEAP : null),
      onFailure: ({ call }) => failures.push(call.id),
    };
    const small = smallWorld({ bob });
    const requests = [0, 1].map(() => [small.bob.publish(IRON_CALL), DEAR]);
    expect(small.ann.negotiateNow(requests, { allOrNone: true })).toEqual([null, null]);
    expect(failures).toEqual([0]);
    expect(small.ann.negotiateNow(requests)).toEqual([expect.objectContaining({ call: 0, unitPrice: 4 }), null]);
  });

  it('are taken up after a rollback where they stood overnight', () => {
    const { world } = haggle({ negotiationSpeed: 4 });
    play(world, 2);
    const bookmark = world.bookmark();
    const first = world.run();
    world.rollback(bookmark);
    expect(world.contracts.list()).toEqual([]);
    expect(world.run()).toEqual(first);
    expect(first.contracts).toMatchObject([{ agreedOn: 4, status: 'executed' }]);
  });
});
