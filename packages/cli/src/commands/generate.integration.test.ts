import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { listScenarios, scenarioToData } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { counteroffer, scratchFolder } from '../command-line.fixtures.ts';

const SMALL = ['random:issues=3,4', 'league2024:outcomes=30', 'itemDivision'];
const listed = async (source) => (await listScenarios(source)).scenarios;
const utilitiesOf = ({ space, profiles }) => profiles.flatMap(({ ufun }) => [...ufun.evaluateAll([...space])]);
const play = (...args) =>
  counteroffer('tournament', ...args, ...'--strategies boulware,micro --steps 20 --workers 0 --json'.split(' '));

test.each(SMALL)('writes the scenarios that generated:%s gives', async (generator) => {
  const folder = scratchFolder()('new', 'folder');
  const { out } = await counteroffer('generate', generator, folder, '--count', '11', '--seed', '3', '--json');
  const expected = await listed(`generated:${generator}:count=11:seed=3`);
  expect((await listed(folder)).map((it) => scenarioToData(it))).toEqual(expected.map((it) => scenarioToData(it)));
  const report = JSON.parse(out);
  expect(report).toMatchObject({ version: 1, generator: generator.split(':')[0], seed: 3, format: 'counteroffer' });
  expect(report.scenarios.map(({ name, files }) => [name, files.map(existsSync)])).toEqual(
    expected.map(({ name }) => [name, [true]]),
  );
});

test.each([
  ...SMALL.map((generator) => [generator, 'negmas', '']),
  [SMALL[0], 'genius', ''],
  [SMALL[1], 'genius', ''],
  [SMALL[2], 'genius', '--normalize'],
  [SMALL[0], 'geniusweb', ''],
  [SMALL[1], 'geniusweb', '--drop=reservedValue'],
  [SMALL[2], 'geniusweb', '--normalize'],
])('writes %s for %s %s', async (generator, format, flag) => {
  const folder = scratchFolder()();
  const flags = ['--count', '6', '--to', format, flag].filter(Boolean);
  expect(await counteroffer('generate', generator, folder, ...flags)).toMatchObject({ code: 0, err: '' });
  const [read, expected] = [await listed(folder), await listed(`generated:${generator}:count=6`)];
  expect(read.map(({ name }) => name)).toEqual(expected.map(({ name }) => name));
  const scale = flag === '--normalize' ? 10 : 1;
  expect(read.flatMap(utilitiesOf)).toEqual(expected.flatMap(utilitiesOf).map((it) => expect.closeTo(it / scale, 9)));
});

test('writes nothing if a file exists, unless told to, and says what else is there', async () => {
  const at = scratchFolder({ 'random-0-0002.yaml': 'mine', 'other.yaml': '' });
  const refused = await counteroffer('generate', 'random', at(), '--count', '3');
  expect(refused).toMatchObject({ code: 1, err: expect.stringContaining('already holds "random-0-0002.yaml"') });
  expect([readdirSync(at()).length, readFileSync(at('random-0-0002.yaml'), 'utf8')]).toEqual([2, 'mine']);
  const { out, err } = await counteroffer('generate', 'generated:random:count=3', at(), '--overwrite');
  expect(out).toBe(`Wrote 3 scenarios, random-0-0001.yaml to random-0-0003.yaml, in ${at()}\n`);
  expect(err).toContain('also holds "other.yaml".');
  expect(readFileSync(at('random-0-0002.yaml'), 'utf8')).toContain('name: random-0-0002');
});

test.each([
  ['league2024 --to geniusweb', '--drop reservedValue'],
  ['itemDivision --to genius', '--normalize'],
  ['random:count=2 --count 3', 'the option count is set twice'],
  ['random --drop weights', 'What to drop must be one of'],
  ['random:conflict=2', 'conflict must be'],
])('refuses %s, and writes nothing', async (line, message) => {
  const folder = scratchFolder()('new');
  const { code, err } = await counteroffer('generate', ...line.split(' '), folder);
  expect([code, err, existsSync(folder)]).toEqual([1, expect.stringContaining(message), false]);
});

test('a tournament with no files is that of the files, resumes from either, and replays', async () => {
  const at = scratchFolder();
  const text = 'generated:league2024:outcomes=30:seed=3';
  await counteroffer('generate', text, at('files'), '--count', '3');
  const first = await play(`${text}:count=3`, '--out', at('results'));
  expect(first).toMatchObject({ code: 0, err: expect.not.stringContaining('The parties are') });
  expect(JSON.parse((await play(at('files'))).out).ranking).toEqual(JSON.parse(first.out).ranking);
  for (const source of [`${text}:count=3`, at('files')]) {
    expect((await play(source, '--out', at('results'))).err).toContain('Resuming: 12 of 12 games are done.');
  }
  const changed = await play('generated:league2024:outcomes=31:seed=3:count=3', '--out', at('results'));
  expect(changed.code).toBe(1);
  for (const source of [`${text}:count=3`, `${text}:first=2`]) {
    const { out } = await counteroffer('replay', at('results'), source, '--game', '5', '--workers', '0');
    expect(out).toMatch(/^league2024-3-0002.*played again, to the same end/s);
  }
});

test('run, analyze, convert, bench and list take a generated scenario', async () => {
  const at = scratchFolder();
  const text = 'generated:itemDivision:first=4';
  await counteroffer('convert', text, at('one.yaml'));
  const [ran, fromFile] = [await counteroffer('run', text), await counteroffer('run', at('one.yaml'))];
  expect(ran).toEqual({ ...fromFile, code: 0 });
  writeFileSync(at('run.json'), (await counteroffer('run', text, '--json')).out);
  for (const args of [
    ['analyze', '--result', at('run.json')],
    ['list'],
    ['bench', '--inverters=presorting', '--queries=1', '--time-limit=0.01', '--csv'],
  ]) {
    expect(await counteroffer(...args, text)).toMatchObject({ code: 0, out: expect.stringContaining('0-0004') });
  }
});
