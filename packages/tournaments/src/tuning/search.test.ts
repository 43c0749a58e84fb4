import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dimensionsOf, gridOf } from './dimensions.ts';
import { fewestGames, halve } from './halving.ts';
import { matchupOrder } from './matchups.ts';
import { FEWEST_GAMES } from './schedule.ts';
import { Search } from './search.ts';

/** Searches a function of the options, with normal noise in each matchup. */
async function searchOf(vary, meanOf, { games, noise = 0, seed = 0 }) {
  const rng = createRng(seed);
  const totalOf = (options, count) => meanOf(options) * count + noise * Math.sqrt(count) * rng.normal();
  const search = new Search({
    dimensions: dimensionsOf(vary),
    start: {},
    nameOf: JSON.stringify,
    refusalOf: async () => undefined,
    inRound: (_, candidates, most, use) =>
      use(async (playing, start, end) => {
        expect([playing[0], end <= Math.ceil(most / 4)]).toEqual([0, true]);
        return playing.map((at) => ({ total: totalOf(candidates[at], end - start) }));
      }),
  });
  return { best: await search.run(games, rng.stream('search')), rounds: search.rounds };
}

const dozen = Object.fromEntries([...'abcdefghijkl'].map((name) => [name, { min: 0, max: 1 }]));
const bowl = (defaultOf) => (options) =>
  -Object.keys(dozen).reduce((sum, name, at) => sum + ((options[name] ?? defaultOf(at)) - (at + 1) / 13) ** 2 / 4, 0);

test.each([1, 2, 3])('comes near the best of a dozen options, through noise (seed %i)', async (seed) => {
  const meanOf = bowl(() => 0.5);
  const { best } = await searchOf(dozen, meanOf, { games: 20_000, noise: 0.07, seed });
  const rng = createRng(seed);
  const drawn = Array.from({ length: 1000 }, () =>
    meanOf({ ...Object.fromEntries(Object.keys(dozen).map((it) => [it, rng.next()])) }),
  );
  // A thousand candidates drawn at random do worse, even if they are measured without noise.
  expect(meanOf(best)).toBeGreaterThan(Math.max(...drawn, meanOf({}) / 10));
});

test('builds on defaults that are right in all options but one', async () => {
  const meanOf = bowl((at) => (at === 1 ? 0.9 : (at + 1) / 13));
  const { best } = await searchOf(dozen, meanOf, { games: 1500 });
  expect(meanOf(best)).toBeGreaterThan(meanOf({}) / 10);
});

test('finds a whole number, a listed value and a small number on a log scale together', async () => {
  const vary = { n: { min: 1, max: 30, integer: true }, kind: [...'uvwxyz'], rate: { min: 1e-6, max: 10, log: true } };
  const meanOf = ({ n = 1, kind, rate = 1 }) =>
    Number(kind === 'y') - Math.abs(n - 7) / 5 - Math.abs(Math.log10(rate) + 4);
  const { best } = await searchOf(vary, meanOf, { games: 4000 });
  expect(best).toEqual({ n: 7, kind: 'y', rate: expect.closeTo(1e-4, 4) });
});

test('never plays more than its budget', async () => {
  const sizes = fc.array(fc.integer({ min: 2, max: 70 }), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(sizes, fc.nat(700), async (sizes, spare) => {
    const vary = Object.fromEntries(sizes.map((max, at) => [`x${at}`, { min: 1, max, integer: true }]));
    const { rounds } = await searchOf(vary, () => 0, { games: FEWEST_GAMES + spare, noise: 1 });
    expect(rounds.reduce((sum, { games }) => sum + games, 0)).toBeLessThanOrEqual(FEWEST_GAMES + spare);
  });
  await fc.assert(property, { numRuns: 40 });
});

test('without noise, halving picks the best that has no fault', async () => {
  const field = fc.array(fc.record({ mean: fc.nat(20), isFaulty: fc.boolean() }), { maxLength: 40 });
  const property = fc.asyncProperty(fc.nat(20), field, fc.nat(500), async (mean, challengers, spare) => {
    const all = [{ mean, isFaulty: false }, ...challengers];
    const play = async (playing, start, end) =>
      playing.map((at) => ({ total: all[at].mean * (end - start), fault: all[at].isFaulty ? 'no' : undefined }));
    const { ranking, faults } = await halve(challengers.length, 2, fewestGames(challengers.length, 2) + spare, play);
    const top = Math.max(...all.filter((it) => !it.isFaulty).map((it) => it.mean));

    expect(ranking[0]).toEqual({ candidate: all.findIndex((it) => !it.isFaulty && it.mean === top), gain: top - mean });
    expect(faults.size).toBe(all.filter((it) => it.isFaulty).length);
  });
  await fc.assert(property);
});

test('a repetition holds each scenario with each opponent once, and starts with as many of each as it can', () => {
  const size = fc.integer({ min: 1, max: 12 });
  const property = fc.property(size, size, (nScenarios, nOpponents) => {
    const [order, nPairs] = [matchupOrder(nScenarios, nOpponents, createRng(0)), nScenarios * nOpponents];
    const distinct = (length, keyOf) => new Set(Array.from({ length }, (_, at) => keyOf(order(at)))).size;
    expect(distinct(nPairs, (it) => `${it.scenario} ${it.opponent}`)).toBe(nPairs);
    expect(distinct(3 * nPairs, JSON.stringify)).toBe(3 * nPairs);
    expect(distinct(nScenarios, (it) => it.scenario)).toBe(nScenarios);
    expect(distinct(nOpponents, (it) => it.opponent)).toBe(nOpponents);
  });
  fc.assert(property);
});

test('a value is within its range, whole if asked, and near its place', () => {
  const bound = fc.double({ min: 1e-9, max: 1e9, noNaN: true });
  const place = fc.double({ min: -0.2, max: 1.2, noNaN: true });
  const property = fc.property(bound, bound, fc.boolean(), fc.boolean(), place, (low, ratio, integer, log, place) => {
    const [min, max] = [low, low * (1 + ratio)].map((it, at) => (integer ? 1 + Math.floor(it % 1e9) + 2e9 * at : it));
    const [{ valueAt, placeOf }] = dimensionsOf({ x: { min, max, integer, log } });
    const value = valueAt(place);
    expect([value >= min, value <= max, !integer || Number.isInteger(value)]).toEqual([true, true, true]);
    expect(Math.abs(placeOf(value) - Math.min(1, Math.max(0, place)))).toBeLessThan(integer ? 0.06 : 0.003);
  });
  fc.assert(property);
});

test('numbers are short, and a small grid is listed in full', () => {
  const [range, ...discrete] = dimensionsOf({
    x: { min: -1, max: 1 },
    n: { min: -1, max: 0, integer: true },
    on: [true, 'a'],
  });
  expect([1 / 3, 0.5, 0.501].map(range.valueAt)).toEqual([-0.33, 0, 0]);
  expect(gridOf(discrete, 4).map(({ n, on }) => `${n} ${on}`)).toEqual(['-1 true', '-1 a', '0 true', '0 a']);
  expect([gridOf(discrete, 3), gridOf([range], 1000)]).toEqual([undefined, undefined]);
});

test.each([
  [{ x: { min: 2, max: 1 } }, /x: max must be a number that is above 2/],
  [{ x: { min: 0, max: 1, log: true } }, /x: min, on a log scale, must be a number that is above 0/],
  [{ x: { min: 0.5, max: 3, integer: true } }, /x: min must be an integer/],
  [{ x: { min: -1e308, max: 1e308 } }, /cannot be divided/],
  [{ x: { min: 0, max: 1, step: 1 } }, /The range of x has no option "step"/],
  [{ x: [1] }, /two or more distinct/],
  [{ x: [1, 1] }, /two or more distinct/],
  [{ x: [1, null] }, /two or more distinct/],
  [{ x: 3 }, /a list or { min, max }/],
  [{ 'a:b': [1, 2] }, /made of letters/],
])('refuses to vary %j', (vary, message) => {
  expect(() => dimensionsOf(vary)).toThrow(message);
});
