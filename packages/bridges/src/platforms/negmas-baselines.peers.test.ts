import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { createRng } from '@counteroffer/core';
import { attributePlanningInverter, bidsInverter } from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { additiveOf } from '../../../preferences/src/inverters/inverters.fixtures.ts';
import { env, NEGMAS_PATH, python } from './negmas-peers.fixtures.ts';

const SCRIPT = path.join(import.meta.dirname, '../../peers/negmas/closest.py');
const [ISSUES, VALUES, TARGETS] = [[3, 6, 12, 50], 10, 500];

/** Utilities that run from 0 to 1, and targets placed evenly at random between. */
function problemOf(issues) {
  const rng = createRng(issues);
  const weights = Array.from({ length: issues }, () => rng.uniform(0.2, 1));
  const total = weights.reduce((sum, weight) => sum + weight);
  const shares = () => rng.shuffle([0, 1, ...Array.from({ length: VALUES - 2 }, () => rng.next())]);
  const scores = weights.map((weight) => shares().map((share) => (share * weight) / total));
  return { scores, targets: Array.from({ length: TARGETS }, () => rng.next()) };
}

describe.skipIf(!NEGMAS_PATH).each([
  ['BIDSInverseUtilityFunction', bidsInverter, [0.0016, 0.0003, 0.0003, 0.0003]],
  ['AttributePlanningInverseUtilityFunction', attributePlanningInverter, [0.0309, 0.0305, 0.0209, 0.0092]],
])("NegMAS's %s", (inverter, factory, meanErrors) => {
  test('gives the same outcomes as ours, with the errors that the manual states', () => {
    const problems = ISSUES.map(problemOf);
    const input = JSON.stringify({ inverter, problems });
    const output = execFileSync(python, [SCRIPT], { input, env: { ...process.env, ...env }, encoding: 'utf8' });
    const theirs = JSON.parse(output.trim().split('\n').at(-1));
    for (const [at, { scores, targets }] of problems.entries()) {
      const ufun = additiveOf(scores);
      const own = factory(ufun);
      const ours = targets.map((target) => own.closest(target));
      expect(ours.map(Object.values)).toEqual(theirs[at]);
      const misses = ours.map((outcome, place) => Math.abs(ufun.evaluate(outcome) - targets[place]));
      expect(misses.reduce((sum, miss) => sum + miss) / TARGETS).toBeCloseTo(meanErrors[at], 4);
    }
  });
});
