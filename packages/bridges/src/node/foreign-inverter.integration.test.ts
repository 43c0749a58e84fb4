import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createRng } from '@counteroffer/core';
import { benchmarkInverters, expDiscounted } from '@counteroffer/preferences';
import { benchmarkInverterDeals } from '@counteroffer/sao';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { foreignInverter, stopPrograms } from '../index.ts';
import { INVERTERS, standInFiles } from '../platforms/negmas.fixtures.ts';
import { buying, selling } from '../programs.fixtures.ts';

// One folder for all tests, so that they share a process.
const cwd = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
mkdirSync(path.join(cwd, 'negmas'));
for (const [name, content] of Object.entries(standInFiles(INVERTERS))) writeFileSync(path.join(cwd, name), content);
const where = { cwd, python: process.env.PYTHON };
const inverter = (name, options) => foreignInverter(`negmas:mine.${name}`, { ...where, ...options });
const scenarios = [
  { name: 's', profiles: Object.entries({ selling, buying }).map(([name, ufun]) => ({ name, ufun })) },
];
const rowOf = (mine, options) =>
  benchmarkInverters({
    inverters: { mine },
    scenarios: [{ name: 's', profiles: [scenarios[0].profiles[0]] }],
    queries: 10,
    width: 0.25,
    ...options,
  })[0];

function isRunning(pid) {
  const { stdout } = spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' });
  return /^[^Z]/.test(stdout.trim());
}

beforeAll(() => vi.stubGlobal('gc', () => {}));
afterAll(() => {
  vi.unstubAllGlobals();
  stopPrograms();
  rmSync(cwd, { recursive: true });
});

test('answers at once, in raw utilities, without its fallbacks, and with draws that follow from the stream', () => {
  const built = inverter('Scan')(expDiscounted(selling, { discount: 0.5 }));
  expect([built.worstIn([2.5, Infinity]), built.oneIn([2.2, 2.4]), built.best()]).toEqual([
    { price: 3 },
    null,
    { price: 10 },
  ]);
  expect(built.allIn([1, 2])).toEqual([{ price: 1 }, { price: 2 }]);
  const draws = (rng) => Array.from({ length: 8 }, () => built.oneIn([0, 10], { rng }).price);
  expect(draws(createRng(1))).toEqual(draws(createRng(1)));
  expect(draws(createRng(1))).not.toEqual(draws(createRng(2)));
  expect(built.bestIn).toBeUndefined();
});

test('is judged like any other, with its options', () => {
  const exact = { answered: 1, meanError: 0, mistakes: [], bytes: null, error: null };
  expect(rowOf(inverter('Scan'))).toMatchObject({ ...exact, allInSeconds: expect.any(Number) });
  const high = inverter('Scan:above=4');
  expect(high.name).toBe('negmas:Scan:above=4');
  expect(rowOf(high).mistakes.map(({ kind }) => kind)).toContain('outOfRange');
  const { mistakes, error } = rowOf(inverter('Faulty'));
  expect(mistakes.map(({ query, kind }) => `${query} ${kind}`)).toEqual([
    'oneIn invalid',
    'worstIn thrown',
    'best invalid',
    'allIn invalid',
  ]);
  expect(error).toMatch(/^ZeroDivisionError.*mine\.py, line \d+/);
});

test("is charged what Python's clock says, and nothing for the pipe", () => {
  const row = rowOf(inverter('Clocked', { env: { OWN_PROCESS: '1' } }), { timeLimit: 2 ** 10, queries: 2 });
  expect(row).toMatchObject({
    setupSeconds: 8,
    querySeconds: 0.25,
    firstAnswerSeconds: 8.25,
    hundredthAnswerSeconds: 33,
  });
});

test('plays in a session, and is freed afterwards', () => {
  const [row] = benchmarkInverterDeals({ inverters: { mine: inverter('Counted') }, scenarios, nSteps: 5 });
  expect(row).toMatchObject({ sameDeals: 1, offerGap: 0 });
  rowOf(inverter('Counted'));
  expect(inverter('Counted')(selling).allIn([-1, -1])).toEqual([{ price: 1 }]);
});

test.each([
  ['negmas:mine.Scam', {}, /has no class 'Scam'. It has 'Scan'/],
  ['negmas:yours.Scan', {}, /There is no module 'yours'/],
  ['negmas:mine.SAONegotiator', {}, /no method one_in/],
  ['negmas:mine.Scan', { python: '/no/such/python' }, /Cannot start "\/no\/such\/python": there is no such program/],
  ['negmas:Scan', {}, /names no foreign inverter. Write negmas:<module>.<Class>/],
  ['genius:mine.Scan', {}, /names no foreign inverter/],
  ['negmas:mine.Scan', { processes: 2 }, /no option "processes"/],
])('%s with %j is refused before any benchmark', (text, options, cause) => {
  expect(() => foreignInverter(text, { ...where, ...options })).toThrow(cause);
});

test('a class that refuses its options or the ufun says so in its row', () => {
  expect(rowOf(inverter('Scan:below=1')).error).toMatch(/TypeError.*'below'/);
});

test('one that hangs or crashes is killed, and the next gets a new process', async () => {
  const stuck = inverter('Stuck')(selling);
  const pid = stuck.best().price;
  expect(() => stuck.worstIn([0, 1])).toThrow('ended with code 3');
  expect(() => inverter('Stuck:at_once=true', { timeout: 0.2 })(selling)).toThrow('did not answer within 0.2 s');
  const next = inverter('Stuck')(selling);
  const nextPid = next.best().price;
  stopPrograms();
  expect(() => next.best()).toThrow('stopped');
  await expect.poll(() => [pid, nextPid].some(isRunning), { timeout: 20_000 }).toBe(false);
});

test.each(['', "process.kill(process.pid, 'SIGKILL')"])('Python ends with a script that ends by `%s`', async (last) => {
  const source = (name) => JSON.stringify(path.join(import.meta.dirname, name));
  const script = `import { writeSync } from 'node:fs';
    import { foreignInverter } from ${source('foreign-inverter.ts')};
    import { randomUfun } from ${source('../../../preferences/src/index.ts')};
    import { integer, outcomeSpace } from ${source('../../../outcomes/src/index.ts')};
    const built = foreignInverter('negmas:mine.Stuck', ${JSON.stringify(where)})(randomUfun(outcomeSpace({ price: integer(0, 3) })));
    writeSync(1, String(built.best().price));
    ${last}`;
  const { stdout, error } = spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 50_000,
  });
  expect([stdout, error]).toEqual([expect.stringMatching(/^\d+$/), undefined]);
  await expect.poll(() => isRunning(stdout), { timeout: 20_000 }).toBe(false);
});
