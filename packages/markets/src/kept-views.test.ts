// What a view can do outside its agent's own turn: after the end, and while another agent's code is waiting.
import { describe, expect, test } from 'vitest';
import { AGENDA, ask, pushover, smallGame, willing } from './factory-game/games.fixtures.ts';
import { BUYING, DEAR, IRON_CALL, IRON_SALE, smallWorld } from './open-market/world/markets.fixtures.ts';

const SHARED_ACTS = {
  'board.post': ({ view }) => view.board.post('news', 2),
  'board.remove': ({ view, notice }) => view.board.remove(notice),
  'view.log': ({ view }) => view.log('late'),
};

const GAMES = [
  {
    title: 'the open market',
    ids: ['ann', 'bob'],
    create: (options) => smallWorld(BUYING, {}, options).world,
    prepare: (world) => ({
      call: world.viewOf('bob').publish({ ...IRON_CALL, deliveryDay: 7 }),
      ownCall: world.viewOf('ann').publish({ ...IRON_CALL, deliveryDay: 7 }),
      contract: world.enter({ ...IRON_SALE, deliveryDay: 7 }),
    }),
    acts: {
      'view.borrow': ({ view }) => view.borrow({ amount: 10 }),
      'view.insure': ({ view, contract }) => view.insure(contract),
      'view.publish': ({ view }) => view.publish(IRON_CALL),
      'view.withdraw': ({ view, ownCall }) => view.withdraw(ownCall),
      'view.negotiate': ({ view, call }) => view.negotiate(call, DEAR),
      'view.negotiateNow': ({ view, call }) => view.negotiateNow([[call, DEAR]]),
      'view.factory.schedule': ({ view }) => view.factory.schedule({ action: 'run', day: 7, profile: 0 }),
      'view.factory.hideMoney': ({ view }) => view.factory.hideMoney(1),
      'view.factory.unhideMoney': ({ view }) => view.factory.unhideMoney(1),
      'view.factory.hide': ({ view }) => view.factory.hide('iron', 1),
      'view.factory.unhide': ({ view }) => view.factory.unhide('iron', 1),
      'world.enter': ({ world }) => world.enter({ ...IRON_SALE, deliveryDay: 9 }),
    },
  },
  {
    title: 'the factory game',
    ids: ['a', 'x'],
    create: (options) => smallGame({ x: willing }, {}, options),
    prepare: () => ({}),
    acts: {
      'view.request': ({ view }) => ask(view),
      'view.negotiateNow': ({ view }) => view.negotiateNow({ side: 'sell', agenda: AGENDA, negotiator: pushover }),
    },
  },
];

function outOfTimeAfterOneDay() {
  let seconds = 0;
  return { timeLimits: { world: 0.5 }, clock: { now: () => seconds++ } };
}

describe.each(GAMES)('in $title', ({ ids: [own, other], create, prepare, acts }) => {
  describe.each([
    ['days', () => ({})],
    ['seconds', outOfTimeAfterOneDay],
  ])('once the %s have run out', (_, options) => {
    test.each(Object.entries({ ...acts, ...SHARED_ACTS }))('%s is refused, and runs no code', (name, act) => {
      const called = [];
      const world = create({ ...options(), onCall: (id) => called.push(id) });
      const view = world.viewOf(own);
      const kept = { world, view, notice: view.board.post('news', 1), ...prepare(world) };
      const before = structuredClone(world.run());
      called.length = 0;
      expect(() => act(kept)).toThrow(`The world is over, so ${name} no longer works.`);
      expect([world.result, called]).toEqual([before, []]);
    });
  });

  test('a rollback from the end lets views act again', () => {
    const world = create();
    const bookmark = world.bookmark();
    world.run();
    world.rollback(bookmark);
    expect(world.viewOf(own).board.post('news', 1).day).toBe(0);
  });

  test("a listener is not charged for the time of the notice's author", () => {
    const called = [];
    const world = create({ onCall: (id) => called.push(id) });
    const { board } = world.viewOf(own);
    world.viewOf(other).board.subscribe('news', () => {});
    called.length = 0;
    board.remove(board.post('news', 1));
    expect(called).toEqual([other, own, other, own]);
  });
});
