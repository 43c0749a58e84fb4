import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { negotiate, timeBased } from '@counteroffer/sao';
import { loadScenario } from '@counteroffer/scenarios';
import { describe, expect, test } from 'vitest';
import { JOB_OFFER, run, scratchFolder } from '../command-line.fixtures.ts';

const json = async (...args) => JSON.parse((await run(JOB_OFFER, '--json', ...args)).out);
const SHORT = ['--steps', '12', '--strategies', 'boulware,linear'];

function expectRefusal({ code, err }, message) {
  expect(code).toBe(1);
  expect(err).toMatch(/^error: .+\n$/);
  expect(err).toContain(message);
}

describe('the result', () => {
  test('as JSON is what the library gives', async () => {
    const { profiles } = await loadScenario(JOB_OFFER);
    const parties = profiles.map(({ ufun }, at) => ({
      ufun,
      strategy: timeBased({ curve: ['boulware', 'linear'][at] }),
    }));
    const { status, agreement, utilities, offers } = negotiate({ parties, nSteps: 12, seed: 0 });
    expect(await json(...SHORT)).toMatchObject({
      version: 1,
      scenario: 'job-offer',
      parties: [
        { name: 'candidate', strategy: 'boulware' },
        { name: 'employer', strategy: 'linear' },
      ],
      ...{ nSteps: 12, timeLimit: null, seed: 0, status, agreement, utilities, offers },
    });
  });

  test('as text has a line for each offer, the terms and the utilities', async () => {
    const { offers, agreement, utilities } = await json(...SHORT);
    const { code, out, err } = await run(JOB_OFFER, ...SHORT);
    expect([code, err]).toEqual([0, '']);
    expect(out).toMatch(/^job-offer: 4 issues, 756 outcomes\n/);
    expect(out.match(/^ +\d+ {2}(candidate|employer)/gm)).toHaveLength(offers.length);
    expect(out).toContain(`  Salary: ${agreement.Salary}\n`);
    expect(out).toMatch(new RegExp(`employer +linear +0.400 +${utilities[1].toFixed(3)}\n`));
  });

  test('without an agreement is no failure', async () => {
    const { code, out } = await run(JOB_OFFER, '--strategies', 'tough', '--steps', '3', '--no-offers');
    expect(code).toBe(0);
    expect(out).toContain('No agreement: time ran out after 3 steps and 6 offers.');
    expect(out).not.toContain('From');
  });
});

describe('options', () => {
  test('the defaults are Boulware for 1,000 steps, which a time limit replaces', async () => {
    const plain = await json('--no-offers');
    expect(plain).toMatchObject({ nSteps: 1000, parties: [{ strategy: 'boulware' }, { strategy: 'boulware' }] });
    expect(plain).not.toHaveProperty('offers');
    expect(await json('--time-limit', '0.01', '--no-offers')).toMatchObject({ nSteps: null, timeLimit: 0.01 });
  });

  test('the seed fixes the offers', async () => {
    const offers = async (seed) =>
      (await json('--strategies', 'timeBased:stochastic=true', '--steps', '30', '--seed', seed)).offers;
    expect(await offers('4')).toEqual(await offers('4'));
    expect(await offers('4')).not.toEqual(await offers('5'));
  });

  test('profiles set the order and number of parties, and may repeat', async () => {
    const { parties, utilities } = await json('--profiles', 'employer.xml,candidate,employer', '--steps', '9');
    expect(parties.map(({ name }) => name)).toEqual(['employer', 'candidate', 'employer']);
    expect(utilities).toHaveLength(3);
  });

  test('profiles that are left out by default are mentioned', async () => {
    const three = scratchFolder({ 'rival.xml': readFileSync(`${JOB_OFFER}/employer.xml`) }, { copyOf: JOB_OFFER })();
    expect((await run(three, ...SHORT)).err).toContain('the first 2 of 3 profiles');
    expect((await run(three, ...SHORT, '--profiles', 'rival,candidate')).err).toBe('');
  });

  test('a scenario may be given as files', async () => {
    const { out } = await run(
      ...['domain', 'candidate', 'employer'].map((name) => `${JOB_OFFER}/${name}.xml`),
      '--json',
      ...SHORT,
    );
    expect(JSON.parse(out).offers).toEqual((await json(...SHORT)).offers);
  });

  test('the help lists the strategies', async () => {
    expect(await run('--help')).toMatchObject({ code: 0, out: expect.stringContaining('naiveTitForTat') });
  });

  test.each([
    [['--steps', '1.5'], 'positive integer'],
    [['--time-limit', '0'], 'positive number'],
    [['--seed', 'x'], 'must be an integer'],
    [['--strategies', 'bulware'], 'boulware'],
    [['--strategies', 'timeBased:curv=2'], 'curv'],
    [['--strategies', 'linear,'], 'no empty item'],
    [['--strategies', 'linear,linear,linear'], '3 parties need as many profiles'],
    [['--profiles', 'employer'], 'two or more'],
    [['--profiles', 'employer,nobody'], 'nobody'],
    [['--format', 'csv'], 'genius'],
    [['--report', 'employer.xml'], 'must end in .html'],
    [['--unheard-of'], 'unknown option'],
    [['no-such-file'], 'Cannot read'],
  ])('%j is refused in one line', async (args, message) => {
    const refusal = await run(JOB_OFFER, ...args);
    expectRefusal(refusal, message);
    expect(refusal.out).toBe('');
  });

  test('a broken profile is named', async () => {
    const cut = readFileSync(`${JOB_OFFER}/employer.xml`).subarray(0, 500);
    expectRefusal(await run(scratchFolder({ 'employer.xml': cut }, { copyOf: JOB_OFFER })()), 'employer.xml');
  });
});

describe("a user's module", () => {
  const sao = JSON.stringify(fileURLToPath(new URL('../../../sao/src/index.ts', import.meta.url)));
  const MODULE = `import { defineStrategy } from ${sao};
    const answering = (name, respond) => defineStrategy(name, ({ space }) => ({ propose: () => space.at(0), respond }));
    export default answering('easy', () => 'accept');
    export const quitter = () => answering('quitter', () => 'end');
    export const clumsy = answering('clumsy', () => { throw new Error('dropped it'); });
    export const slow = answering('slow', async () => 'accept');
    export const number = 7;`;
  const against = (suffix, source = MODULE) =>
    run(JOB_OFFER, '--strategies', `tough,${scratchFolder({ 'mine.mjs': source })('mine.mjs')}${suffix}`);

  test('gives a strategy as its default export, or by name from a function', async () => {
    expect((await against('')).out).toMatch(/Agreement in step 0, after 1 offer:.*employer +easy/s);
    expect((await against('#quitter')).out).toContain('No agreement: employer walked away');
  });

  test('may answer with promises', async () => {
    expect((await against('#slow')).out).toMatch(/Agreement in step 0, after 1 offer:.*employer +slow/s);
  });

  test.each([
    ['#clumsy', 'dropped it (mine.mjs, line 5)'],
    ['#number', 'a strategy from defineStrategy'],
    ['#absent', 'has no export "absent"'],
    ['.js', 'does not exist'],
  ])('%s fails in one line', async (suffix, message) => {
    expectRefusal(await against(suffix), message);
  });

  test('that throws as it loads fails in one line', async () => {
    expectRefusal(await against('', "throw new Error('not today');"), 'not today');
  });
});

describe('--report', () => {
  test('replaces the page, has the trace even without offers, and leaves the output as it is', async () => {
    const at = scratchFolder({ 'out.html': 'old' });
    const args = [JOB_OFFER, ...SHORT, '--json', '--no-offers'];
    expect(await run(...args, '--report', at('out.html'))).toEqual({
      ...(await run(...args)),
      err: `Wrote ${at('out.html')}\n`,
    });
    expect(readFileSync(at('out.html'), 'utf8')).toMatch(/<h1>job-offer<.*at most 12 steps, seed 0.*<svg.*<h2>Trace/s);
    expect(readdirSync(at())).toEqual(['out.html']);
  });

  test('that cannot be written leaves nothing behind, and the result is still printed', async () => {
    const at = scratchFolder();
    mkdirSync(at('out.html'));
    const failure = await run(JOB_OFFER, ...SHORT, '--report', at('out.html'));
    expectRefusal(failure, `Cannot write "${at('out.html')}"`);
    expect(failure.out).toContain('Agreement');
    expect(readdirSync(at())).toEqual(['out.html']);
  });
});
