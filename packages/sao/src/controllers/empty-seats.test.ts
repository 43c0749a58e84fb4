import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { describe, expect, test, vi } from 'vitest';
import { outside } from '../mechanism/outside.ts';
import { timeBased } from '../negotiators/index.ts';
import { negotiate, negotiateAsync } from '../sessions/negotiate.ts';
import { createSession } from '../sessions/session.ts';
import { bestDealController } from './best-deal.ts';
import { targetQuantityController } from './target-quantity.ts';

const space = outcomeSpace({ quantity: integer(2, 2), deliveryDay: integer(1, 1), unitPrice: integer(2, 8) });
const ufun = linearAdditive(space, { values: { quantity: () => 0, deliveryDay: () => 0, unitPrice: (p) => p } });
const seller = { ufun, strategy: timeBased({ curve: 'conceder' }) };
const play = (seat) => negotiate({ nSteps: 20, parties: [seller, seat] });

describe.each([
  ['target quantity', (options) => targetQuantityController({ side: 'buy', quantity: 7, ...options })],
  ['best deal', (options) => bestDealController({ side: 'buy', needed: [0, 7], ...options })],
])('the %s controller', (_, make) => {
  function setUp(nSeats, options = {}) {
    const onDone = vi.fn();
    const controller = make({ onDone, ...options });
    return { onDone, controller, seats: Array.from({ length: nSeats }, () => controller.seat({ space })) };
  }

  test('is done once its last empty seat is withdrawn', () => {
    const { onDone, controller, seats } = setUp(3, { keepFinished: true });
    for (const seat of [seats[0], seats[0]]) controller.withdraw(seat);
    play(seats[1]);
    controller.withdraw(seats[1]);
    expect(onDone).not.toHaveBeenCalled();
    controller.withdraw(seats[2]);
    expect(onDone).toHaveBeenCalledExactlyOnceWith(2);
    expect(controller.threads('finished').map(({ ending }) => ending?.status)).toEqual([
      undefined,
      'agreement',
      undefined,
    ]);
  });

  test.each([
    ['createSession', (seat) => createSession({ parties: [seller, seat] })],
    ['negotiate', (seat) => negotiate({ nSteps: 9, parties: [{ ufun, strategy: outside() }, seat] })],
    ['negotiateAsync', (seat) => negotiateAsync({ nSteps: 9, signal: 'soon', parties: [seller, seat] })],
    ['join', (seat) => createSession({ nSteps: 9, maxParties: 2, parties: [seller, seller] }).join(seat)],
  ])('does not wait for a seat that %s refuses, before or after the others are played', async (_, refuse) => {
    const { onDone, seats } = setUp(3);
    const fail = (seat) => expect(async () => refuse(seat)).rejects.toMatchObject({ code: 'invalid-option' });
    await fail(seats[0]);
    play(seats[1]);
    expect(onDone).not.toHaveBeenCalled();
    await fail(seats[2]);
    expect(onDone).toHaveBeenCalledExactlyOnceWith(2);
  });

  test('plays a refused or withdrawn seat for which a session comes after all', () => {
    const { onDone, controller, seats } = setUp(2);
    controller.withdraw(seats[0]);
    const session = createSession({ nSteps: 20, parties: [seller, seats[0]] });
    expect(controller.thread('0').status).toBe('notStarted');
    expect(() => createSession({ parties: [seller, seats[1]] })).toThrow('might never end');
    play(seats[1]);
    session.run();
    expect(onDone).toHaveBeenCalledExactlyOnceWith(4);
  });

  test('lets a first session that could not be set up be tried again', () => {
    const { onDone, seats } = setUp(1);
    expect(() => createSession({ parties: [seller, seats[0]] })).toThrow('might never end');
    play(seats[0]);
    expect(onDone).toHaveBeenCalledExactlyOnceWith(2);
  });

  test("withdraws no other's seat, and hears nothing of those from before a reset", () => {
    const { onDone, controller, seats } = setUp(1);
    expect(() => controller.withdraw(setUp(1).seats[0])).toThrow("this controller's seat()");
    controller.reset();
    controller.withdraw(seats[0]);
    expect(onDone).not.toHaveBeenCalled();
  });
});

test('a retry whose session cannot be set up counts as declined', () => {
  const onDone = vi.fn();
  const request = vi.fn(({ seat }) => expect(() => createSession({ parties: [seller, seat] })).toThrow());
  const retry = { partners: ['a', 'b'], request, unitPrice: integer(2, 8), day: 2 };
  play(targetQuantityController({ side: 'buy', quantity: 7, retry, onDone }).seat({ space }));
  expect(request).toHaveBeenCalledTimes(4);
  expect(onDone).toHaveBeenCalledExactlyOnceWith(2);
});
