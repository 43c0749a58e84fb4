import { manualClock } from '@counteroffer/core';
import { describe, expect, test, vi } from 'vitest';
import { buyer, pricesOf, scripted, seller } from '../mechanism/sessions.fixtures.ts';
import { alwaysAccept } from '../negotiators/index.ts';
import { createSession } from '../sessions/session.ts';
import { singleAgreementAspirationController } from './aspiration.ts';
import { star } from './markets.fixtures.ts';
import { randomSyncController } from './random.ts';
import { runSessions, stepSessions } from './runners.ts';
import { singleAgreementController } from './single-agreement.ts';
import { syncController } from './sync.ts';

const sellers = (...scripts) => scripts.map((script) => ({ ufun: seller, strategy: scripted(script) }));
const always = () => true;

/** Offers 0 everywhere, and notes each call of its rules. */
function noting(calls, name = '') {
  return syncController({ ufun: buyer }, () => ({
    open: ({ id }) => calls.push(`${name}open ${id}`) && { price: 0 },
    answer(batch) {
      calls.push(
        name +
          batch
            .map(({ thread, offer }) => `${thread.id}=${offer?.price ?? 'none'}`)
            .sort()
            .join(' '),
      );
      return batch.map(() => ({ price: 0 }));
    },
  }));
}

describe('batches', () => {
  test('with three sellers, of whom one opens and one leaves, openings come first and no offer or round is lost', () => {
    const calls = [];
    const sessions = star(noting(calls), sellers([9, 8, 7], [6, 'leave'], [5, 4, 3]), {
      nSteps: 3,
      partnerOpens: (at) => at === 0,
    });
    const results = runSessions(sessions);
    expect(calls).toEqual(['open 1', 'open 2', '0=9 1=6 2=5', '0=8 2=4', '0=7']);
    expect(results.map(({ reason, offers }) => [reason, offers.length])).toEqual([
      ['steps', 6],
      ['left', 3],
      ['steps', 6],
    ]);
  });

  test.each([
    [10_000, 3],
    [1, 1],
    [0, 0],
  ])('stepped alone by hand under maxWait %d, a thread waits %d times and then is answered', (maxWait, waits) => {
    const onEvent = vi.fn();
    const [first, ...others] = star(noting([]), sellers([9], [8], [7]), {
      nSteps: 1,
      maxWait,
      onEvent,
      partnerOpens: always,
    });
    expect(first.run().reason).toBe('steps');
    expect(onEvent.mock.calls.filter(([{ type }]) => type === 'wait')).toHaveLength(waits);
    expect(others.map(({ status }) => status)).toEqual(['running', 'running']);
  });

  test('time runs on in a waiting thread, whose end completes the batch for the rest', () => {
    const [calls, clock] = [[], manualClock()];
    const controller = noting(calls);
    const [hasty, calm] = [5, 50].flatMap((timeLimit) =>
      star(controller, sellers([9]), { timeLimit, clock, partnerOpens: always }),
    );
    hasty.step();
    clock.advance(6);
    stepSessions([hasty, calm]);
    expect([hasty.result.reason, calls]).toEqual(['time', ['1=9']]);
  });

  test('in a ring, the thread that has waited longest is answered first, and the others stay as they are', () => {
    const calls = [];
    const ring = ['a', 'b', 'c'].map((name) => noting(calls, `${name}: `));
    const sessions = ring.map((from, at) =>
      createSession({ nSteps: 4, parties: [from.seat({ id: 'out' }), ring[(at + 1) % 3].seat({ id: 'in' })] }),
    );
    stepSessions([sessions[1]]);
    while (calls.length < 4) stepSessions(sessions);
    expect(calls.at(-1)).toBe('c: in=0');
    expect(runSessions(sessions).map(({ offers }) => offers.length)).toEqual([8, 8, 8]);
  });

  test('a partner that passes is in the batch with no offer', () => {
    const calls = [];
    runSessions(star(noting(calls), sellers([9], [null]), { nSteps: 2 }));
    expect(calls.at(-1)).toBe('0=9 1=none');
  });

  test.each([
    [() => ['wait', 'wait'], 'A move must be'],
    [() => [null], 'A batch of 2 needs as many moves, but got 1'],
    [async () => [], 'must be an array of moves, but is a promise'],
  ])('bad answer %# is a fault', (answer, message) => {
    const controller = syncController({ ufun: buyer }, () => ({ answer }));
    expect(() => runSessions(star(controller, sellers([9], [8])))).toThrow(message);
  });

  test('a random one can end its threads, or not respond', () => {
    const reasons = (options) =>
      runSessions(
        star(randomSyncController({ ufun: buyer, pAccept: 0, ...options }), sellers([9]), { endOnNoResponse: true }),
      );
    expect(reasons({ pEnd: 1 })[0]).toMatchObject({ reason: 'walkedAway', endedBy: 0 });
    expect(reasons({ pReject: 0 })[0]).toMatchObject({ reason: 'noResponse', endedBy: 0 });
  });
});

describe('single agreement', () => {
  const cheapest = (options, rules) =>
    singleAgreementController({ ufun: buyer, ...options }, () => ({
      best: (offers) => offers.toSorted((a, b) => a.offer.price - b.offer.price)[0],
      isAcceptable: ({ offer }) => offer.price <= 2,
      isBetter: (a, b) => a.price < b.price,
      ...rules,
    }));
  const counters = (controller, scripts) =>
    runSessions(star(controller, sellers(...scripts), { nSteps: 1, partnerOpens: always })).map(
      (result) => pricesOf(result)[1]?.[2],
    );

  test('accepts the best offer and ends the other threads', () => {
    const results = runSessions(star(cheapest(), sellers([2], [1], [9]), { partnerOpens: always }));
    expect(results.map(({ reason }) => reason)).toEqual(['walkedAway', 'accepted', 'walkedAway']);
  });

  test('relays the best offer where it beats the own choice, and otherwise sends that', () => {
    const ownChoice = ({ id }) => ({ price: id === '2' ? 3 : 6 });
    expect(counters(cheapest({ strict: false }, { ownChoice }), [[4], [9], [9]])).toEqual([6, 4, 3]);
    expect(counters(cheapest({ strict: false }, { best: () => null }), [[4], [9]])).toEqual([0, 0]);
  });

  test('when strict, offers in one thread by lot, and keeps the others alive', () => {
    const draws = Array.from({ length: 30 }, (_, seed) => counters(cheapest({ seed }), [[9], [9], [9]]).join());
    expect([...new Set(draws)].sort()).toEqual([',,0', ',0,', '0,,']);
    const results = runSessions(star(cheapest(), sellers([9], [9], [9]), { nSteps: 5 }));
    expect(results.map(({ reason }) => reason)).toEqual(['steps', 'steps', 'steps']);
    const own = results.flatMap(pricesOf).filter(([, party]) => party === 0);
    expect(own.map(([step]) => step).sort()).toEqual([0, 1, 2, 3, 4]);
  });

  test('only strictness keeps eager partners from all accepting', () => {
    const deals = (options) => {
      const controller = singleAgreementAspirationController({ ufun: buyer, ...options });
      runSessions(
        star(controller, Array(3).fill({ ufun: seller, strategy: alwaysAccept() })).map(
          (session) => session.turn() && session,
        ),
      );
      return controller.agreements.length;
    };
    expect([deals({ strict: false }), deals({})]).toEqual([3, 1]);
  });

  test('a skipped fault in its rules does not leave an offer standing unaccounted for', () => {
    let isBroken = false;
    const controller = cheapest({}, { ownChoice: () => (isBroken ? JSON.parse('') : { price: 0 }) });
    const [first] = star(controller, sellers([null, 'accept']), { onFault: 'skip' });
    first.step();
    isBroken = true;
    first.turn();
    isBroken = false;
    const [second] = star(controller, sellers(['accept']));
    expect(second.run().status).toBe('agreement');
    expect(first.run()).toMatchObject({ agreement: null, faults: { length: 1 } });
  });

  test('with aspiration, ends its threads if no outcome is worth its reserved value', () => {
    const controller = singleAgreementAspirationController({ ufun: buyer.withReservedValue(10) });
    expect(runSessions(star(controller, sellers([0], [0]))).map(({ reason }) => reason)).toEqual([
      'walkedAway',
      'walkedAway',
    ]);
  });
});
