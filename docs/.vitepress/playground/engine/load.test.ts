import { expect, test } from 'vitest';
import { fileNamed, setupWith } from '../setups.fixtures.ts';
import { load } from './load.ts';
import { play } from './play.ts';

function withOneProfile(name) {
  const data = JSON.parse(fileNamed(name).text);
  return { name, text: JSON.stringify({ ...data, profiles: data.profiles.slice(0, 1) }) };
}

test('one scenario leaves no choice, and its recipe names no domain', async () => {
  const { domains, recipe } = await load({ kind: 'files', files: [fileNamed('a.json')] });
  expect([domains, recipe.options]).toEqual([[], {}]);
});

test('among several, the first that can be played is taken, unless another is named', async () => {
  const source = { kind: 'files', files: [fileNamed('c.json'), fileNamed('b.json'), withOneProfile('a.json')] };
  expect(await load(source)).toMatchObject({ domains: ['a.json', 'b.json', 'c.json'], scenario: { name: 'b.json' } });
  expect((await load({ ...source, domain: 'c.json' })).scenario.name).toBe('c.json');
});

test("if none can be played, the error is the first one's", async () => {
  const source = { kind: 'files', files: ['b.json', 'a.json'].map(withOneProfile) };
  await expect(play(setupWith({ source }))).rejects.toThrow('"a.json" has 1 profile');
});
