import { describe, expect, it } from 'vitest';
import { BUYING, DEAR, IRON_CALL, play, smallWorld } from '../world/markets.fixtures.ts';

describe('calls for proposals', () => {
  it('are found by side, product, publisher and overlapping issues', () => {
    const { ann, bob } = smallWorld();
    bob.publish(IRON_CALL);
    bob.publish({ ...IRON_CALL, side: 'sell', product: 'nails', quantity: { oneOf: [2, 8] }, penalty: [0, 1] });
    ann.publish({ ...IRON_CALL, product: 'ore', deliveryDay: [1, 3] });
    const ids = (query) => ann.calls(query).map(({ id }) => id);
    expect(ids()).toEqual([0, 1, 2]);
    expect(ids({ side: 'buy', publisher: 'bob' })).toEqual([0]);
    expect(ids({ product: ['ore', 'nails'] })).toEqual([1, 2]);
    expect(ids({ deliveryDay: [0, 4] })).toEqual([2]);
    expect(ids({ deliveryDay: [4, Infinity], quantity: [3, 7] })).toEqual([0]);
    expect(ids({ penalty: 0.5 })).toEqual([1]);
    expect(() => ids({ time: 3 })).toThrow('no option "time"');
    expect(() => ids({ product: ['ore', 'irn'] })).toThrow('product must be one of "ore", "iron"');
    expect(() => ids({ publisher: 'bo' })).toThrow('publisher must be one of "ann", "bob"');
  });

  it('are told at once to others who watch the product, and come down on their last delivery day', () => {
    const heard = [];
    const listening = (view) => ({
      onNewCall: ({ product }) => heard.push([view.id, 'new', product, view.day]),
      onCallRemoved: ({ product }) => heard.push([view.id, 'removed', product, view.day]),
    });
    const { world, ann, bob } = smallWorld({ ann: listening, bob: listening });
    bob.publish({ ...IRON_CALL, deliveryDay: [1, 2] });
    bob.publish({ ...IRON_CALL, product: 'nails', deliveryDay: 1 });
    play(world, 1);
    ann.watchCalls(['iron', 'nails']);
    play(world, 2);
    expect(heard).toEqual([
      ['ann', 'new', 'iron', 0],
      ['ann', 'removed', 'nails', 1],
      ['ann', 'removed', 'iron', 2],
    ]);
    expect(world.board.read('calls')).toEqual([]);
  });

  it('are withdrawn by their publisher alone, and an altered copy changes nothing', () => {
    const { ann, bob } = smallWorld(BUYING);
    const call = bob.publish(IRON_CALL);
    expect(ann.withdraw({ ...call, publisher: 'ann' })).toBe(false);
    expect(ann.negotiateNow([[{ ...call, quantity: 50 }, DEAR]])[0].quantity).toBe(3);
    expect([bob.withdraw(call), bob.withdraw(call), ann.negotiate(call, DEAR)]).toEqual([true, false, false]);
  });

  it('survive JSON', () => {
    const { bob } = smallWorld();
    const call = bob.publish({ ...IRON_CALL, signingDelay: { oneOf: [2, 0] } });
    expect(bob.publish(JSON.parse(JSON.stringify(call)))).toEqual({ ...call, id: 1 });
  });

  it.each([
    [{ product: 'gold' }, 'product must be one of "ore", "iron"'],
    [{ side: 'lend' }, 'side must be one of'],
    [{ unitPrice: [6, 2] }, 'unitPrice must be a range [min, max] with min ≤ max'],
    [{ deliveryDay: 0 }, 'the last deliveryDay must be a number that is at least 1'],
    [{ quantity: [1, 1e9] }, 'Apart from price, this call has 1,000,000,000 outcomes'],
  ])('are refused for %j', (change, message) => {
    const { world, bob } = smallWorld();
    world.step();
    expect(() => bob.publish({ ...IRON_CALL, ...change })).toThrow(message);
    expect(bob.calls()).toEqual([]);
  });
});
