import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { playSmall, smallScenarios, tempFolder } from '../runs.fixtures.ts';
import { tune } from '../tuning/tune.ts';
import { played, texts } from './named-players.fixtures.ts';
import { replayGame } from './replay.ts';

test('the text is stored, so a game replays and other options under the same name are noticed', async () => {
  const { out } = await played({ strategies: texts });
  const { differences } = await replayGame(out, { game: 1, scenarios: smallScenarios, workers: 0 });
  expect(differences).toEqual([]);
  const strategies = ['timeBased:curve=3:name=patient', texts[1]];
  await expect(playSmall({ out, strategies })).rejects.toThrow('"patient" has changed');
});

test('a module that takes its name from an option is known by that alone, and its other options are noticed', async () => {
  const file = join(tempFolder(), 'mine.mjs');
  const create = "({ space }) => ({ propose: () => space.at(0), respond: () => 'reject' })";
  writeFileSync(file, `export default ({ name = 'mine' }) => ({ name, create: ${create} });`);
  const { out, games } = await played({ strategies: [`${file}:e=1:name=Bob`, `${file}:e=2`], workers: 0 });
  expect(new Set(games.flatMap(({ players }) => players))).toEqual(new Set(['Bob', 'mine:e=2']));
  const strategies = [`${file}:e=3:name=Bob`, `${file}:e=2`];
  await expect(playSmall({ out, strategies, workers: 0 })).rejects.toThrow('"Bob" has changed');
});

test('tuning refuses a name, which all candidates would share', async () => {
  const options = { strategy: texts[0], vary: { curve: [1, 2] }, opponents: ['tough'], scenarios: smallScenarios };
  await expect(tune(options)).rejects.toThrow('Leave the name out');
});
