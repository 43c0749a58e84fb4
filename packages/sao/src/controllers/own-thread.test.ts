import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { buyer, scripted, seller } from '../mechanism/sessions.fixtures.ts';
import { createSession } from '../sessions/session.ts';
import { singleAgreementAspirationController } from './aspiration.ts';
import { createController } from './controller.ts';
import { star, trades } from './markets.fixtures.ts';
import { randomController } from './random.ts';
import { runSessions, stepSessions } from './runners.ts';
import { singleAgreementController } from './single-agreement.ts';
import { targetQuantityController } from './target-quantity.ts';

const sellers = (...scripts) => scripts.map((script) => ({ name: 'shop', ufun: seller, strategy: scripted(script) }));

describe('reading a thread', () => {
  test('shows the table between turns, from its own seat and by its own deadline', () => {
    const controller = createController({ ufun: buyer, name: 'me' });
    const seat = { ...controller.seat({ strategy: scripted([1, 2]) }), nSteps: 4 };
    const thread = controller.thread('0');
    expect([thread.state, thread.party]).toEqual([null, null]);
    const session = createSession({ nSteps: 9, showNames: true, parties: [...sellers([8, 7]), seat] });
    expect([thread.party, thread.partyNames]).toEqual([1, ['shop', 'me']]);
    session.turn();
    expect(thread.state).toEqual(session.state);
    expect(thread.state).toMatchObject({ offer: { price: 8 }, proposer: 0, alreadyAccepted: false });
    session.turn();
    expect(thread.state).toMatchObject({ step: 1, relativeTime: 0.4, offer: { price: 1 }, alreadyAccepted: true });
    session.run();
    expect([thread.state, thread.ending.reason]).toEqual([null, 'steps']);
  });

  test('hides what the rules hide, also from a seat that joins late', () => {
    const controller = randomController({ ufun: buyer });
    const rules = { nSteps: 9, hideProposer: true, hideAcceptances: true, dynamicEntry: true };
    const session = createSession({ ...rules, parties: sellers([8], [7]) });
    session.turn();
    session.join(controller.seat());
    const { state, party, partyNames } = controller.thread('0');
    expect(state).toMatchObject({ offer: { price: 8 }, proposer: null, nAcceptances: null });
    expect([party, partyNames]).toEqual([2, undefined]);
  });
});

describe('ending a thread', () => {
  test('walks away there and nowhere else', () => {
    const controller = createController({ ufun: buyer });
    const sessions = star(controller, sellers([9, 'accept'], [9, 'accept']), { seat: { strategy: scripted([1, 2]) } });
    stepSessions(sessions);
    const [first, second] = controller.threads();
    first.end();
    expect(runSessions(sessions)).toMatchObject([{ reason: 'walkedAway', endedBy: 0 }, { agreement: { price: 2 } }]);
    second.end();
    expect([first.isEnded, second.isEnded]).toEqual([true, false]);
  });

  test('keeps an offer that already waits there from winning the batch', () => {
    const controller = singleAgreementController({ ufun: buyer }, () => ({
      best: (offers) => offers.reduce((a, b) => (b.offer.price < a.offer.price ? b : a)),
      isAcceptable: () => true,
      isBetter: () => false,
    }));
    const sessions = star(controller, sellers([2], [5]), { partnerOpens: () => true });
    sessions[0].step();
    controller.thread('0').end();
    while (sessions[1].step());
    expect(runSessions(sessions).map(({ agreement }) => agreement)).toEqual([null, { price: 5 }]);
  });

  test('withdraws a seat that no session has taken, and ends one that takes it after all', () => {
    const onDone = vi.fn();
    const controller = targetQuantityController({ side: 'buy', quantity: 3, onDone });
    const seat = controller.seat({ space: trades });
    controller.thread('0').end();
    expect(onDone.mock.calls).toEqual([[0]]);
    const partner = { ufun: seat.ufun, strategy: scripted(['accept']) };
    expect(createSession({ nSteps: 5, parties: [seat, partner] }).run().reason).toBe('walkedAway');
  });

  test('at any moment, it makes no more offers there, and a strict controller still has one deal at most', () => {
    const events = fc.array(fc.tuple(fc.nat(2), fc.nat(9)), { maxLength: 40 });
    fc.assert(
      fc.property(events, fc.nat(), (schedule, seed) => {
        const controller = singleAgreementAspirationController({ ufun: buyer, seed, curve: 'conceder' });
        const partners = sellers([9, 8, 'accept'], [7, 'accept'], [9, 6, 4, 'accept']);
        const sessions = star(controller, partners, { nSteps: 6 });
        const threads = controller.threads();
        const ownOffers = (at) => sessions[at].offers.filter(({ party }) => party === 0).length;
        const made = new Map();
        for (const [at, lot] of schedule) {
          if (lot > 0) sessions[at].turn();
          else if (!made.has(at)) {
            threads[at].end();
            made.set(at, ownOffers(at));
          }
        }
        expect(runSessions(sessions).filter(({ agreement }) => agreement).length).toBeLessThan(2);
        for (const [at, count] of made) expect(ownOffers(at)).toBe(count);
      }),
    );
  });
});
