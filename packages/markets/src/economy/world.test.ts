import { mapping } from '@counteroffer/preferences';
import { timeBased, tough } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { createWorld, termsSpace } from '../index.ts';

const byPrice = (space, sign) => mapping(space, { utilities: ({ unitPrice }) => sign * unitPrice });

/** On day 0 the farm offers 10 wheat at 5 for day 1. */
function market({ wheat = 10, money = 50, farm = {}, mill = {}, ...options } = {}) {
  const space = termsSpace({ quantity: [10, 10], deliveryDay: [1, 1], unitPrice: [3, 5] });
  const request = { good: 'wheat', side: 'sell', ufun: byPrice(space, 1), strategy: tough() };
  return createWorld({
    nDays: 2,
    holdings: { farm: { wheat }, mill: { money } },
    agents: {
      farm: (view) => ({ onDayStart: () => view.day === 0 && view.negotiate('mill', request), ...farm }),
      mill: () => ({
        onInvitation: (invitation) => ({ ufun: byPrice(invitation.space, 1), strategy: timeBased() }),
        ...mill,
      }),
    },
    ...options,
  });
}
const holdings = ({ ledger }) => [ledger.holding('mill', 'wheat'), ledger.holding('farm', 'money')];

test('an agreement is signed after the delay, and executed on its day', () => {
  const heard = [];
  const world = market({ signingDelay: 1, mill: { onContract: (_, status) => heard.push([world.day, status]) } });
  expect(holdings(world.run())).toEqual([10, 50]);
  expect(heard).toEqual([
    [0, 'agreed'],
    [1, 'signed'],
    [1, 'executed'],
  ]);
  expect(world.statistics.series('agreements')).toEqual([1, 0]);
});

test.each([
  () => false,
  () => {
    throw new Error('No pen');
  },
])('a contract that one party does not sign moves nothing', (sign) => {
  const world = market({ mill: { sign } }).run();
  expect([world.contracts.list('cancelled').length, holdings(world)]).toEqual([1, [0, 0]]);
});

test('each party that falls short is in breach, what is possible is traded, and rules can fine', () => {
  const onBreach = ({ agent, level }, world) => world.ledger.destroy(agent, 'money', 10 * level, 'fines');
  const world = market({ wheat: 8, money: 27, rules: { onBreach } }).run();
  expect(world.breaches).toEqual([
    { day: 1, agent: 'farm', level: expect.closeTo(0.2), contract: 0 },
    { day: 1, agent: 'mill', level: 0.5, contract: 0 },
  ]);
  expect(holdings(world)).toEqual([5, 23]);
  expect(world.ledger.flows('money')).toEqual({ endowment: 27, fines: -7 });
});

test('a voided contract is not executed, and a declined invitation is a failure', () => {
  const world = market();
  world.step();
  expect(world.contracts.void(world.contracts.list()[0])).toBe(true);
  expect(holdings(world.run())).toEqual([0, 0]);
  const failures = [];
  market({ farm: { onFailure: (partner) => failures.push(partner) }, mill: { onInvitation: () => null } }).run();
  expect(failures).toEqual(['mill']);
});

test("an impossible request is its agent's fault", () => {
  expect(market({ signingDelay: 2 }).run().faults).toMatchObject([
    { agent: 'farm', message: expect.stringContaining('deliveryDay') },
  ]);
  expect(() => market().viewOf('farm').negotiate('mill', {})).toThrow('only in onDayStart');
});

test('a misspelt callback is a fault, and an agent that throws in every phase stops nobody else', () => {
  expect(market({ mill: { onSetle() {} } }).faults[0].message).toMatch(/"mill".*being set up.*"onSetle"/);
  const fail = () => {
    throw new Error('Oops');
  };
  const world = market({ mill: { onDayStart: fail, onTrade: fail, onContract: fail, onSettle: fail, onDayEnd: fail } });
  expect([holdings(world.run()), new Set(world.faults.map(({ agent }) => agent))]).toEqual([
    [10, 50],
    new Set(['mill']),
  ]);
});

test('notices are frozen copies, which only their author can remove and which cannot pass for breaches', () => {
  const world = market();
  const [farm, mill] = [world.viewOf('farm').board, world.viewOf('mill').board];
  const call = { goods: ['wheat'] };
  const notice = farm.post('__proto__', call);
  call.goods.pop();
  farm.post('breaches', { agent: 'mill' });
  expect(mill.read('__proto__')).toMatchObject([{ author: 'farm', value: { goods: ['wheat'] } }]);
  expect([Object.isFrozen(notice.value.goods), world.breaches]).toEqual([true, []]);
  expect([mill.remove(notice), farm.remove(notice), farm.remove(notice)]).toEqual([false, true, false]);
});

test('a rollback restores all state, and bookmarks nest', () => {
  const world = market();
  const state = () => [
    world.day,
    holdings(world),
    world.contracts.list('signed'),
    world.board.read('news'),
    world.statistics.series('offers'),
  ];
  const [atStart, first] = [state(), world.bookmark()];
  world.step();
  const [afterOne, second] = [state(), world.bookmark()];
  world.board.post('news', 'rain');
  world.step();
  world.rollback(second);
  expect(state()).toEqual(afterOne);
  world.rollback(first);
  expect(state()).toEqual(atStart);
  expect(holdings(world.run())).toEqual([10, 50]);
  expect(() => market({ rules: { onDayEnd: (open) => open.bookmark() } }).step()).toThrow('between days');
});

test('a day in which a rule threw cannot be played on, and can be rolled back', () => {
  let isStormy = true;
  const onDayEnd = () => {
    if (isStormy) throw new Error('Storm');
  };
  const world = market({ rules: { onDayEnd } });
  const bookmark = world.bookmark();
  expect(() => world.step()).toThrow('Storm');
  expect(() => world.step()).toThrow('day 0 was broken off');
  isStormy = false;
  world.rollback(bookmark);
  expect([holdings(world.run()), world.viewOf('mill').contracts('executed').length]).toEqual([[10, 50], 1]);
  expect(() => world.contracts.list('done')).toThrow('The status must be one of');
});

test.each([
  [{ rules: { onDayEnd: true } }, 'rules.onDayEnd'],
  [{ nDays: 0 }, 'nDays'],
  [{ holdings: { barn: { hay: 1 } } }, 'no agent "barn"'],
  [{ holdings: { farm: { hay: -1 } } }, 'The amount of "hay"'],
  [{ services: ['money'] }, 'A service'],
  [{ rules: { onNight() {} } }, 'no option "onNight"'],
])('refuses %j', (options, message) => {
  expect(() => market(options)).toThrow(message);
});
