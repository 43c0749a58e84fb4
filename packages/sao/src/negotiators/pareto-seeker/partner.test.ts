import { createRng } from '@counteroffer/core';
import { invert } from '@counteroffer/preferences';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { candidatesOf } from '../../components/planning/candidates.ts';
import { modelAccuracy } from '../../index.ts';
import { opposed } from '../rivals.fixtures.ts';
import { GrowingCholesky } from './cholesky.ts';
import { PartnerModel } from './partner.ts';

const [own, theirs] = opposed(5, 5);
const candidates = candidatesOf(own);

/** The fit to 40 offers, made up to a progress of 0.8, each the worst that leaves the partner `utilityAt` that time. */
function fitTo(utilityAt) {
  const model = new PartnerModel(candidates.levels);
  for (let turn = 1; turn <= 40; turn++) {
    model.learn(candidates.describe(invert(theirs).worstIn([utilityAt(turn / 50), 1])), turn / 50);
  }
  return model.fit();
}

describe.each([0.25, 1, 4])('from a partner that concedes as t^%f', (exponent) => {
  const fit = fitTo((t) => 1 - 0.6 * t ** exponent);
  const loss = (outcome) => fit.loss(candidates.describe(outcome));

  test('it learns the order of outcomes', () => {
    const { spearman } = modelAccuracy({ observe() {}, evaluate: (outcome) => -loss(outcome) }, theirs);
    expect(spearman).toBeGreaterThan(0.85);
  });

  test('it learns the shape of the curve', () => {
    const learnt = Math.log2(fit.concession(1) / fit.concession(0.5));
    expect(Math.abs(Math.log2(learnt / exponent))).toBeLessThanOrEqual(1);
  });

  test('it foresees what will be acceptable at the deadline', () => {
    const outcomes = [...own.space];
    const right = outcomes.filter((it) => loss(it) <= fit.concession(1) === theirs.evaluate(it) >= 0.4);
    expect(right.length / outcomes.length).toBeGreaterThan(0.7);
  });
});

test('it expects nothing of a partner that never moves', () => {
  expect(fitTo(() => 1).concession(1)).toBeCloseTo(0, 2);
});

test('a factor that grew row by row solves its matrix', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 12 }), fc.nat(), (size, seed) => {
      const rng = createRng(seed);
      const vector = () => Array.from({ length: size }, () => rng.normal());
      const dot = (a, b) => a.reduce((sum, entry, at) => sum + entry * b[at], 0);
      const points = Array.from({ length: size }, vector);
      const matrix = points.map((a, row) => points.map((b, column) => dot(a, b) + (row === column ? 0.1 : 0)));
      const wanted = vector();

      const factor = new GrowingCholesky();
      const whitened = [];
      for (const [at, row] of matrix.entries()) {
        factor.grow(row.slice(0, at + 1));
        factor.extend(whitened, dot(row, wanted));
      }
      expect(factor.solve(whitened)).toEqual(wanted.map((entry) => expect.closeTo(entry, 8)));
    }),
  );
});
