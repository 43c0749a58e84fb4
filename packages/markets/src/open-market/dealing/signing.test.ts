import { expect, test } from 'vitest';
import { BUYING, DEAR, IRON_CALL, play, smallWorld } from '../world/markets.fixtures.ts';

test.each(['negotiateNow', 'negotiate'])(
  'an agreement by %s that is to be signed after the end is cancelled',
  (method) => {
    const { world, ann, bob, news } = smallWorld(BUYING, { rules: { signingDelay: 1, negotiationSpeed: 1000 } });
    play(world, 7);
    const call = bob.publish({ ...IRON_CALL, deliveryDay: 7 });
    if (method === 'negotiate') ann.negotiate(call, DEAR);
    else ann.negotiateNow([[call, DEAR]]);
    expect(world.run().contracts).toMatchObject([{ signingDay: 8, status: 'cancelled' }]);
    expect(news.ann.at(-1)).toEqual({ day: 7, status: 'cancelled', refusedBy: [] });
  },
);
