import { continuous, outcomeSpace } from '@counteroffer/outcomes';
import { expect, test } from 'vitest';
import { createScenario, randomScenario, scenarioToData } from './browser.ts';

test.each([{}, { parties: 3 }, { kind: 'hyperRectangles' }])(
  'a seed fixes the scenario, and profiles differ: %j',
  (options) => {
    const profiles = (seed) =>
      scenarioToData(randomScenario({ seed, ...options })).profiles.map(({ name: _, ...ufun }) => JSON.stringify(ufun));
    expect(profiles(1)).toEqual(profiles(1));
    expect(new Set([...profiles(1), ...profiles(2)]).size).toBe(2 * (options.parties ?? 2));
  },
);

test('takes the sizes of issues, or a space', () => {
  expect(randomScenario({ issues: Array(50).fill(10) }).space.cardinality).toBe(10n ** 50n);
  const space = outcomeSpace({ x: continuous(0, 1) });
  expect(randomScenario({ issues: space }).profiles[1].ufun.space).toBe(space);
});

test('a conflict of 1 is a zero-sum game', () => {
  const { space, profiles } = randomScenario({ issues: [3, 2], conflict: 1, reservedValue: 0.3 });
  for (const outcome of space)
    expect(profiles[0].ufun.evaluate(outcome) + profiles[1].ufun.evaluate(outcome)).toBeCloseTo(1, 12);
  expect(profiles.map(({ ufun }) => ufun.reservedValue)).toEqual([0.3, 0.3]);
});

test.each([
  [{ parties: 3, conflict: 0.5 }, 'conflict must be left out'],
  [{ issues: [3, 0] }, 'the size of an issue must be'],
  [{ issues: 4 }, 'issues must be a list of sizes or an outcome space, but is 4'],
])('refuses %j', (options, message) => {
  expect(() => randomScenario(options)).toThrow(message);
});

test('a scenario refuses a ufun over another space', () => {
  const [{ ufun }] = randomScenario({ issues: [2] }).profiles;
  expect(() => createScenario(randomScenario().space, { ufuns: { ufun } })).toThrow(
    `the ufun of "ufun" is not over the scenario's space`,
  );
});

test.each([{}, { parties: 3 }, { kind: 'hyperRectangles' }])(
  'reservedRange draws a reserved value for each profile, and changes no utility: %j',
  (options) => {
    const profiles = (more) => scenarioToData(randomScenario({ seed: 4, ...options, ...more })).profiles;
    const drawn = profiles({ reservedRange: [0.2, 0.4] });
    expect(drawn).toEqual(profiles({ reservedRange: [0.2, 0.4] }));
    expect(drawn.map((profile) => ({ ...profile, reservedValue: 0 }))).toEqual(profiles({}));
    const inRange = drawn.map(({ reservedValue }) => reservedValue).filter((value) => value >= 0.2 && value <= 0.4);
    expect(new Set(inRange).size).toBe(drawn.length);
  },
);

test('reservedRange is refused beside reservedValue, or out of order', () => {
  expect(() => randomScenario({ reservedRange: [0, 1], reservedValue: 0 })).toThrow(/randomScenario.*not both/);
  expect(() => randomScenario({ reservedRange: [1, 0] })).toThrow('randomScenario: the high end of reservedRange');
});
