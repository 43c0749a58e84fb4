import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dinnersScenario, jobHuntScenario, targetQuantityScenario } from '../index.ts';

const tables = ({ edges }) => edges.map(({ ufun }) => [ufun.reservedValue, ...ufun.evaluateAll()]);

test.each([jobHuntScenario, targetQuantityScenario, dinnersScenario])(
  'a seed fixes %o, in which each edge has a best of 1',
  (generate) => {
    expect(tables(generate({ seed: 1 }))).toEqual(tables(generate({ seed: 1 })));
    expect(tables(generate({ seed: 1 }))).not.toEqual(tables(generate({ seed: 2 })));
    const edges = tables(generate({ nEdges: 7 }));
    expect(edges.map((table) => Math.max(...table))).toEqual(Array(7).fill(expect.closeTo(1, 9)));
    expect(() => generate({ nEdges: 101 })).toThrow('nEdges');
    expect(() => generate({ edges: 3 })).toThrow('no option "edges"');
  },
);

test("a buyer's table is 1 at the target, and falls by the stated penalties to 0", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 20 }), (seed, target) => {
      const { utilities } = targetQuantityScenario({ seed, target }).centre.ufun.definition;
      expect(utilities[target]).toBe(1);
      for (let total = 1; total <= 20; total++) {
        if (total === target) continue;
        const fall = utilities[total + Math.sign(target - total)] - utilities[total];
        expect(fall).toBeLessThanOrEqual(total < target ? 0.3 : 0.4);
        expect(fall).toBeGreaterThanOrEqual(utilities[total] === 0 ? 0 : 0.1);
      }
    }),
  );
});

test("a host's table has the evenings that its friends can fill", () => {
  const { utilities } = dinnersScenario({ nEdges: 2, nDays: 3 }).centre.ufun.definition;
  expect(Object.keys(utilities).sort()).toEqual(['0 0 1', '0 1 0', '0 1 1', '1 0 0', '1 0 1', '1 1 0']);
  expect(Math.max(...Object.values(utilities))).toBe(1);
});
