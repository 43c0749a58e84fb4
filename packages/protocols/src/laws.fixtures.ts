// The laws that every protocol obeys.
import { manualClock } from '@counteroffer/core';
import { expDiscounted, withPrivateConstraint } from '@counteroffer/preferences';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyTables, partiesOf, table } from './scenarios.fixtures.ts';

const RUNS = { numRuns: 25 };
const OPPOSED = [table(0, 0, 1, 2, 3, 4, 5, 6, 7), table(0, 7, 6, 5, 4, 3, 2, 1, 0)];

/** `strategy` must keep to the protocol's rules. The first `nPlain` parties can have no discount or private constraint. */
export function testLaws(name, protocol, { strategy, maxParties = 4, nPlain = 0 }) {
  const methods = protocol.methods ?? ['propose', 'respond'];
  /** The strategy, with each answer passed through `change`, and with more callbacks. */
  const changed = (change, callbacks = {}) => ({
    name: 'changed',
    create(context) {
      const inner = strategy.create(context);
      const wrap = (method) => [method, (state) => change(() => inner[method](state), state)];
      return { ...Object.fromEntries(methods.map(wrap)), ...callbacks };
    },
  });
  const withSecond = (second, options = {}) => {
    const parties = partiesOf(OPPOSED, [strategy, second]).map((party, at) => ({ ...party, name: `p${at}` }));
    return { nSteps: 20, parties, ...options };
  };
  const anyOptions = fc
    .tuple(anyTables({ maxParties }), fc.integer({ min: 1, max: 12 }), fc.nat())
    .map(([tables, nSteps, seed]) => ({ nSteps, seed, parties: partiesOf(tables, [strategy]) }));

  describe(`the laws under ${name}`, () => {
    test('it ends within its steps, and each party hears of that once', () => {
      fc.assert(
        fc.property(anyOptions, (options) => {
          const endings = [];
          const listener = changed((answer) => answer(), { onEnd: (ending) => endings.push(ending) });
          const parties = options.parties.map((party) => ({ ...party, strategy: listener }));
          const { status, agreement, step, offers, faults } = protocol.negotiate({ ...options, parties });
          expect(step).toBeLessThanOrEqual(options.nSteps);
          expect(offers.filter((offer) => offer.step >= options.nSteps)).toEqual([]);
          expect(agreement !== null).toBe(status === 'agreement');
          expect(endings).toMatchObject(parties.map(() => ({ status, agreement, step })));
          expect(faults).toEqual([]);
        }),
        RUNS,
      );
    });

    test('a seed fixes it, under either driver', async () => {
      await fc.assert(
        fc.asyncProperty(anyOptions, async (options) => {
          const result = protocol.negotiate(options);
          const parties = options.parties.map((party) => ({ ...party, strategy: changed(async (answer) => answer()) }));
          expect(protocol.negotiate(options)).toEqual(result);
          expect(await protocol.negotiateAsync({ ...options, parties })).toEqual(result);
        }),
        RUNS,
      );
    });

    test('utilities are discounted to the end, and no deal breaks a private constraint', () => {
      fc.assert(
        fc.property(anyOptions, (options) => {
          const parties = options.parties.map(({ ufun }, party) => {
            if (party < nPlain) return { ufun, strategy };
            const constrained = withPrivateConstraint(ufun, ({ id }) => id !== party + 1);
            return { ufun: expDiscounted(constrained, { discount: 0.9, factor: 'step' }), strategy };
          });
          const { agreement, utilities, step } = protocol.negotiate({ ...options, parties });
          const worth = options.parties.map(({ ufun }, party) =>
            expect.closeTo(ufun.evaluate(agreement) * (party < nPlain ? 1 : 0.9 ** step)),
          );
          expect(utilities).toEqual(worth);
          expect(parties.some((_, party) => party >= nPlain && agreement?.id === party + 1)).toBe(false);
        }),
        RUNS,
      );
    });

    test.each([
      ['timeLimit', 'time', null],
      ['hiddenTimeLimit', 'time', null],
      ['stepTimeLimit', 'stepTime', null],
      ['turnTimeLimit', 'turnTime', 1],
    ])('an answer after the %s is discarded', (limit, reason, endedBy) => {
      const clock = manualClock();
      const slow = changed((answer) => {
        clock.advance(2);
        return answer();
      });
      const result = protocol.negotiate(withSecond(slow, { [limit]: 1, clock }));
      expect(result).toMatchObject({ status: 'timedOut', reason, endedBy, agreement: null, step: 0 });
      expect([...result.offers, ...result.acceptances].filter(({ party }) => party === 1)).toEqual([]);
    });

    test('a party that never answers is cut off by a limit or a signal', async () => {
      const clock = manualClock();
      const controller = new AbortController();
      const silentAfter = (action) => changed(() => new Promise(() => action()));
      const late = silentAfter(() => clock.advance(2));
      const result = await protocol.negotiateAsync(withSecond(late, { timeLimit: 1, clock }));
      expect(result).toMatchObject({ status: 'timedOut', reason: 'time' });
      const aborting = silentAfter(() => controller.abort('enough'));
      await expect(protocol.negotiateAsync(withSecond(aborting, { signal: controller.signal }))).rejects.toBe('enough');
    });

    const fail = () => {
      throw new Error('Out of ideas');
    };
    test.each([
      ['an exception', changed(fail), 'Out of ideas'],
      ['an invalid answer', changed(() => 'perhaps'), 'perhaps'],
      ['a failed set-up', { name: 'broken', create: fail }, 'Out of ideas'],
      ['a failed callback', changed((answer) => answer(), { onStart: fail }), 'Out of ideas'],
    ])('%s is a fault that names its party', async (_, faulty, cause) => {
      const message = expect.stringMatching(new RegExp(`^Party 1 \\("p1"\\).*${cause}`));
      const error = expect.objectContaining({ code: 'negotiator-fault', message });
      expect(() => protocol.negotiate(withSecond(faulty))).toThrow(error);
      await expect(protocol.negotiateAsync(withSecond(faulty))).rejects.toEqual(error);
      const result = protocol.negotiate(withSecond(faulty, { onFault: 'end' }));
      expect(result).toMatchObject({ status: 'error', endedBy: 1, faults: [{ party: 1, message }] });
    });

    test('a party whose every turn is skipped makes no deal', () => {
      const result = protocol.negotiate(withSecond(changed(fail), { onFault: 'skip' }));
      expect(['ended', 'timedOut']).toContain(result.status);
      expect(new Set(result.faults.map(({ party }) => party))).toEqual(new Set([1]));
    });

    test('a promise and a misspelt option are refused', () => {
      const promising = changed(async (answer) => answer());
      expect(() => protocol.negotiate(withSecond(promising, { onFault: 'skip' }))).toThrow(/Party 1 .*a promise/);
      expect(() => protocol.negotiate(withSecond(strategy, { steps: 3 }))).toThrow('no option "steps"');
    });
  });
}
