import { describe, expect, it } from 'vitest';
import { CHEAP, DEAR, play, smallWorld } from '../world/markets.fixtures.ts';

describe('a consumer', () => {
  const consumers = [{ id: 'shop', horizon: 3, demands: [{ product: 'nails', quantity: [3, 0] }] }];
  const wanted = (view) =>
    view.calls().map(({ deliveryDay, quantity, unitPrice }) => [deliveryDay, quantity[1], unitPrice[1]]);

  it('keeps a call for each day of its horizon that has a demand', () => {
    const { world, bob } = smallWorld({}, { consumers });
    play(world, 1);
    expect(wanted(bob)).toEqual([[2, 3, 12]]);
    play(world, 5);
    expect(wanted(bob)).toEqual([[6, 3, 12]]);
  });

  it('calls for up to 100 if prices are secret', () => {
    const { world, bob } = smallWorld({}, { consumers, rules: { pricesArePublic: false } });
    play(world, 1);
    expect(wanted(bob)).toEqual([[2, 3, 100]]);
  });

  it('signs for no more than it still wants, and calls for the rest', () => {
    const { world, bob, news } = smallWorld({}, { consumers, rules: { signingDelay: 1 } });
    play(world, 1);
    const two = { utility: ({ quantity }) => (quantity === 2 ? 1 : -Infinity) };
    bob.negotiateNow([
      [bob.calls()[0], two],
      [bob.calls()[0], two],
    ]);
    const bookmark = world.bookmark();
    for (let again = 0; again < 2; again++) {
      play(world, 2);
      expect(world.result.contracts.map(({ status }) => status).sort()).toEqual(['breached', 'cancelled']);
      if (again === 0) world.rollback(bookmark);
    }
    expect(news.bob).toContainEqual({ day: 2, status: 'cancelled', refusedBy: ['shop'] });
    expect(world.statistics.series('calls')).toEqual([2, 1, 1]);
  });
});

describe('a miner', () => {
  const call = { side: 'buy', product: 'ore', quantity: 4, deliveryDay: 3, unitPrice: [0, 3] };
  const withMiner = (miner, onRequest) =>
    smallWorld({ ann: { onRequest } }, { miners: [{ id: 'pit', supplies: [{ product: 'ore' }], ...miner }] });

  it.each([true, false])('sells any quantity, above the lowest price, with isReactive %s', (isReactive) => {
    const { world, ann } = withMiner({ isReactive }, () => CHEAP);
    ann.publish(call);
    const { contracts } = world.run();
    expect(contracts).toMatchObject([{ seller: 'pit', status: 'executed', delivered: 4 }]);
    expect(contracts[0].unitPrice).toBeGreaterThan(0.5);
  });

  it('tries as often as it is told, and leaves other calls alone', () => {
    const { world, ann } = withMiner({ nTries: 3 }, () => ({ ...DEAR, reservedValue: 99 }));
    for (const change of [{}, { side: 'sell' }, { product: 'iron' }, { deliveryDay: 0 }])
      ann.publish({ ...call, ...change });
    expect(world.run()).toMatchObject({ nNegotiations: 3, contracts: [] });
  });
});
