import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { paretoFrontier } from '../../index.ts';
import { additive } from '../../problems.fixtures.ts';
import { constantSumSizes } from './constant-sum.ts';
import { hasMoreShallowPoints } from './shallow-points.ts';

/** By issue, party and value. Tenths tie often, and other numbers do not. */
function drawTables({ seed, issues, isCoarse }, pointOf) {
  const rng = createRng(seed);
  const draw = () => (isCoarse ? rng.int(11) / 10 : rng.next());
  return Array.from({ length: issues }, () => {
    const points = Array.from({ length: 1 + rng.int(4) }, () => pointOf(draw));
    return points[0].map((_, party) => Float64Array.from(points, (point) => point[party]));
  });
}

/** A merge with a floor at its end, and the size of the frontier that it leads to. */
function mergeOf(tables, floor) {
  const parties = tables[0].map((_, party) => party);
  const rest = (at, party) => tables.slice(at + 1).reduce((sum, table) => sum + Math.max(...table[party]), 0);
  const merge = {
    tables,
    biases: parties.map(() => 0),
    floors: tables.map((_, at) => parties.map((party) => floor - rest(at, party) - 1e-9)),
    margins: parties.map(() => 1e-9),
  };
  const sides = parties.map((party) => ({ tables: tables.map((table) => [...table[party]]), reservedValue: floor }));
  return { merge, size: paretoFrontier(additive(sides)).length };
}

const anyShape = fc.record({ seed: fc.nat(), issues: fc.integer({ min: 1, max: 6 }), isCoarse: fc.boolean() });
const anyFloor = fc.constantFrom(-Infinity, 0, 1, 2);

test('no more shallow points are counted than the frontier has', () => {
  fc.assert(
    fc.property(anyShape, anyFloor, fc.integer({ min: 3, max: 5 }), (shape, floor, parties) => {
      const tables = drawTables(shape, (draw) => Array.from({ length: parties }, draw));
      const { merge, size } = mergeOf(tables, floor);
      expect(hasMoreShallowPoints(merge, shape.issues, size)).toBe(false);
      if (size > 0 && !shape.isCoarse && floor < 0)
        expect(hasMoreShallowPoints(merge, shape.issues, size / 2)).toBe(true);
    }),
    { numRuns: 40 },
  );
});

test('no more sums are counted than the frontier has, whether or not the game has a constant sum', () => {
  const anyGame = fc.constantFrom(
    (draw, x = draw()) => [x, 1 - x],
    (draw, x = draw()) => [x, 3 - 3 * x],
    (draw, x = draw(), y = draw()) => [x, y, 2 - x - y],
    (draw, x = draw()) => [x, 1 - x + draw() / 10],
  );
  fc.assert(
    fc.property(anyShape, anyFloor, anyGame, (shape, floor, pointOf) => {
      const { merge, size } = mergeOf(drawTables(shape, pointOf), floor);
      const sizes = [...constantSumSizes(merge, 1e6)];
      expect(sizes[shape.issues - 1] ?? 0).toBeLessThanOrEqual(size);
    }),
  );
});

test('most sums of a zero-sum game are counted', () => {
  const tables = drawTables({ seed: 1, issues: 8, isCoarse: false }, (draw, x = draw()) => [x, 1 - x]);
  const { merge, size } = mergeOf(tables, 3);
  expect([...constantSumSizes(merge, 1e6)].at(-1)).toBeGreaterThan(0.9 * size);
});

test('a frontier of six parties on 50 issues is refused', () => {
  const rng = createRng(6);
  const side = () => ({ tables: Array.from({ length: 50 }, () => Array.from({ length: 30 }, () => rng.next())) });
  expect(() => paretoFrontier(additive(Array.from({ length: 6 }, side)))).toThrow('5,000,000 sums for one issue');
});
