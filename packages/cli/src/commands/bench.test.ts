import { readFileSync } from 'node:fs';
import { stopPrograms } from '@counteroffer/bridges';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { standIn } from '../../../bridges/src/platforms/negmas.fixtures.ts';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

const bench = (...args) => counteroffer('bench', '--queries', '5', '--time-limit', '0.2', ...args);
const FIRST = '(ufun) => ({ oneIn: () => ufun.space.at(0) })';

// Weighing takes most of the time, and is tested apart.
beforeAll(() => vi.stubGlobal('gc', () => {}));
afterAll(() => vi.unstubAllGlobals());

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
  [['--issues', '2,x'], '--issues'],
  [['--kinds', 'rugged'], '"hyperRectangles"'],
  [['--seeds', '1e9'], 'at most 1000'],
  [['--deals'], 'cannot be used with'],
  [['--inverters', 'sampling:'], 'option=value'],
  [['--inverters', 'negmas:a.B', '--python', '/no/such/python'], 'there is no such program'],
  [['nowhere'], 'nowhere'],
])('refuses %j in one line', async (args, cause) => {
  const { code, out, err } = await bench(...args);
  expect([code, out, err.split('\n')]).toEqual([1, '', [expect.stringContaining(cause), '']]);
});

test('draws a figure', async () => {
  const file = tempFile('figure.svg', '');
  const growth = tempFile('growth.svg', '');
  await bench('--issues', '1,2', '--inverters', 'halves', '--figure', file, '--growth-figure', growth);
  expect(readFileSync(growth, 'utf8')).toMatch(/^<svg.*>Issues<.*>halves</s);
  expect(readFileSync(file, 'utf8')).toMatch(/^<svg.*>halves</s);
});

test('shows the spread over seeds, and when each inverter is cheaper than the first', async () => {
  const run = (...args) =>
    bench('--sizes', '100', '--seed', '7', '--seeds', '2', '--inverters', 'halves,sampling:samples=50', ...args);
  expect((await run()).out).toMatch(
    /medians of 2 seeds\n.* First +100th +Cheaper than halves\nhalves .*\n {2}least .*\n {2}greatest .*\nsampling:samples=50 .*(always|never|queries)\n/,
  );
  const { seed, rows, breakEvens, spreads } = JSON.parse((await run('--json')).out);
  expect([seed, ...[rows, breakEvens].map((list) => list.map((it) => it.seed))]).toEqual([7, [7, 7, 8, 8], [7, 8]]);
  expect(spreads[0]).toMatchObject({ inverter: 'halves', figures: { answered: { min: 1, median: 1, max: 1 } } });
});

test('compares deals, also with an inverter of NegMAS', async () => {
  vi.stubEnv(
    'PYTHONPATH',
    standIn(`class Silent:\n    __init__ = one_in = lambda self, given, normalized=None: None`).file(''),
  );
  onTestFinished(() => [vi.unstubAllEnvs(), stopPrograms()]);
  const { out } = await counteroffer(
    'bench',
    '--sizes',
    '10',
    '--steps',
    '5',
    '--inverters',
    'invert,negmas:mine.Silent',
  );
  expect(out).toMatch(/Same deals +Offer gap\ninvert .* 100% +0\nnegmas:Silent .* \d\.\de-\d\n$/);
});
