import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { invert, randomUfunPair, samplingInverter, withInverter } from '@counteroffer/preferences';
import { editScenario, scenarioToData, tabulateScenario, writeScenario } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { tempFiles } from '../files.fixtures.ts';
import { runTournament } from '../index.ts';

const space = outcomeSpace({ a: integer(0, 9), b: integer(0, 9) });
const ufuns = randomUfunPair(space, { seed: 1 });

function scenarioWith(samples) {
  const factory = samples ? (ufun) => samplingInverter(ufun, { samples }) : null;
  const profiles = ufuns.map((ufun, at) => ({ name: `p${at}`, file: '', ufun: withInverter(ufun, factory) }));
  return { name: 'deal', space, profiles };
}

const play = (samples, options) =>
  runTournament({ strategies: ['boulware', 'linear'], scenarios: [scenarioWith(samples)], nSteps: 20, ...options });

test('a file refuses an attached inverter, and tabulating keeps it', async () => {
  const scenario = scenarioWith(3);
  const message = 'cannot express an attached inverter. Take it off with withInverter(ufun, null).';
  expect(() => scenarioToData(scenario)).toThrow(message);
  expect(() => editScenario(scenario, () => {})).toThrow(message);
  await expect(writeScenario(scenario, { format: 'negmas', drop: ['cap'] })).rejects.toThrow(message);
  expect(invert(tabulateScenario(scenario).profiles[0].ufun).name).toBe('sampling');
});

test('a tournament plays with it, and refuses workers, to which it cannot go', async () => {
  const [attached, plain] = [await play(3, { normalize: true }), await play(0, { normalize: true, workers: 0 })];
  expect(attached.ranking).not.toEqual(plain.ranking);
  await expect(play(3, { workers: 1 })).rejects.toThrow('attached inverter');
});

test("a tournament's folder is not resumed with another inverter", async () => {
  const out = tempFiles({})('results');
  const { ranking } = await play(3, { out });
  expect((await play(3, { out })).ranking).toEqual(ranking);
  await expect(play(30, { out })).rejects.toThrow('"deal"');
  await expect(play(0, { out, workers: 0 })).rejects.toThrow('"deal"');
});
