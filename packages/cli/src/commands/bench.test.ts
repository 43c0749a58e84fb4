import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

const bench = (...args) => counteroffer('bench', '--queries', '5', '--time-limit', '0.2', ...args);
const FIRST = '(ufun) => ({ oneIn: () => ufun.space.at(0) })';

test('prints a table for each problem, what was refused, and progress apart from both', async () => {
  const { code, out, err } = await bench('--sizes', '1e3,10^20', '--inverters', 'presorting,sampling');
  expect(code).toBe(0);
  expect(out).toMatch(/^random 1e3: 1,000 outcomes\nInverter +Set-up.*\npresorting .*100% +100% +0 +0 /);
  expect(out).toMatch(/random 1e20.*\n.*\nsampling .*\nNot measured: presorting: .*dynamicProgrammingInverter/);
  expect(err).toContain('3/4 sampling on random 1e20\n');
});

test("measures a user's module on each profile of a scenario", async () => {
  const mine = tempFile('mine.mjs', `export default ${FIRST};`);
  const { out } = await bench('docs/examples/job-offer', '--inverters', `${mine},invert`, '--json');
  expect(JSON.parse(out).rows.map(({ problem, inverter, inRange }) => [problem, inverter, inRange === 1])).toEqual([
    ['job-offer/candidate', 'mine', false],
    ['job-offer/candidate', 'invert', true],
    ['job-offer/employer', 'mine', false],
    ['job-offer/employer', 'invert', true],
  ]);
});

test("shows an inverter's mistakes in the table, in JSON and in CSV", async () => {
  const source = "(ufun) => ({ oneIn: () => null, worstIn() { throw new Error('tired'); } })";
  const run = (...args) => bench('--sizes', '1e4', '--width', '0.5', '--inverters', lazy, ...args);
  const lazy = tempFile('lazy.mjs', `export default ${source};`);
  const mistakes = 'oneIn: 5 of 5 missed; worstIn: 5 of 5 thrown';
  expect((await run()).out).toMatch(new RegExp(`\\nlazy .* 0% .*\\nMistakes of lazy: ${mistakes} \\(tired\\)\\n$`));
  expect((await run('--csv')).out).toContain(`,0,,1,1,,tired,${mistakes},`);
  expect(JSON.parse((await run('--json')).out).rows[0].mistakes[1]).toEqual({
    query: 'worstIn',
    kind: 'thrown',
    count: 5,
    asked: 5,
  });
});

test('keeps a name from running as a formula in CSV', async () => {
  const { out } = await bench(
    '--sizes',
    '10',
    '--csv',
    '--inverters',
    tempFile('=1+1.mjs', `export default ${FIRST};`),
  );
  expect(out).toMatch(/^problem,outcomes,inverter,setupSeconds,.*\nrandom 1e1,10,'=1\+1,/);
});

test.each([
  ['export const a = 1, b = 2;', '', 'Its exports are a, b'],
  ['export const a = 1, b = 2;', '#b', 'must be a function, but is 2'],
  ['throw new Error("no licence");', '', 'no licence'],
])('explains what is wrong with the module `%s`', async (source, suffix, cause) => {
  const { code, err } = await bench('--inverters', tempFile('mine.mjs', source) + suffix);
  expect([code, err]).toEqual([1, expect.stringContaining(cause)]);
});

test.each([
  [['--inverters', 'presort'], 'There is no inverter "presort"'],
  [['--inverters', './missing.js'], 'does not exist'],
  [['--sizes', 'many'], '--sizes'],
  [['--width', '2'], 'width must be'],
  [['--json', '--csv'], 'cannot be used with'],
  [['nowhere'], 'nowhere'],
])('refuses %j in one line', async (args, cause) => {
  const { code, out, err } = await bench(...args);
  expect([code, out, err.split('\n')]).toEqual([1, '', [expect.stringContaining(cause), '']]);
});

test('draws a figure', async () => {
  const file = tempFile('figure.svg', '');
  await bench('--sizes', '100', '--inverters', 'halves', '--figure', file);
  expect(readFileSync(file, 'utf8')).toMatch(/^<svg.*>halves</s);
});
