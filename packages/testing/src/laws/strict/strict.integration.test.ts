import { randomInt } from 'node:crypto';
import { manualClock } from '@counteroffer/core';
import * as outcomes from '@counteroffer/outcomes';
import * as preferences from '@counteroffer/preferences';
import { defineStrategy, negotiate } from '@counteroffer/sao';
import { describe, expect, test } from 'vitest';
import { at, buyer, space, thrownBy, variant } from '../../deal.fixtures.ts';
import { ask, checkStory, checkStrategy, checkStrategyAsync, scripted } from '../../index.ts';
import { brokenLaw } from '../broken-law.fixtures.ts';
import { planted, shared } from '../planted/strategies.fixtures.ts';

const runs = 60;
const always = (response, proposal) => variant(() => ({ respond: () => response, propose: () => proposal }));

/** For each strict law, a maker of a strategy that breaks no other. */
const BREAKERS = {
  makesOffers: () => variant((_, lawful) => ({ propose: (state) => (state.offer ? lawful.propose(state) : null) })),
  takesGoodOffers: () => planted('curve', ['utility >= ufun', 'utility > ufun']),
  opensHigh: () =>
    planted('curve', ['(1 - time ** 3)', 'time ** 3'], ['const time = state.relativeTime', 'const time = 0.01']),
  anyScale: () =>
    planted(
      'mirror',
      ['bestUtility = -Infinity', 'bestUtility = 0'],
      ['top - conceded', 'top - Math.max(0, conceded)'],
    ),
  anyClock: () =>
    planted(
      'curve',
      ['state.relativeTime', 'state.step / (nSteps < Infinity ? nSteps : 100)'],
      ['time ** 3', 'Math.min(1, time)'],
    ),
  noWallClock: () =>
    planted(
      'curve',
      ['const inverter', 'const start = performance.now(); const inverter'],
      ['state.relativeTime', 'performance.now() - start > 120_000 ? 1 : state.relativeTime'],
    ),
  anySeat: () => planted('mirror', ['state.proposer !== party', 'state.proposer === 1']),
  noStaleUfun: () =>
    planted('curve', shared('const kept = new WeakMap()'), [
      'const inverter = invert(ufun)',
      'if (!kept.has(space)) kept.set(space, invert(ufun)); const inverter = kept.get(space)',
    ]),
};

describe.each(Object.entries(BREAKERS))('%s', (law, make) => {
  test('is turned on alone, with a failure that replays', () => {
    const options = { runs, laws: { [law]: true } };
    const error = thrownBy(() => checkStrategy(make(), options));
    expect(error.law).toBe(law);
    expect(error.message).toContain(`{ laws: { ${law}: false } }`);
    expect(thrownBy(() => checkStrategy(make(), { ...options, replay: error.replay })).law).toBe(law);
  });

  test('is on under strict, and is turned off alone', () => {
    expect(brokenLaw(make(), { runs, strict: true })).toBe(law);
    expect(brokenLaw(make(), { runs, strict: true, laws: { [law]: false } })).toBeUndefined();
  });
});

test.each([
  ['never offers', always('reject', null)],
  ['ends at once', always('end', 'end')],
  ['leaves at once', always('leave', 'leave')],
  ['never responds', always('noResponse', null)],
  ['waits for good', always('wait', 'wait')],
])('a strategy that %s is too passive', (_, strategy) => {
  expect(brokenLaw(strategy, { strict: true })).toBe('makesOffers');
});

test('a refusal of the best outcome is caught where no offer follows', () => {
  const { message } = thrownBy(() => checkStrategy(always('reject', null), { runs, laws: { takesGoodOffers: true } }));
  expect(message).toContain('although no outcome is worth more');
});

test.each(['best', 'floor'])('a strategy that keeps the %s of its first ufun is caught', (name) => {
  const strategy = planted('curve', shared(`let ${name}`), [`const ${name} =`, `${name} ??=`]);
  expect(thrownBy(() => checkStrategy(strategy, { strict: true })).law).toBe('noStaleUfun');
});

test('a difference in scale is shown as two sessions', () => {
  const { message } = thrownBy(() => checkStrategy(BREAKERS.anyScale(), { runs, strict: true }));
  expect(message).toMatch(/As it is, in step \d+ it .*\nWith 10 taken from every utility, in step \d+ it /);
  expect(message).toContain('With 10 taken from every utility:\n\n   step');
});

test('the laws of scale and clock keep to the cases that are on, and to a given ufun', () => {
  expect(brokenLaw(BREAKERS.anyScale(), { runs, strict: true, cases: { unnormalized: false } })).toBeUndefined();
  expect(brokenLaw(BREAKERS.anyScale(), { runs, strict: true, ufun: buyer })).toBeUndefined();
  expect(brokenLaw(BREAKERS.anyScale(), { runs, strict: true, space })).toBe('anyScale');
  expect(brokenLaw(BREAKERS.anyClock(), { runs, strict: true, cases: { timeLimit: false } })).toBeUndefined();
  expect(brokenLaw(BREAKERS.anyClock(), { runs, strict: true, ufun: buyer })).toBe('anyClock');
});

test.each([
  [
    'a constraint',
    outcomes.constrain(
      outcomes.outcomeSpace({ x: outcomes.integer(0, 9), y: outcomes.integer(0, 9) }),
      ({ x, y }) => x + y < 9,
    ),
  ],
  ['one outcome', outcomes.outcomeSpace({ x: outcomes.integer(3, 3) })],
  [
    'a generated issue',
    outcomes.outcomeSpace({ id: outcomes.generated((rng) => rng.int(9)), x: outcomes.integer(0, 3) }),
  ],
  ['a continuous issue', outcomes.outcomeSpace({ x: outcomes.continuous(0, 3) })],
  ['prices in cents', outcomes.outcomeSpace({ price: outcomes.stepped(0, 20, 0.01) })],
])('a sound strategy passes on a space with %s', (_, given) => {
  checkStrategy(variant(), { strict: true, space: given, runs: 10 });
});

test('a sound strategy passes under a private constraint', () => {
  const ufun = preferences.withPrivateConstraint(buyer, { bounds: { price: { min: 2, max: 7 } } });
  checkStrategy(variant(), { strict: true, ufun, runs });
});

test('the asynchronous twin has the same laws', async () => {
  const promising = (strategy) =>
    defineStrategy('promising', (context) => {
      const { propose, respond } = strategy.create(context);
      return { propose: async (state) => propose(state), respond: async (state) => respond(state) };
    });
  const options = { strict: true, runs: 30 };
  await checkStrategyAsync(promising(variant()), options);
  await expect(checkStrategyAsync(promising(BREAKERS.anyClock()), options)).rejects.toMatchObject({ law: 'anyClock' });
});

describe('switches', () => {
  const firmWhen = (isFirm, hooks) =>
    variant((_, lawful) => ({
      ...hooks,
      propose: (state) => lawful.propose(isFirm() ? { ...state, relativeTime: 0 } : state),
    }));
  const laws = { repeatable: false };

  test.each([
    ['Math.random', () => Math.random() < 0.5],
    ['crypto', () => randomInt(2) === 0],
    ['crypto, seldom', () => randomInt(300) === 0],
  ])('repeatable: false lets a strategy move by %s', (_, isFirm) => {
    expect(brokenLaw(firmWhen(isFirm), { runs, strict: true, laws })).toBeUndefined();
  });

  test('repeatable: false still finds a leak, and isolated: false still finds chance', () => {
    let turns = 0;
    const leaking = firmWhen(() => turns++ < 2, { onEnd: () => (turns = 0) });
    expect(brokenLaw(leaking, { runs, laws })).toBe('isolated');
    expect(brokenLaw(leaking, { runs, laws: { isolated: false } })).toBeUndefined();
    expect(
      brokenLaw(
        firmWhen(() => Math.random() < 0.5),
        { runs, laws: { isolated: false } },
      ),
    ).toBe('repeatable');
  });

  test.each([
    ['noExceptions', variant(() => ({ onEnd: () => null.x }))],
    ['validMoves', variant(() => ({ respond: () => false }))],
    ['rationalOffers', variant(({ inverter }) => ({ propose: () => inverter.worst() }))],
    ['rationalAcceptances', variant(() => ({ respond: () => 'accept' }))],
  ])('%s is turned off alone', (law, strategy) => {
    expect(brokenLaw(strategy, { runs })).toBe(law);
    expect(brokenLaw(strategy, { runs, laws: { [law]: false } })).toBeUndefined();
  });

  test('a switch overrules a trait', () => {
    const eager = variant(() => ({ respond: () => 'accept' }));
    const options = { runs, traits: { rational: false }, laws: { rationalAcceptances: true } };
    expect(brokenLaw(eager, options)).toBe('rationalAcceptances');
  });

  test("a user's law may have the name of a strict one", () => {
    const { message } = thrownBy(() => checkStrategy(variant(), { runs: 1, laws: { makesOffers: () => false } }));
    expect(message).toContain('breaks the law "makesOffers".\n\nThe law returns false');
  });
});

test('stepped issues are drawn under strict, or when asked for', () => {
  const laws = { 'has no steps': ({ ufun }) => ufun.space.issues.every(({ step }) => step === undefined) };
  expect(brokenLaw(variant(), { runs: 100, laws })).toBeUndefined();
  expect(brokenLaw(variant(), { runs: 100, laws, strict: true })).toBe('has no steps');
  expect(brokenLaw(variant(), { runs: 100, laws, cases: { stepped: true } })).toBe('has no steps');
});

describe("a strategy that needs its partner's ufun", () => {
  const obliging = variant(({ ufun, inverter, partnerUfun }, lawful) => ({
    propose(state) {
      const least = lawful.propose(state);
      if (least === 'end') return least;
      const options = [least, inverter.best()].filter((offer) => ufun.isRational(offer));
      return options.sort((a, b) => partnerUfun.compare(b, a))[0] ?? least;
    },
  }));

  test('is checked under showUfuns', () => {
    expect(brokenLaw(obliging, { runs })).toBe('noExceptions');
    checkStrategy(obliging, { runs, strict: true, showUfuns: true, traits: { random: false } });
  });

  test('is given code that plays the same session', () => {
    const laws = { 'gives way': ({ ownMoves }) => ownMoves.length < 5 || ownMoves[0].utility > ownMoves[4].utility };
    const { message, trace } = thrownBy(() => checkStrategy(obliging, { runs, showUfuns: true, laws }));
    const source = message.split('found:\n\n')[1].split('\n\n')[0].replace('negotiate(', 'return negotiate(');
    const scope = { ...outcomes, ...preferences, manualClock, negotiate, scripted, strategy: obliging };
    expect(source).toContain('const partnerUfun =');
    expect(new Function(...Object.keys(scope), source)(...Object.values(scope))).toEqual(trace.result);
  });

  test('is asked, and told stories, with partnerUfun', () => {
    const seller = preferences.mapping(space, { utilities: ({ price }) => price });
    expect(ask(obliging, { ufun: buyer, partnerUfun: seller, relativeTime: 0.5 }).outcome).toEqual(at(4));
    expect(ask(obliging, { ufun: buyer, partnerUfun: buyer, relativeTime: 0.5 }).outcome).toEqual(at(0));
    checkStory(obliging, { ufun: buyer, partnerUfun: seller, nSteps: 1 }, [{ expect: at(4) }]);
    const elsewhere = preferences.constant(outcomes.outcomeSpace({ x: outcomes.integer(0, 1) }), { utility: 0 });
    expect(() => ask(obliging, { ufun: buyer, partnerUfun: elsewhere })).toThrow('another outcome space');
  });
});
