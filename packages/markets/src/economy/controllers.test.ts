import { linearAdditive } from '@counteroffer/preferences';
import { bestDealController, syncController, targetQuantityController, timeBased } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { termsSpace } from '../core/terms.ts';
import { createWorld } from './world.ts';

const space = termsSpace({ quantity: [1, 4], deliveryDay: [1, 1], unitPrice: [2, 8] });
const ufun = linearAdditive(space, { values: { quantity: (n) => n, deliveryDay: () => 0, unitPrice: (p) => p } });
const farm = () => ({ onInvitation: () => ({ ufun, strategy: timeBased({ curve: 'linear' }) }) });

test.each([
  ['target quantity', (onDone) => targetQuantityController({ side: 'buy', quantity: 7, onDone })],
  ['best deal', (onDone) => bestDealController({ side: 'buy', needed: [0, 7], onDone })],
])('an agent can leave its buying to the %s controller', (_, makeController) => {
  const secured = [];
  const mill = (view) => ({
    onDayStart() {
      const controller = makeController((units) => secured.push(units));
      for (const partner of ['a', 'b', 'c']) {
        view.negotiate(partner, { good: 'wheat', side: 'buy', ...controller.seat({ space }) });
      }
    },
  });
  const world = createWorld({ nDays: 2, agents: { mill, a: farm, b: farm, c: farm } });
  world.step();

  expect(world.faults).toEqual([]);
  expect(world.contracts.list().reduce((units, { quantity }) => units + quantity, 0)).toBe(7);
  expect(secured).toEqual([7]);
});

describe('a controller is done on the same day', () => {
  const declining = () => ({});
  const throwing = () => ({
    onInvitation() {
      throw new Error('Closed');
    },
  });
  const ask = (view, partner, seat) => view.negotiate(partner, { good: 'wheat', side: 'buy', ...seat });
  const askAll = (view, seat) => ({
    onDayStart() {
      for (const partner of ['a', 'b']) ask(view, partner, seat());
    },
  });
  const wider = termsSpace({ quantity: [1, 5], deliveryDay: [1, 1], unitPrice: [2, 8] });
  const selling = (view) => ({
    onDayStart: () => view.negotiate('mill', { good: 'wheat', side: 'sell', ufun, strategy: timeBased() }),
  });

  test.each([
    ['the first partner declines', askAll, { a: declining, b: farm }, 3, 0],
    ['the last partner declines', askAll, { a: farm, b: declining }, 3, 0],
    ['all decline', askAll, { a: declining, b: declining }, 0, 0],
    ['a partner throws', askAll, { a: throwing, b: farm }, 3, 1],
    ['a partner does not exist', askAll, { a: farm }, 3, 1],
    [
      'one seat goes to two partners',
      (view, seat, one = seat()) => askAll(view, () => one),
      { a: declining, b: farm },
      3,
      0,
    ],
    ['it asks too late', (view, seat) => ({ onTrade: () => ask(view, 'a', seat()) }), { a: farm }, 0, 1],
    ['it answers on another space', (_, seat) => ({ onInvitation: () => seat(wider) }), { a: selling }, 0, 1],
  ])('if %s', (_, agent, others, units, nFaults) => {
    const secured = [];
    const controller = targetQuantityController({ side: 'buy', quantity: 7, onDone: (total) => secured.push(total) });
    const mill = (view) => agent(view, (own = space) => controller.seat({ space: own }));
    const world = createWorld({ nDays: 2, agents: { mill, ...others } });
    world.step();

    expect(secured).toEqual([units]);
    expect(world.faults).toHaveLength(nFaults);
    expect(controller.threads()).toEqual([]);
  });
});

test("a synchronised controller's first batch holds every partner that has opened", () => {
  const batches = [];
  const controller = syncController({ ufun }, () => ({
    answer(batch) {
      batches.push(batch.length);
      return batch.map(() => 'accept');
    },
  }));
  const seller = (view) => ({
    onDayStart: () => view.negotiate('mill', { good: 'wheat', side: 'sell', ufun, strategy: timeBased() }),
  });
  const mill = () => ({ onInvitation: () => controller.seat() });
  createWorld({ nDays: 2, agents: { mill, a: seller, b: seller, c: seller } }).step();
  expect(batches).toEqual([3]);
});
