import { expect, test } from 'vitest';
import { readScenario } from '../browser.ts';
import {
  GENIUS_DOMAIN,
  GENIUS_PROFILE,
  GENIUSWEB_PROFILE,
  NEGMAS_PROFILE,
  NEGOLOG_PROFILE,
  OWN_FILE,
  SAMPLES,
  UTILITIES,
  utilitiesOf,
} from '../samples.fixtures.ts';
import { readFolder } from '../scenarios.fixtures.ts';

const namesOf = ({ profiles }) => profiles.map(({ name }) => name);
const genius = (...names) => ({
  'bar.xml': GENIUS_DOMAIN,
  ...Object.fromEntries(names.map((name) => [`${name}.xml`, GENIUS_PROFILE])),
});

test.each([GENIUS_PROFILE, GENIUSWEB_PROFILE, NEGOLOG_PROFILE, OWN_FILE])(
  'reads text that stands alone, %#',
  async (text) => {
    expect(utilitiesOf(await readScenario(text)).sort()).toEqual(UTILITIES.toSorted());
  },
);

test("reads a browser's files", async () => {
  const files = Object.entries(SAMPLES.negmas).map(([name, text]) => new File([text], name));
  const scenario = await readScenario(files, { name: 'dropped' });
  expect([scenario.name, utilitiesOf(scenario)]).toEqual(['dropped', UTILITIES]);
});

test('orders profiles by code point, unless they are chosen', async () => {
  const files = genius('p2', '😀', 'p10', 'Z', '\uff21', 'p1');
  expect(namesOf(await readFolder(files))).toEqual(['Z', 'p1', 'p10', 'p2', '\uff21', '😀']);
  expect(namesOf(await readFolder(files, { profiles: ['p2', 'Z.xml', 'p2'] }))).toEqual(['p2', 'Z', 'p2']);
  expect(namesOf(await readScenario(OWN_FILE, { profiles: ['guest', 'guest'] }))).toEqual(['guest', 'guest']);
});

test('a broken profile that leaves too few stops the folder, unless it is left out', async () => {
  const files = { ...genius('a'), 'b.xml': '<utility_sp' };
  await expect(readFolder(files)).rejects.toThrow('b.xml, line 1: the file is cut off');
  expect(namesOf(await readFolder(files, { profiles: ['a'] }))).toEqual(['a']);
});

test('two formats need a choice', async () => {
  const twoFormats = { ...genius('a'), ...SAMPLES.negmas };
  await expect(readFolder(twoFormats)).rejects.toThrow(/several formats: genius \(.*\) and negmas/);
  expect(namesOf(await readFolder(twoFormats, { format: 'negmas' }))).toEqual(['guest']);
  expect(namesOf(await readFolder(twoFormats, { profiles: ['a'] }))).toEqual(['a']);
});

test.each([
  [{}, {}, 'holds no domain or profile in any of the formats'],
  [genius('a'), { format: 'negolog' }, 'holds no domain or profile in the negolog format'],
  [{ 'b.yaml': 'issues: [' }, {}, 'b.yaml, line 1: this is not YAML'],
  [genius(), {}, 'holds a domain, but no profile'],
  [{ 'a.yml': NEGMAS_PROFILE }, {}, '"a.yml" is a NegMAS profile without its domain'],
  [genius('a'), { profiles: ['b'] }, 'There is no profile "b". The profiles are "a.xml".'],
  [SAMPLES.counteroffer, { profiles: ['b'] }, 'There is no profile "b". The profiles are "guest".'],
  [genius('a'), { profiles: 'a' }, 'profiles must be an array of names'],
  [{ 'a.xml': 7 }, {}, 'a file must be a File, or { name, content }'],
])('says what is wrong, %#', async (files, options, message) => {
  await expect(readFolder(files, options)).rejects.toThrow(message);
});
