import { categorical, continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { constant } from '@counteroffer/preferences';
import { defineStrategy, timeBased, tough } from '@counteroffer/sao';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { matchers } from '../matchers/matchers.ts';
import { scripted } from '../play/scripted.ts';
import { checkSameMoves } from './compare.ts';
import { recordMoves, recordMovesAsync } from './record-moves.ts';

expect.extend(matchers);

const on = (issues, options = {}) => {
  const ufun = constant(outcomeSpace(issues), { utility: 1 });
  return { scenarios: { deal: [ufun, ufun] }, partners: { mute: scripted([null]) }, nSteps: 4, ...options };
};
const prices = on({ price: integer(0, 9) }, { partners: { firm: scripted([{ price: 9 }]) } });
const offering = (...moves) => scripted(moves.map((move) => (typeof move === 'number' ? { price: move } : move)));
const compare = (then, now, options = prices) => checkSameMoves(recordMoves(then, options), recordMoves(now, options));

test('a recording has a version, and two lines for each session', () => {
  expect(recordMoves(offering(1, 1, 2, 'accept'), prices)).toBe(`counteroffer moves 1
steps 4 seed 0

scenario deal issues price
against firm first
  strategy 1*2 2 accept
  partner 9*3
against firm second
  strategy 1*2 2 accept
  partner 9*4
`);
});

describe('the first difference', () => {
  test('names the scenario, the partner, the step, and the move then and now', () => {
    expect(() => compare(offering(1, 2, 3), offering(1, 2, 'accept'))).toThrow(`\
The moves differ in scenario "deal", against "firm", moving first, at step 2.
  then: the strategy offers { price: 3 }
  now:  the strategy accepts

Before that:
   step  party     move
   0     strategy  offers { price: 1 }
   0     partner   offers { price: 9 }
   1     strategy  offers { price: 2 }
   1     partner   offers { price: 9 }

Changed: 2 of 2 sessions, in "deal", against "firm".`);
  });

  test('is at the first step where two scripts part', () => {
    const script = fc.array(fc.constantFrom(1, 2, null), { minLength: 4, maxLength: 4 });
    fc.assert(
      fc.property(script, script, (then, now) => {
        const step = then.findIndex((move, at) => move !== now[at]);
        const check = expect(() => compare(offering(...then), offering(...now)));
        if (step < 0) check.not.toThrow();
        else check.toThrow(`moving first, at step ${step}.`);
      }),
    );
  });

  test('counts no step for a wait', () => {
    const waiting = (price) =>
      defineStrategy('waiting', () => {
        let calls = 0;
        return { respond: () => 'reject', propose: ({ step }) => (calls++ % 2 ? { price: step && price } : 'wait') };
      });
    expect(() => compare(waiting(1), waiting(2))).toThrow('at step 1.');
  });

  test.each([
    [{ nSteps: 5 }, 'recorded with 4 steps and the seed "0", and are now played with 5 steps'],
    [{ partners: { firm: scripted([{ price: 8 }]) } }, 'so the partner or its ufun has changed'],
    [
      { partners: { hard: tough() } },
      /Not in the recording: 2 sessions.*"hard".*No longer played: 2 sessions.*"firm"/s,
    ],
    [on({ cost: integer(0, 9) }, { partners: { firm: tough() } }), /issues have changed.*"price".*"cost"/s],
  ])('may be in the options: %#', (change, message) => {
    const [then, now] = [prices, { ...prices, ...change }].map((options) => recordMoves(offering(null), options));
    expect(() => checkSameMoves(then, now)).toThrow(message);
  });

  test('may be in the data of an offer', () => {
    const saying = (data) => scripted([{ outcome: { price: 1 }, data }]);
    expect(() => compare(saying('hi'), saying({ say: 'a, b' }))).toThrow('{ price: 1 } with {"say":"a, b"}');
  });
});

test('any two values are told apart, in text that nothing would escape', () => {
  const tricky = fc.constantFrom('accept', '1', 1, true, 'true', '', "a'b", 'a,b', 'a*2', 'a\r\nb', '%2c;', ',', '~1');
  const value = fc.oneof(tricky, fc.string({ unit: 'binary' }), fc.string());
  fc.assert(
    fc.property(fc.uniqueArray(value, { minLength: 2, maxLength: 2 }), fc.string({ minLength: 1 }), (values, name) => {
      fc.pre(String(values[0]) !== String(values[1]));
      const options = on([[name, categorical(values)]]);
      const [then, now] = values.map((it) => recordMoves(scripted([{ [name]: it }]), options));
      expect(then).not.toMatch(/["`\\$\r]/);
      checkSameMoves(then, then);
      expect(() => checkSameMoves(then, now)).toThrow(/step 0.\n.*then: the strategy offers/);
    }),
  );
});

test("a continuous value may differ in its last digits, as another engine's does", () => {
  const options = on({ price: continuous(0, 1) });
  compare(offering(0.12345678905 - 1e-16, 1e-17), offering(0.12345678905 + 1e-16, 0), options);
  expect(() => compare(offering(0.1234567), offering(0.1234568), options)).toThrow('{ price: 0.1234568 }');
});

test('line ends and a byte order mark do not count', () => {
  const text = recordMoves(timeBased());
  checkSameMoves(`\ufeff${text.replaceAll('\n', '\r\n')}`, text);
  expect(text.length).toBeLessThan(5000);
  expect(() => checkSameMoves(text, recordMoves(timeBased({ curve: 4.05 })))).toThrow('The moves differ');
});

test('a session keeps its moves when others are added, whatever draws it makes', () => {
  const dice = defineStrategy('dice', ({ rng }) => ({
    propose: () => ({ price: rng.int(5) + Math.floor(5 * Math.random()) }),
    respond: () => 'reject',
  }));
  const more = { ...prices, partners: { hard: tough(), ...prices.partners } };
  expect(() => checkSameMoves(recordMoves(dice, prices), recordMoves(dice, more))).toThrow(/^Not in the recording/);
});

test('answers may be promises', async () => {
  const slow = defineStrategy('slow', () => ({ propose: async () => ({ price: 1 }), respond: async () => 'reject' }));
  expect(await recordMovesAsync(slow, prices)).toBe(recordMoves(offering(1), prices));
  expect(() => recordMoves(slow, prices)).toThrow('recordMovesAsync');
});

test('a fault is thrown, not recorded', () => {
  expect(() => recordMoves(offering(1))).toThrow(/step 0 of scenario "job" against "tough".*pass { scenarios }/s);
});

test.each([
  [() => '', 'it ends before "counteroffer moves …"'],
  [(text) => text.replace('moves 1', 'moves 3'), 'version "3", and this release reads versions 1 and 2'],
  [(text) => text.replace('against', '<<<<<<< HEAD\nagainst'), 'line 5 is "<<<<<<< HEAD"'],
  [(text) => text.slice(0, text.lastIndexOf('  partner')), 'it ends before "partner"'],
  [(text) => text.replace('*4', '*99999999999'), 'more than 5000000 moves'],
  [(text) => Buffer.from(text), 'must be text from recordMoves'],
])('damage %# is refused', (damage, message) => {
  const text = recordMoves(offering(1), prices);
  expect(() => checkSameMoves(damage(text), text)).toThrow(message);
});

describe('the matcher', () => {
  const against = (expected) => {
    const match = ({ received }) => ({ pass: false, expected, actual: `"${received}"` });
    const state = { currentTestName: 'test', snapshotState: { match } };
    return matchers.toMatchMoveSnapshot.call(state, offering(1), prices).message();
  };

  test("keeps its snapshots among vitest's own", () => {
    expect(offering(1, 2), 'a strategy').toMatchMoveSnapshot(prices);
    expect(recordMoves(offering(3), prices), 'a recording').toMatchMoveSnapshot();
  });

  test('says what differs, or is missing, and how to mend it', () => {
    expect(against(`"${recordMoves(offering(2), prices)}"`)).toMatch(/then: .* price: 2.*now: .* price: 1.*vitest -u/s);
    expect(against(undefined)).toContain('none is written in CI');
    expect(against('"something else"')).toMatch(/cannot be read.*vitest -u/s);
  });

  test.concurrent('refuses a concurrent test that an older vitest does not name', ({ expect }) => {
    expect(() => against('""')).toThrow('cannot tell concurrent tests apart');
  });

  test('refuses misuse', () => {
    expect(() => expect(tough()).not.toMatchMoveSnapshot()).toThrow('cannot be used with not');
    expect(() => expect(tough).toMatchMoveSnapshot()).toThrow('with its parentheses');
    expect(() => expect('text').toMatchMoveSnapshot()).toThrow('cannot be read');
    expect(() => matchers.toMatchMoveSnapshot(tough())).toThrow('only inside a vitest test');
  });
});
