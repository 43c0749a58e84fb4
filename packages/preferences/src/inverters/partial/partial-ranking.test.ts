import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteForceInverter, invert, presortingInverter } from '../index.ts';
import { additiveOf } from '../inverters.fixtures.ts';
import { PresortingInverter } from '../presorting.ts';
import { RankedOutcomes } from '../ranked-outcomes.ts';
import { sumsOf } from '../sorted/utility-table.ts';
import { layoutOf } from './layout.ts';
import { lazyRanking } from './lazy-ranking.ts';
import { PartialRanking } from './partial-ranking.ts';

const SHAPES = {
  spread: (x) => x,
  tied: (x) => Math.floor(3 * x),
  'tied but for rounding': (x) => Math.floor(7 * x) / 10 - 0.3,
  skewed: (x) => x ** 60,
  'all the same': () => 0.1,
  'one issue drowns the rest': (x, list) => (list === 2 ? Math.floor(3 * x) * 2 ** 50 : x),
  denormal: (x) => Math.floor(9 * x) * Number.MIN_VALUE,
};

function problems(sizes) {
  return fc.record({
    sizes,
    shape: fc.constantFrom(...Object.keys(SHAPES)),
    bias: fc.constantFrom(0, 0, -0.3, 1e12, 2 ** 52),
    headroom: fc.constantFrom(Infinity, Infinity, 1.5, 0.2),
    seed: fc.nat(),
  });
}

function ufunOf({ sizes, shape = 'spread', bias = 0, headroom = Infinity, seed = 1 }) {
  const rng = createRng(seed);
  const lists = sizes.map((length, list) => Array.from({ length }, () => SHAPES[shape](rng.next(), list)));
  return additiveOf(lists, { bias, cap: bias + headroom });
}

/** Every kind of query, on ranges that end on utilities and between them. Outcomes are given as their indices. */
function interview(ufun, inverter, seed, rounds) {
  const [rng, draws] = [createRng(seed), createRng(seed + 1)];
  const end = () => {
    const utility = ufun.evaluate(ufun.space.random(rng));
    const anywhere = inverter.min() + rng.uniform(-0.05, 1.05) * (inverter.max() - inverter.min());
    return rng.pick([utility, utility, anywhere, inverter.min(), inverter.max(), -Infinity, Infinity]);
  };
  const take = (walk) => Array.from({ length: 12 }, () => walk.next().value ?? null);
  const answers = [inverter.min(), inverter.max(), inverter.size, inverter.best(), inverter.worst()];
  for (let round = 0; round < rounds; round++) {
    const range = [end(), end()].sort((a, b) => a - b || 0);
    const rank = rng.int(inverter.size);
    answers.push(
      ...[inverter.lowest(...range), inverter.highest(...range), inverter.any(...range, draws)],
      ...[inverter.worstIn(range), inverter.bestIn(range), inverter.oneIn(range), inverter.closest(range[0])],
      ...[inverter.oneIn(range[1], { rng: draws, fallback: 'higher' }), ...inverter.someIn(range, 3, { rng: draws })],
      ...[...take(inverter.descending(range)), ...take(inverter.ascending(range))],
      ...[inverter.countIn(range), ...inverter.withinRanks([rank, rank + 80]), draws.next()],
    );
  }
  return answers.map((answer) => (answer instanceof Object ? ufun.space.key(answer) : answer));
}

/** With any layout, and sorted in full after any amount of work. */
function partlySorted(ufun, { last, isAlone, budget }) {
  const sums = sumsOf(ufun.valuation, ufun.space);
  const end = (last % sums.lists.length) + 1;
  const start = isAlone ? end - 1 : 0;
  const rows = sums.lists.slice(start, end).reduce((product, { length }) => product * length, 1);
  const ranking = new PartialRanking(sums, { start, end, rows, lines: Number(ufun.space.cardinality) / rows }, budget);
  const facts = { valuation: ufun.valuation, name: 'presorting', exact: true };
  return new PresortingInverter(facts, new RankedOutcomes(ufun.space, ranking));
}

const plans = fc.record({
  last: fc.nat(9),
  isAlone: fc.boolean(),
  budget: fc.oneof(fc.constant(Infinity), fc.nat(5000)),
});

test('answers as a full sort does, whichever issues are sorted and whenever the rest are', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 5 });
  const property = fc.property(problems(sizes), plans, (problem, plan) => {
    const ufun = ufunOf(problem);
    const ask = (inverter) => interview(ufun, inverter, problem.seed, 3);
    expect(ask(partlySorted(ufun, plan))).toEqual(ask(presortingInverter(ufun)));
  });
  fc.assert(property);
});

test('invert answers as presorting does where draws go by cells', () => {
  const sizes = fc.shuffledSubarray([3, 7, 8, 11, 20], { minLength: 5 });
  const property = fc.property(problems(fc.oneof(sizes, fc.constant([3, 4, 1500, 2]))), (problem) => {
    const ufun = ufunOf(problem);
    const sorted = presortingInverter(ufun);
    expect(interview(ufun, invert(ufun), problem.seed, 4)).toEqual(interview(ufun, sorted, problem.seed, 4));

    const lazy = lazyRanking(ufun.valuation, ufun.space);
    const draws = (ranking) => {
      const rng = createRng(problem.seed);
      return Array.from({ length: 30 }, () => {
        const first = rng.int(lazy.size - 20);
        const [high, low] = [first, first + rng.int(20)].map((rank) =>
          ufun.evaluate(sorted.withinRanks([rank, rank])[0]),
        );
        return ranking.draw(low, high, rng);
      });
    };
    expect(lazy).toBeInstanceOf(PartialRanking);
    expect(draws(lazy)).toEqual(draws(lazy.sorted()));
  });
  fc.assert(property, { numRuns: 30 });
});

test('a walk goes on unbroken while the sort happens', () => {
  const ufun = ufunOf({ sizes: [9, 9, 9, 9], shape: 'tied but for rounding' });
  const keys = (inverter) => Array.from(inverter.descending(), (outcome) => ufun.space.key(outcome));
  expect(keys(invert(ufun))).toEqual(keys(bruteForceInverter(ufun)));
});

test('one session does not earn a sort, and a few do', () => {
  const ufun = ufunOf({ sizes: [10, 10, 10, 10, 10] });
  const ranked = new RankedOutcomes(ufun.space, lazyRanking(ufun.valuation, ufun.space));
  const isPartialAfter = (count) => {
    for (let asked = 0; asked < count; asked++) ranked.ranking.lowest(2 + asked / count, Infinity);
    return ranked.ranking instanceof PartialRanking;
  };
  expect([isPartialAfter(100), isPartialAfter(300)]).toEqual([true, false]);
});

test('a million outcomes are sorted in three stages, which all give the same answers', () => {
  const ufun = ufunOf({ sizes: [10, 10, 10, 10, 10, 10], shape: 'tied but for rounding' });
  const ranked = new RankedOutcomes(ufun.space, lazyRanking(ufun.valuation, ufun.space));
  const [stages, answers] = [new Set(), new Set()];
  for (let asked = 0; asked < 3000; asked++) {
    const { ranking } = ranked;
    stages.add(ranking);
    answers.add(ranking.lowest(0.3, Infinity));
  }
  expect([...stages].map((stage) => stage instanceof PartialRanking)).toEqual([true, true, false]);
  expect(answers.size).toBe(1);
});

test.each([{ bias: -0 }, { cap: -0 }])('the extremes keep the sign of their zero under %o', (options) => {
  const ufun = additiveOf(Array(4).fill([-0, 0, -0, 0, 0, 0, 0, 0, options.cap === 0 ? 1 : 0]), options);
  const extremes = (inverter) => [inverter.min(), inverter.max()];
  expect(extremes(invert(ufun))).toEqual(extremes(presortingInverter(ufun)));
});

test('sorts the first few issues, or a long one wherever it stands', () => {
  expect(layoutOf([10, 10, 10, 10, 10, 10])).toEqual({ start: 0, end: 4, rows: 1e4, lines: 100 });
  expect(layoutOf([4, 5, 10_000, 2])).toEqual({ start: 2, end: 3, rows: 1e4, lines: 40 });
  expect(layoutOf(Array(20).fill(10))).toBeUndefined();
});
