import { manualClock } from '@counteroffer/core';
import { expDiscounted } from '@counteroffer/preferences';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { outside } from '../mechanism/outside.ts';
import {
  anyRules,
  anyScripts,
  buyer,
  partiesOf,
  pricesOf,
  promising,
  scripted,
} from '../mechanism/sessions.fixtures.ts';
import { defineStrategy } from '../mechanism/strategy.ts';
import { negotiate } from './negotiate.ts';
import { createSession } from './session.ts';

describe('a seat played from outside', () => {
  test('gives the session that a negotiator with the same moves gives', () => {
    const moves = fc.array(fc.constantFrom(0, 1, 2, null, 'leave'), { minLength: 1 });
    fc.assert(
      fc.property(moves, anyScripts, anyRules, (own, [first, ...others], rules) => {
        const session = createSession({ ...rules, parties: partiesOf(first, outside(), ...others) });
        for (let turn = 0; session.advance() !== null; turn++) {
          const move = own[turn % own.length];
          session.play(typeof move === 'number' ? { price: move } : move);
        }
        expect(session.result).toEqual(negotiate({ ...rules, parties: partiesOf(first, own, ...others) }));
      }),
    );
  });

  test('an invalid move throws and can be tried again', () => {
    const session = createSession({ nSteps: 3, parties: partiesOf(outside(), [8]) });
    expect(() => session.play('accept')).toThrow('no offer to accept');
    session.play({ outcome: { price: 1 }, data: 'Hello' });
    const state = session.advance();
    expect(() => session.play({ price: 10 })).toThrow('issue "price" must be');
    expect(() => session.play('reject')).toThrow('A move must be an outcome');
    expect(session.state).toEqual(state);
    expect(session.play('accept')).toBe(false);
    expect(session.result).toMatchObject({ agreement: { price: 8 }, offers: [{ data: 'Hello' }, {}], faults: [] });
    expect([session.advance(), session.play('end')]).toEqual([null, false]);
  });

  test('its clock runs from advance, and a late move is discarded', () => {
    for (const finish of [(session) => session.play('accept'), (session) => session.advance()]) {
      const clock = manualClock();
      const session = createSession({ nSteps: 3, turnTimeLimit: 25, clock, parties: partiesOf([1], outside()) });
      session.advance();
      clock.advance(20);
      expect(session.advance().elapsed).toBe(20);
      clock.advance(10);
      expect(finish(session)).toBeFalsy();
      expect(session.result).toMatchObject({ reason: 'turnTime', endedBy: 1, acceptances: [] });
    }
  });

  test('faces a party that answers with promises', async () => {
    const session = createSession({ nSteps: 3, parties: partiesOf(promising(scripted([1, 'accept'])), outside()) });
    expect((await session.advanceAsync()).offer).toEqual({ price: 1 });
    session.play({ price: 7 });
    expect(await session.advanceAsync()).toBe(null);
    expect(session.result.agreement).toEqual({ price: 7 });
  });

  test('cannot be run over', () => {
    const options = { nSteps: 3, parties: partiesOf([1], outside()) };
    expect(() => negotiate(options)).toThrow('Party 1 is played from outside');
    expect(() => createSession(options).run()).toThrow('Party 1 is played from outside');
  });
});

describe('joining', () => {
  const [newcomer] = partiesOf(['accept']);

  test('the newcomer moves last, is told of the start, and must accept too', () => {
    const [onStart, onPartnerJoin] = [vi.fn(), vi.fn()];
    const parties = partiesOf(scripted([1, 2], { onPartnerJoin }), [8, 'accept']);
    const session = createSession({ nSteps: 5, dynamicEntry: true, parties });
    session.step();
    session.turn();
    expect(session.join({ ufun: buyer, strategy: scripted(['accept'], { onStart }) })).toBe(2);
    expect(onStart).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ step: 1 }));
    expect(onPartnerJoin).toHaveBeenCalledExactlyOnceWith(2, expect.objectContaining({ step: 1 }));
    expect(session.run()).toMatchObject({ utilities: [7, 2, 7], acceptances: [{ party: 1 }, { party: 2 }] });
  });

  test('after the first turn needs dynamicEntry', () => {
    const session = createSession({ nSteps: 5, parties: partiesOf([1], [8]) });
    session.join(newcomer);
    session.turn();
    expect(() => session.join(newcomer)).toThrow('dynamicEntry is off');
  });

  test('a refused party leaves the session as it was', () => {
    const options = { nSteps: 5, dynamicEntry: true, maxParties: 3, parties: partiesOf([1], [8]) };
    const session = createSession(options);
    session.step();
    expect(() => session.join({ ...newcomer, nSteps: 1 })).toThrow('deadline has passed');
    expect(() => session.join({ ufun: buyer, strategy: defineStrategy('hollow', () => ({})) })).toThrow(
      'Party 2 failed',
    );
    expect(session.fork().run()).toEqual(negotiate(options));
    session.join(newcomer);
    expect(() => session.join(newcomer)).toThrow('more than maxParties');
    session.leave(0);
    expect(session.join(newcomer)).toBe(3);
    session.cancel();
    expect(() => session.join(newcomer)).toThrow('the session is over');
  });
});

describe('leaving', () => {
  test('the others go on from an empty table, and the leaver keeps its reserved value as of then', () => {
    const [onEnd, onPartnerLeave] = [vi.fn(), vi.fn()];
    const [first, second, third] = partiesOf([1], scripted([8, 'accept', 'accept'], { onPartnerLeave }), []);
    const ufun = expDiscounted(buyer, { discount: 0.5 });
    const leaver = { ...third, ufun, nSteps: 2, strategy: scripted([3, 'leave'], { onEnd }) };
    const result = negotiate({ nSteps: 9, parties: [first, second, leaver] });
    expect(result).toMatchObject({ step: 2, utilities: [8, 1, -0.5], departures: [{ step: 1, party: 2 }] });
    expect(onEnd).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ reason: 'left', agreement: null, step: 1 }),
    );
    expect(onPartnerLeave).toHaveBeenCalledExactlyOnceWith(2, expect.anything());
  });

  test('whoever is taken out, and whenever, the others lose no turn and gain none', () => {
    fc.assert(
      fc.property(fc.nat(2), fc.nat(8), fc.boolean(), (leaver, turns, oneOfferPerStep) => {
        const session = createSession({ nSteps: 12, oneOfferPerStep, parties: partiesOf([0], [1], [2]) });
        for (let turn = 0; turn < turns; turn++) session.turn();
        session.leave(leaver);
        const expected = Array.from({ length: 36 }, (_, turn) => [Math.floor(turn / 3), turn % 3, turn % 3])
          .filter(([, party], turn) => turn < turns || party !== leaver)
          .map(([step, ...rest], turn) => [oneOfferPerStep ? turn : step, ...rest]);
        expect(pricesOf(session.run())).toEqual(expected.filter(([step]) => step < 12));
      }),
    );
  });

  test('with one party left, the session ends', () => {
    const session = createSession({ nSteps: 5, parties: partiesOf([1], [8], [3]) });
    expect(session.leave(1)).toBe(true);
    expect(() => session.leave(1)).toThrow('must be one of 0, 2');
    expect(session.leave(0)).toBe(false);
    expect(session.result).toMatchObject({ status: 'ended', reason: 'left', endedBy: 0 });
  });
});
