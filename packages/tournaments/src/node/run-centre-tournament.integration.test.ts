import { expect, test } from 'vitest';
import { scratchFolder } from '../../../scenarios/src/scenarios.fixtures.ts';
import { scenarios, scoresOf } from './run-centre-tournament.fixtures.ts';
import { runCentreTournament } from './run-centre-tournament.ts';

test('a module that takes its worker down forfeits, and the others fare as they would with a filler', async () => {
  const folder = scratchFolder({ 'quit.mjs': "export default { name: 'quit', create: () => process.exit(1) };" });
  const options = { scenarios: [scenarios[0]], fillers: ['linear'], nSteps: 20 };
  const result = await runCentreTournament({ ...options, strategies: ['boulware', `${folder}/quit.mjs`], workers: 1 });
  const sound = await runCentreTournament({ ...options, strategies: ['boulware', 'linear'], workers: 0 });
  expect(result.faults).toMatchObject([{ name: 'quit', cause: 'crash', count: 2 }]);
  expect([scoresOf(result, 'quit').score.mean, result.scenarios[0].isApproximate]).toEqual([0, true]);
  expect(scoresOf(result, 'boulware')).toEqual(scoresOf(sound, 'boulware'));
});
