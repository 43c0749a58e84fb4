import { expect, test } from 'vitest';
import { AGENDA, pushover, sale, smallGame, supply, willing } from '../games.fixtures.ts';

const statusesOf = (world) => world.result.contracts.map(({ status }) => status);
const refuser = () => ({ sign: () => [] });

test('an agent signs any of one batch, and hears who refused the others', () => {
  const heard = [];
  const mill = () => ({
    sign(contracts) {
      heard.push(contracts.map(({ id }) => id));
      return contracts.filter(({ quantity }) => quantity < 5);
    },
    onSigned: (signed, cancelled) =>
      heard.push([signed.map(({ id }) => id), cancelled.map(({ contract, refusedBy }) => [contract.id, ...refusedBy])]),
  });
  const world = smallGame({ a: mill, y: refuser }, { exogenous: [supply('a', 2, 3)] });
  world.replay([
    sale('a', 'x', 9, 20, 4),
    sale('a', 'y', 1, 20, 4),
    sale('a', 'y', 9, 20, 4),
    sale('a', 'x', 0, 20, 4),
  ]);
  expect(heard).toEqual([
    [0, 1, 2, 3],
    [[0], [[1, 'a'], [2, 'y'], [3, 'a', 'y'], [4]]],
  ]);
});

test('an agreement waits for the signing delay, and an exogenous contract does not', () => {
  const world = smallGame({}, { exogenous: [supply('a', 2, 3)], rules: { signingDelay: 2 } });
  world.replay([sale('a', 'x', 1, 20, 2), sale('a', 'x', 1, 20, 1), sale('a', 'x', 1, 0, 5), sale('a', 'x', 1, 9, 10)]);
  world.step();
  expect(statusesOf(world)).toEqual(['signed', 'agreed', 'agreed', 'agreed', 'agreed']);
  world.step();
  expect(statusesOf(world)).toEqual(['signed', 'executed', 'cancelled', 'cancelled', 'cancelled']);
});

test.each([
  [{}, ['cancelled', 'cancelled']],
  [{ forceExogenous: true }, ['signed', 'cancelled']],
  [{ forceSigning: true }, ['signed', 'signed']],
])('under %j, refusals leave %j', (rules, statuses) => {
  const world = smallGame({ a: refuser }, { exogenous: [supply('a', 2, 3)], rules });
  world.replay([sale('a', 'x', 1, 20, 2)]);
  expect(statusesOf(world)).toEqual(statuses);
});

test('an agreement whose signing day is after the last is cancelled, and none is made after the last signing', () => {
  const heard = [];
  const mill = (view) => ({
    onSigned: (signed, cancelled) => heard.push([view.day, signed, cancelled.map(({ refusedBy }) => refusedBy)]),
    onDayEnd() {
      if (view.day === 9)
        heard.push(view.negotiateNow({ side: 'sell', agenda: { ...AGENDA, deliveryDay: 9 }, negotiator: pushover }));
    },
  });
  const world = smallGame({ a: mill, x: willing }, { rules: { signingDelay: 9, forceSigning: true } });
  world.step();
  world.replay([sale('a', 'x', 1, 20, 9), sale('a', 'x', 1, 20, 10)]);
  world.run();
  expect(statusesOf(world)).toEqual(['cancelled', 'cancelled']);
  expect(heard).toEqual([[9, [], [[], []]], []]);
});

test('nothing is signed with a bankrupt', () => {
  const world = smallGame({}, { balances: { x: 0 }, rules: { forceSigning: true } });
  world.replay([sale('a', 'x', 1, 20, 0)]);
  world.replay([sale('a', 'x', 1, 20, 5)]);
  expect(statusesOf(world)).toEqual(['breached', 'cancelled']);
});

test.each([
  [sale('a', 'b', 1, 20, 0), 'another factory that buys product 1'],
  [{ ...sale('a', 'x', 1, 20, 0), product: 0 }, 'one that its seller sells'],
  [sale('a', 'z', 1, 20, 0), 'no agent "z"'],
  [sale('a', 'x', 1.5, 20, 0), "An agreement's quantity"],
  [{ ...sale('a', 'x', 1, 20, 0), requester: 'y' }, "An agreement's requester"],
])('the agreement %j is refused, and no day is played', (agreement, message) => {
  const world = smallGame();
  expect(() => world.replay([sale('a', 'x', 1, 20, 0), agreement])).toThrow(message);
  expect([world.day, statusesOf(world)]).toEqual([0, []]);
});
