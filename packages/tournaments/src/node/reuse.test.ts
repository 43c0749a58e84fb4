import { appendFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { micro } from '@counteroffer/sao';
import { randomScenario } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { countFound, gamesIn, playSmall, smallScenarios, strategyModule, tempFolder } from '../runs.fixtures.ts';
import { loadTournament } from './read-results.ts';

const field = { opponents: ['random', 'linear'], fieldGames: true };

test("the next entrant gets the field's games, and the last one's results are kept", async () => {
  const [out, fresh] = [tempFolder(), tempFolder()];
  const first = await playSmall({ ...field, strategies: ['tough'], out });
  expect(await countFound({ ...field, strategies: ['micro', 'conceder'], out })).toBe(8);

  await playSmall({ ...field, strategies: ['micro', 'conceder'], out: fresh });
  expect(await gamesIn(out)).toEqual(await gamesIn(fresh));
  expect(await loadTournament(path.join(out, 'earlier', 'games-1.jsonl'))).toEqual(first);
});

test('games are found in any earlier run, and the same run just resumes', async () => {
  const out = tempFolder();
  await playSmall({ ...field, strategies: ['tough'], out });
  await playSmall({ ...field, fieldGames: false, strategies: ['micro'], out });
  expect(await countFound({ ...field, strategies: ['micro', 'tough'], out })).toBe(24);
  expect(await countFound({ ...field, strategies: ['micro', 'tough'], out })).toBe(24);
  expect(readdirSync(path.join(out, 'earlier'))).toHaveLength(2);
});

test('an edited entrant plays again, and so does an object, which may have been edited', async () => {
  const [out, mine] = [tempFolder(), strategyModule('mine', '')];
  await playSmall({ ...field, strategies: [mine], out });
  appendFileSync(mine, '\n// edited');
  expect(await countFound({ ...field, strategies: [mine], out })).toBe(8);

  await playSmall({ ...field, strategies: [micro()], out });
  expect(await countFound({ ...field, strategies: [micro()], out })).toBe(8);
});

test.each([
  [{ nSteps: 13 }, /nSteps was 12, and is now 13/],
  [{ seed: 1 }, /seed was/],
  [{ opponents: ['random'] }, /was \["random", "linear"\], and is now \["random"\]/],
  [{ memory: true }, /other settings/],
])('with %j, the folder is refused and left as it is', async (change, message) => {
  const out = tempFolder();
  await playSmall({ ...field, strategies: ['tough'], out });
  await expect(playSmall({ ...field, strategies: ['micro'], out, ...change })).rejects.toThrow(message);
  expect(readdirSync(out)).toEqual(['games.jsonl']);
});

test('of another run, just the games with the same players, scenario and repetition are reused', async () => {
  const [source, mine] = [tempFolder(), strategyModule('mine', '')];
  await playSmall({ strategies: ['random', mine, 'linear'], repetitions: 2, out: source });
  appendFileSync(mine, '\n// edited');
  const scenarios = [{ ...randomScenario({ seed: 3 }), name: smallScenarios[0].name }, smallScenarios[1]];
  const options = { strategies: ['linear', 'tough', mine, 'random'], scenarios, repetitions: 3 };

  expect(await countFound({ ...options, reuse: [source] })).toBe(4 * 2);
  expect(await playSmall({ ...options, reuse: [source] })).toEqual(await playSmall(options));
});

test('a game is played again if its offers are wanted, and were not kept', async () => {
  const [source, strategies] = [tempFolder(), ['random', 'linear']];
  await playSmall({ strategies, out: source });
  const keepOffers = { players: ['random'] };
  expect(await countFound({ strategies, keepOffers, reuse: [source], out: tempFolder() })).toBe(2);
});

test.each([
  [{ normalize: true }, /Cannot reuse .* normalize was false/],
  [{ timeLimit: 5 }, /timeLimit was not set, and is now 5/],
  [{ memory: true }, /none can be reused/],
])('with %j, there is nothing to reuse', async (change, message) => {
  const source = tempFolder();
  await playSmall({ strategies: ['tough'], out: source });
  await expect(playSmall({ strategies: ['tough'], reuse: [source], ...change })).rejects.toThrow(message);
});
