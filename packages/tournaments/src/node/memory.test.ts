import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { defineStrategy } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { gamesIn, playSmall, smallScenarios, tempFolder } from '../runs.fixtures.ts';
import { EVERYONE, league, learner, metIn } from './memory.fixtures.ts';

/** Takes games out of a finished run's results, by number. */
function dropGames(out, ...games) {
  const file = path.join(out, 'games.jsonl');
  const lines = readFileSync(file, 'utf8').split('\n');
  writeFileSync(file, lines.filter((_, at) => !games.includes(at - 1)).join('\n'));
}

test('a folder lasts across games, in the order of their numbers, with or without out', async () => {
  const out = tempFolder();
  const result = await league(learner(), { out });
  expect(metIn(out)).toEqual(EVERYONE);
  const { space } = smallScenarios[0];
  expect((await gamesIn(out))[0].details.agreement).toEqual(space.at(1));
  expect(await league(learner())).toEqual(result);
});

test('a run that is stopped, between games or in one, resumes to the same end', async () => {
  const [out, entrant, stop] = [tempFolder(), learner(), new AbortController()];
  const onProgress = ({ done }) => done === 3 && stop.abort(new Error('stopped'));
  await expect(league(entrant, { out, onProgress, signal: stop.signal })).rejects.toThrow('stopped');
  await league(entrant, { out });
  dropGames(out, 7);
  expect(await league(entrant, { out })).toEqual(await league(entrant));
  expect(metIn(out)).toEqual(EVERYONE);
});

test.each([
  ['a game in the middle is gone', (out) => dropGames(out, 2)],
  ['the last two games are gone', (out) => dropGames(out, 6, 7)],
  ['the memory is gone', (out) => [dropGames(out, 7), rmSync(path.join(out, 'memory'), { recursive: true })]],
])('resuming is refused if %s', async (_, damage) => {
  const [out, entrant] = [tempFolder(), learner()];
  await league(entrant, { out });
  damage(out);
  await expect(league(entrant, { out })).rejects.toThrow(/those are not the games in the results file/);
});

test.each([
  [{}, null, false],
  [{ showNames: true }, ['spy', 'timeBased:curve=2'], false],
  [{ memory: true }, ['spy', 'timeBased:curve=2'], true],
  [{ memory: true, showNames: false }, null, true],
])('with %j, a party is told the names %j', async (options, names, hasFolder) => {
  const told = [];
  const spy = defineStrategy('spy', ({ partyNames = null, storage }) => {
    told.push({ partyNames, storage, hasFolder: storage !== undefined && existsSync(storage) });
    return { propose: () => 'end', respond: () => 'end' };
  });
  await playSmall({ strategies: [spy], opponents: ['timeBased:curve=2'], ...options });
  expect(told[0]).toMatchObject({ partyNames: names, hasFolder });
  if (hasFolder) expect(existsSync(told[0].storage)).toBe(false);
});

test('Redis is refused', async () => {
  await expect(league('tough', { redis: 'redis://127.0.0.1:1', workers: undefined })).rejects.toThrow(
    /Redis cannot share/,
  );
});
