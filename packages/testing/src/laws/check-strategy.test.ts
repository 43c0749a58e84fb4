import { manualClock } from '@counteroffer/core';
import * as outcomes from '@counteroffer/outcomes';
import * as preferences from '@counteroffer/preferences';
import { alwaysAccept, negotiate, randomOffers, timeBased } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { at, buyer, space, thrownBy, variant } from '../deal.fixtures.ts';
import { checkStrategy, scripted } from '../index.ts';

const runs = 60;
const failure = (strategy, options) => thrownBy(() => checkStrategy(strategy, { runs, ...options }));
const caving = variant((_, lawful) => ({ respond: (state) => (state.step >= 2 ? 'accept' : lawful.respond(state)) }));

describe('a failure', () => {
  const error = failure(caving);

  test('names the law and shows the smallest trace and scenario', () => {
    expect(error).toMatchObject({ code: 'failed-check', law: 'rationalAcceptances' });
    expect(error.trace.ufun.space.cardinality).toBeLessThanOrEqual(2);
    expect(error.trace.result.step).toBe(2);
    const [finding, rest] = error.message.split('\n\nIt breaks this law');
    expect(rest).toMatch(/^ in \d+ of 60 scenarios\.\n\nTo replay it, add \{ seed: 0, replay: "v1[.\d]+" \}/);
    expect(finding).toMatchInlineSnapshot(`
      "Strategy "variant" breaks the law that nothing irrational is accepted (rationalAcceptances).

      In step 2 it accepts { a: "a1" }, which is worth 0, while no deal is worth 1.
      Accept only what passes ufun.isRational(state.offer, state).

         step  time  party     move                 utility
         0     0.25  strategy  offers { a: "a2" }   1
         0     0.25  partner   offers { a: "a1" }   0
         1     0.50  strategy  offers { a: "a2" }   1
         1     0.50  partner   offers { a: "a1" }   0
      >  2     0.75  strategy  accepts { a: "a1" }  0

      The smallest scenario found:

        const space = outcomeSpace({ a: categorical(["a1", "a2"]) });
        const ufun = linearAdditive(space, { values: { a: { a1: 0, a2: 1 } }, reservedValue: 1 });
        const partner = scripted([{ a: "a1" }]);
        negotiate({ nSteps: 3, parties: [{ ufun, strategy }, { ufun, strategy: partner }] });"
    `);
  });

  test('replays to the same scenario, which a mended strategy passes', () => {
    const scenarioOf = ({ message }) => message.split('It breaks this law')[0].split('To replay')[0];
    expect(scenarioOf(failure(caving, { replay: error.replay }))).toBe(scenarioOf(error));
    expect(() => checkStrategy(variant(), { replay: error.replay })).not.toThrow();
  });

  test('depends on the seed alone', () => {
    expect(failure(caving).message).toBe(error.message);
    expect(failure(caving, { seed: 'other' }).message).toContain('seed: "other"');
  });

  test("has the strategy's exception as its cause", () => {
    const cause = new Error('No.');
    const { random } = Math;
    expect(
      failure(
        variant(() => ({
          propose: () => {
            throw cause;
          },
        })),
      ),
    ).toMatchObject({ law: 'noExceptions', cause });
    expect(Math.random).toBe(random);
  });

  test('tells which awkward case is behind it, which can be turned off', () => {
    const listing = variant((context) => [...context.space] && {});
    expect(failure(listing).message).toContain('pass { cases: { continuous: false } }');
    expect(() => checkStrategy(listing, { runs, cases: { continuous: false } })).not.toThrow();
  });
});

test.each([
  ['a discount', ({ ufun }) => ufun.discounts.some(({ dynamicReservation }) => !dynamicReservation)],
  ['a time limit', ({ ownMoves }) => ownMoves.some(({ state }) => state.elapsed > 10)],
  ['three parties', ({ result }) => result.utilities.length === 3],
  ['a nonlinear ufun', ({ ufun, ownMoves }) => ufun.kind !== 'linearAdditive' && ownMoves[0]?.utility > 0],
  ['a stepped issue', ({ ufun, moves }) => ufun.space.issues[0].step > 0 && moves.length > 3],
  ['a continuous issue', ({ ufun, moves }) => ufun.space.cardinality === Infinity && moves.length > 3],
])('the printed code plays the same session, with %s', (_, hasIt) => {
  const strategy = timeBased({ stochastic: true });
  const cases = { fixedReservedValue: true, threeParties: true, stepped: true };
  const { message, trace } = failure(strategy, { runs: 100, cases, laws: { plain: (played) => !hasIt(played) } });
  const source = message.split('found:\n\n')[1].split('\n\n')[0].replace('negotiate(', 'return negotiate(');
  const scope = { ...outcomes, ...preferences, manualClock, negotiate, scripted, strategy };
  expect(new Function(...Object.keys(scope), source)(...Object.values(scope))).toEqual(trace.result);
});

describe('traits', () => {
  test('rational: false lets irrational moves pass', () => {
    expect(failure(alwaysAccept()).law).toMatch(/^rational/);
    expect(() => checkStrategy(alwaysAccept(), { runs, traits: { rational: false } })).not.toThrow();
  });

  test('monotone: true forbids a rise, unless a discount forces it', () => {
    const options = { traits: { monotone: true, random: false }, cases: { fixedReservedValue: true } };
    expect(failure(timeBased({ curve: (t) => Math.abs(1 - 2 * t) }), options).law).toBe('monotone');
    expect(() => checkStrategy(timeBased({ curve: 'conceder' }), { runs: 150, ...options })).not.toThrow();
  });

  test('random: false forbids moves that depend on the seed', () => {
    expect(failure(randomOffers(), { traits: { rational: false, random: false } }).law).toBe('notRandom');
  });
});

test('ignoring a discount is irrational once it spares the reserved value', () => {
  expect(failure(variant(), { cases: { fixedReservedValue: true } }).message).toContain('dynamicReservation: false');
});

test("a user's law fails by returning false or by throwing", () => {
  const laws = {
    'never accepts': ({ ownMoves }) => expect(ownMoves.map(({ action }) => action)).not.toContain('accept'),
  };
  expect(failure(variant(), { laws }).message).toMatch(/breaks the law "never accepts"\.\n\nexpected/);
  expect(failure(variant(), { laws: { brief: ({ moves }) => moves.length < 5 } }).trace.moves.length).toBeLessThan(7);
});

test('a strategy that knows its issues is checked on its own space or ufun', () => {
  const fixed = variant(({ ufun }) => ({ propose: (state) => (ufun.isRational(at(3), state) ? at(3) : null) }));
  expect(failure(fixed).message).toContain('pass their { space }');
  expect(() => checkStrategy(fixed, { runs, space })).not.toThrow();
  const generous = variant(() => ({ propose: () => at(8) }));
  expect(failure(generous, { space }).trace.ufun.space).toBe(space);
  expect(failure(generous, { ufun: buyer.withReservedValue(0.3) }).message).toContain(
    'worth 0.2, while no deal is worth 0.3',
  );
});

test.each([
  [{ run: 5 }, /no option "run"/],
  [{ runs: 0 }, /runs must be/],
  [{ seed: null }, /seed must be/],
  [{ traits: { monotonic: true } }, /no option "monotonic"/],
  [{ cases: { ties: false } }, /no option "ties"/],
  [{ laws: { monotone: () => true } }, /the built-in law "monotone" must be true or false/],
  [{ laws: { repeatble: false } }, /no law "repeatble" to turn on or off\. Did you mean "repeatable"/],
  [{ laws: { mine: 1 } }, /the law "mine" must be a function/],
  [{ strict: 'yes' }, /strict must be true or false/],
  [{ showUfuns: 1 }, /showUfuns must be true or false/],
  [{ laws: [() => true] }, /laws must be an object/],
  [{ space: {} }, /must be an outcome space/],
  [{ replay: 'v0.1' }, /names no scenario/],
  [{ replay: 'v1.1.9999' }, /names no scenario/],
])('the options %j are refused', (options, message) => {
  expect(() => checkStrategy(variant(), options)).toThrow(message);
});

test('a factory is not taken for a strategy', () => {
  expect(() => checkStrategy(timeBased)).toThrow(/with its parentheses/);
});
