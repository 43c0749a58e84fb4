import { manualClock } from '@counteroffer/core';
import { expDiscounted } from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { partiesOf, pricesOf, scripted, seller, wrapped } from '../mechanism/sessions.fixtures.ts';
import { negotiate } from './negotiate.ts';
import { resumeSession } from './resume.ts';
import { createSession } from './session.ts';

const seeds = Array.from({ length: 1000 }, (_, seed) => seed);

describe('steps', () => {
  function progress(nSteps, ownSteps) {
    const seen = [new Set(), new Set()];
    const watched = wrapped(
      scripted([1]),
      (answer, state, { party }) => seen[party].add(state.relativeTime) && answer(),
    );
    const [first, second] = partiesOf(watched, watched);
    const result = negotiate({ nSteps, parties: [first, { ...second, nSteps: ownSteps }] });
    return { result, seen: seen.map((times) => [...times]) };
  }
  const shares = (count, limit) => Array.from({ length: count }, (_, step) => (step + 1) / (limit + 1));

  test('a limit of 20 gives exactly 20 rounds', () => {
    const { result, seen } = progress(20);
    expect(result).toMatchObject({ reason: 'steps', step: 20, endedBy: null, offers: { length: 40 } });
    expect(seen).toEqual([shares(20, 20), shares(20, 20)]);
  });

  test("a private limit of 10 ends it then, and each party's progress follows its own limit", () => {
    const { result, seen } = progress(20, 10);
    expect(result).toMatchObject({ reason: 'steps', step: 10, endedBy: 1 });
    expect(seen).toEqual([shares(10, 20), shares(10, 10)]);
  });

  test('a private limit cannot extend the shared one, but can stand in for it', () => {
    expect(progress(5, 10).seen).toEqual([shares(5, 5), shares(5, 5)]);
    expect(progress(undefined, 3).seen).toEqual([[0], shares(3, 3)]);
  });

  test('a private limit does not do if the others could stay on without one', () => {
    const [first, ...others] = partiesOf(['leave'], [1], [2]);
    expect(() => negotiate({ parties: [{ ...first, nSteps: 3 }, ...others] })).toThrow('might never end');
  });

  test('a party is scored on the time that it saw', () => {
    const [first, second] = partiesOf([8], ['accept']);
    const ufun = expDiscounted(seller, { discount: 0.25, factor: 'relativeTime' });
    expect(negotiate({ nSteps: 99, parties: [first, { ...second, ufun, nSteps: 1 }] }).utilities[1]).toBe(4);
  });

  test('pEnd gives a geometric length', () => {
    const steps = seeds.map((seed) => negotiate({ pEnd: 0.25, seed, parties: partiesOf([1], [2]) }).step);
    expect(steps.reduce((sum, step) => sum + step) / steps.length).toBeCloseTo(4, 0);
    expect(Math.min(...steps)).toBe(1);
  });
});

describe('under a chance of ending, relative time', () => {
  /** Each party's in the first six steps, on a seed that lasts so long. */
  function timesOf(options, own = {}) {
    const times = [[], []];
    const [first, second] = partiesOf(
      ...times.map((seen) => scripted([1], { onStepStart: ({ relativeTime }) => seen.push(relativeTime) })),
    );
    const rules = { pEnd: 0.25, clock: manualClock(), ...options };
    const seed = seeds.find((seed) => negotiate({ pEnd: 0.25, seed, parties: partiesOf([1], [2]) }).step === 6);
    negotiate({ ...rules, seed, parties: [first, { ...second, ...own }] });
    return times;
  }
  const expected = [0.2, 0.4, 0.6, 0.8, 1, 1];
  const ofNineSteps = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6];

  test.each([{}, { turnTimeLimit: 5 }, { stepTimeLimit: 5 }])(
    'runs against the expected length, beside %j',
    (limit) => {
      expect(timesOf(limit)).toEqual([expected, expected]);
    },
  );

  test("follows a deadline where there is one, and never a partner's", () => {
    expect(timesOf({ nSteps: 9 })).toEqual([ofNineSteps, ofNineSteps]);
    expect(timesOf({ timeLimit: 9 })[0]).toEqual([0, 0, 0, 0, 0, 0]);
    expect(timesOf({}, { nSteps: 9 })).toEqual([expected, ofNineSteps]);
  });

  test('discounts the result', () => {
    const [first, second] = partiesOf([8], ['accept']);
    const ufun = expDiscounted(second.ufun, { discount: 0.25, factor: 'relativeTime' });
    expect(negotiate({ pEnd: 1, parties: [first, { ...second, ufun }] }).utilities[1]).toBe(4);
  });
});

describe('seconds', () => {
  /** Every call of the second party takes that long. */
  function timed(seconds, script, options, own = {}) {
    const clock = manualClock();
    const slow = wrapped(scripted(script), (answer) => clock.advance(seconds) ?? answer());
    const [first, second] = partiesOf([1], slow);
    return negotiate({ nSteps: 10, clock, ...options, parties: [first, { ...second, ...own }] });
  }

  test.each([
    [{ timeLimit: 25 }, {}, 'time', null],
    [{ stepTimeLimit: 25 }, {}, 'stepTime', null],
    [{ turnTimeLimit: 25 }, {}, 'turnTime', 1],
    [{}, { timeLimit: 25 }, 'time', 1],
    [{}, { turnTimeLimit: 25 }, 'turnTime', 1],
  ])('under %j and own %j, an answer counts up to the deadline and not after it', (options, own, reason, endedBy) => {
    expect(timed(25, ['accept'], options, own).status).toBe('agreement');
    for (const late of ['accept', 'throw', 'nonsense']) {
      const expected = { status: 'timedOut', reason, endedBy, acceptances: [], faults: [] };
      expect(timed(30, [late], options, own)).toMatchObject(expected);
    }
  });

  test('turn and step limits start afresh, and cover a response together with its offer', () => {
    expect(timed(10, [8], { turnTimeLimit: 25, stepTimeLimit: 25 }).reason).toBe('steps');
    expect(pricesOf(timed(15, [8], { turnTimeLimit: 25 }))).toEqual([[0, 0, 1]]);
  });

  test('a discount by seconds counts the last answer, though there is no time limit', () => {
    const ufun = expDiscounted(seller, { discount: 0.5, factor: 'elapsed' });
    expect(timed(2, ['accept'], {}, { ufun }).utilities).toEqual([8, 0.25]);
  });

  test('limits keep running while a party waits', () => {
    expect(timed(10, ['wait'], { turnTimeLimit: 25 })).toMatchObject({ reason: 'turnTime', step: 0 });
  });

  test('time counts from the first turn, and a clock that is set back does not turn it back', () => {
    let now = 100;
    const session = createSession({ timeLimit: 10, clock: { now: () => now }, parties: partiesOf([1], [2]) });
    const progress = [200, 205, 150].map((reading) => {
      now = reading;
      session.turn();
      return session.state.relativeTime;
    });
    expect(progress).toEqual([0, 0.5, 0.5]);
  });
});

describe('avoidUltimatum', () => {
  const play = (seed, options, scripts = [[1], [2], [3]]) =>
    negotiate({ nSteps: 2, seed, avoidUltimatum: true, ...options, parties: partiesOf(...scripts) });

  test('opens with one of the offers, whose maker then leads every step', () => {
    const orders = seeds.map((seed) => pricesOf(play(seed)).map(([step, , price]) => `${step}:${price}`));
    const counts = new Map();
    for (const order of orders.map((offers) => offers.join(' '))) counts.set(order, (counts.get(order) ?? 0) + 1);
    expect([...counts.keys()].sort()).toEqual([
      '0:1 0:2 0:3 1:1 1:2 1:3',
      '0:2 0:3 0:1 1:2 1:3 1:1',
      '0:3 0:1 0:2 1:3 1:1 1:2',
    ]);
    for (const count of counts.values()) expect(count / seeds.length).toBeCloseTo(1 / 3, 1);
  });

  test('shows nobody an offer before the draw, which uses no step', () => {
    const seen = [];
    const watched = wrapped(scripted([1]), (answer, { offer, step }) => seen.push([step, offer]) && answer());
    play(0, { oneOfferPerStep: true }, [watched, watched, watched]);
    expect(seen.slice(0, 4)).toEqual([
      [0, null],
      [0, null],
      [0, null],
      [1, { price: 1 }],
    ]);
  });

  test('draws among those who offered and stayed, and still ends if nobody offers', () => {
    for (const seed of seeds.slice(0, 10)) {
      expect(play(seed, {}, [[null], [2], ['leave']]).offers[0]).toMatchObject({ step: 0, party: 1 });
    }
    expect(play(0, {}, [[null], [null]])).toMatchObject({ reason: 'steps', offers: [] });
  });
});

describe('a hidden time limit', () => {
  function timed(rules, ownLimit?) {
    const [clock, seen] = [manualClock(), []];
    const slow = wrapped(scripted([1]), (answer, state, { timeLimit }) => {
      seen.push([state.relativeTime, timeLimit]);
      clock.advance(1);
      return answer();
    });
    const [first, second] = partiesOf(slow, [2]);
    return { seen, options: { ...rules, clock, parties: [first, { ...second, timeLimit: ownLimit }] } };
  }

  test('ends the session, with no sign of it before', () => {
    const [hidden, plain] = [timed({ nSteps: 9, hiddenTimeLimit: 4.5 }, 50), timed({ nSteps: 9 })];
    expect(negotiate(hidden.options)).toMatchObject({ reason: 'time', step: 2, endedBy: null });
    negotiate(plain.options);
    expect(hidden.seen).toEqual(plain.seen.slice(0, 5));
  });

  test("yields to a party's tighter limit, and is no deadline", () => {
    expect(negotiate(timed({ nSteps: 9, hiddenTimeLimit: 4.5 }, 2).options)).toMatchObject({
      reason: 'time',
      endedBy: 1,
    });
    expect(() => negotiate(timed({ hiddenTimeLimit: 4.5 }).options)).toThrow('Set nSteps, timeLimit or pEnd');
  });

  test('is kept by a checkpoint', () => {
    const options = (hiddenTimeLimit) => timed({ nSteps: 9, hiddenTimeLimit }).options;
    const session = createSession(options(4.5));
    session.step();
    const saved = session.checkpoint();
    expect(resumeSession(saved, options(4.5)).run()).toEqual(session.run());
    expect(() => resumeSession(saved, options(undefined))).toThrow('hiddenTimeLimit was 4.5, and is not set now');
  });
});
