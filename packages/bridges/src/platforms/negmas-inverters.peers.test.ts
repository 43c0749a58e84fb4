import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { benchmarkInverters, randomUfun, withPrivateConstraint } from '@counteroffer/preferences';
import { benchmarkInverterDeals } from '@counteroffer/sao';
import { afterAll, describe, expect, test } from 'vitest';
import { foreignInverter, stopPrograms } from '../index.ts';
import { env, NEGMAS_PATH, python } from './negmas-peers.fixtures.ts';

const inverter = (name, options) =>
  foreignInverter(`negmas:negmas.preferences.${name}InverseUtilityFunction`, { python, env, options });
const run = (mine, options) => benchmarkInverters({ inverters: { mine }, queries: 20, width: 0.05, ...options });

afterAll(() => stopPrograms());

describe.skipIf(!NEGMAS_PATH)("NegMAS's inverters", () => {
  test('its brute force agrees with our marking on additive, nonlinear and constrained ufuns', () => {
    const ufun = randomUfun(outcomeSpace({ a: integer(0, 20), b: categorical(['x', 'y', 'z']) }));
    const profiles = [{ name: 'p', ufun: withPrivateConstraint(ufun, { bounds: { a: { max: 12 } } }) }];
    const problems = {
      scenarios: [{ name: 's', profiles }],
      sizes: [1000],
      kinds: ['linearAdditive', 'hyperRectangles'],
    };
    const rows = run(inverter('BruteForce'), { ...problems, placements: ['outcomes'] });
    expect(rows).toMatchObject(Array(3).fill({ error: null, mistakes: [], answered: 1, maxError: 0 }));
  });

  test.each(['Presorting', 'Sampling', 'BIDS', 'MCTS', 'AttributePlanning', 'Adaptive'])('%s is measured', (name) => {
    const [row] = run(inverter(name), { sizes: [1000], placements: ['outcomes'] });
    expect(row).toMatchObject({ error: null, bytes: null });
    expect(row.firstAnswerSeconds).toBeGreaterThan(0);
    expect(row.inRange).toBeGreaterThan(0);
  });

  test('BIDS takes its options, in a space too large to list', () => {
    const [coarse, fine] = [1, 3].map(
      (precision) => run(inverter('BIDS', { precision }), { issues: [12], width: 0.01 })[0],
    );
    expect(fine.answered).toBeGreaterThan(coarse.answered);
  });

  test('a Boulware party strikes the same deals with an exact one', () => {
    const rows = benchmarkInverterDeals({ inverters: { mine: inverter('BruteForce') }, sizes: [100], nSteps: 20 });
    expect(rows).toMatchObject([{ error: null, sameDeals: 1 }]);
  });
});
