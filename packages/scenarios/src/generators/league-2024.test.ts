import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { league2024Scenario, scenarioFromData, scenarioToData } from '../browser.ts';
import { pointsOf, sum, undominated } from './generators.fixtures.ts';

const KINDS = ['zeroSum', 'threeIssues', 'allOnFrontier', 'someOnFrontier'];
const small = (kind) => fc.record({ seed: fc.integer(), outcomes: fc.integer({ min: 10, max: 150 }), kind });
const forAll = (kind, check) => fc.assert(fc.property(small(kind), (it) => check(league2024Scenario(it), it)));

test('utilities lie within 0 and 1, and the Nash point is above both reserved values', () => {
  forAll(fc.constantFrom(...KINDS), (scenario) => {
    const points = pointsOf(scenario);
    expect(points.flat().filter((utility) => !(utility >= 0 && utility <= 1))).toEqual([]);
    const most = Math.max(...points.map(([x, y]) => x * y));
    const reserved = scenario.profiles.map(({ ufun }) => ufun.reservedValue);
    const isAbove = (utility, party) => utility > 0 && reserved[party] <= Math.max(0, utility - 0.001);
    expect(Math.min(...reserved)).toBeGreaterThanOrEqual(0);
    // Points that mirror each other tie.
    expect(points.some((point) => point[0] * point[1] > most - 1e-12 && point.every(isAbove))).toBe(true);
  });
});

test('in a zero-sum scenario the utilities sum to 1', () => {
  forAll(fc.constant('zeroSum'), (scenario) => {
    expect(pointsOf(scenario).filter(([x, y]) => Math.abs(x + y - 1) > 1e-12)).toEqual([]);
  });
});

test('the frontier has the points asked for', () => {
  forAll(fc.constantFrom('allOnFrontier', 'someOnFrontier'), (scenario, { kind, outcomes }) => {
    const points = pointsOf(scenario);
    const { length } = undominated(points);
    expect(points).toHaveLength(outcomes);
    expect(length).toBeGreaterThanOrEqual(kind === 'allOnFrontier' ? outcomes : 3);
    expect(length).toBeLessThanOrEqual(kind === 'allOnFrontier' ? outcomes : Math.max(3, Math.round(outcomes / 4)));
  });
});

test('three issues have the same weights for both, and no value dominates another', () => {
  forAll(fc.constant('threeIssues'), (scenario) => {
    const [first, second] = scenarioToData(scenario).profiles;
    expect(first.weights).toEqual(second.weights);
    expect(sum(Object.values(first.weights))).toBe(1);
    for (const { name, values } of scenario.space.issues) {
      const points = values.map((value) => [first.values[name][value], second.values[name][value]]);
      expect(undominated(points)).toEqual(points);
    }
  });
});

test('a seed fixes the scenario, which its data gives back', () => {
  const data = scenarioToData(league2024Scenario({ seed: 5 }));
  expect(scenarioToData(league2024Scenario({ seed: '5' }))).toEqual(data);
  expect(pointsOf(scenarioFromData(data))).toEqual(pointsOf(league2024Scenario({ seed: 5 })));
  expect(scenarioToData(league2024Scenario({ seed: 6 })).profiles).not.toEqual(data.profiles);
});

test('by default there are 900 to 1,100 outcomes, or three issues of 9 to 11 values', () => {
  for (let seed = 0; seed < 30; seed++) {
    const sizes = league2024Scenario({ seed }).space.issues.map(({ size }) => size);
    const [least, most] = sizes.length === 3 ? [9, 11] : [900, 1100];
    expect(sizes.filter((size) => size < least || size > most)).toEqual([]);
  }
});

describe('of 1,000 scenarios', () => {
  const all = Array.from({ length: 1000 }, (_, seed) => {
    const scenario = league2024Scenario({ seed, outcomes: 40 });
    const points = pointsOf(scenario);
    const [nash] = points.toSorted(([a, b], [x, y]) => x * y - a * b);
    return { scenario, points, nash, isOne: scenario.space.issues.length === 1, frontier: undominated(points) };
  });
  const isZeroSum = ({ points }) => points.every(([x, y]) => Math.abs(x + y - 1) < 1e-12);
  const isCurve = ({ frontier }) => frontier.every(([, y]) => y >= 0.5);

  test.each([
    ['zero-sum', 0.05, (it) => it.isOne && isZeroSum(it)],
    ['of three issues', 0.2, (it) => !it.isOne],
    ['all on a frontier', 0.05, (it) => it.isOne && !isZeroSum(it) && it.frontier.length === 40],
    ['partly on a frontier', 0.7, (it) => it.isOne && it.frontier.length < 40],
    ['on a curve', 0.75 * 0.25, (it) => it.isOne && isCurve(it)],
    ['reserved below half the Nash point', 0.5, (it) => it.scenario.profiles[1].ufun.reservedValue < it.nash[1] / 2],
    ['in rising order at first', 0.5, ({ points }) => points[0][0] + points[1][0] < points[2][0] + points[3][0]],
  ])('the share that is %s is %d', (_, share, isSuch) => {
    const error = Math.sqrt((share * (1 - share)) / all.length);
    expect(Math.abs(all.filter(isSuch).length / all.length - share)).toBeLessThan(3 * error);
  });
});

test.each([
  [{ outcomes: 9 }, 'outcomes must be an integer that is at least 10'],
  [{ outcomes: 1e9 }, 'outcomes must be'],
  [{ kind: 'curve' }, 'kind must be one of'],
  [{ seed: null }, 'seed must be'],
  [{ issues: 3 }, 'has no option "issues"'],
])('refuses %j', (options, message) => {
  expect(() => league2024Scenario(options)).toThrow(message);
});
