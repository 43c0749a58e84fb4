import { expect, test } from 'vitest';
import { partyFile } from '../../../bridges/src/programs.fixtures.ts';
import { JOB_OFFER } from '../command-line.fixtures.ts';
import { built, tempFiles } from './tournament.fixtures.ts';

const check = (...args) => built('check', ...args).finished;
const proposing = (propose, name = 'mine.mjs') =>
  tempFiles({
    [name]: `export default { name: 'mine', create: ({ nSteps }) => ({ respond: () => 'reject',\npropose: ${propose} }) };`,
  })(name);
const AT_FAULT = 'step === 3 && nSteps === 17';
const PAUSE = 'await new Promise((resolve) => setTimeout(resolve, 1));';

test('a sound strategy passes, on the issues of a scenario too', async () => {
  const { code, out } = await check('boulware', '--strict', '--with', 'monotone,threeParties', '--runs', 50);
  expect(code).toBe(0);
  expect(out).toMatch(/keeps these laws in 50 scenarios:.*\(monotone\).*\(anyScale\)/s);
  const json = await check('tough', '--space', JOB_OFFER, '--show-ufuns', '--without', 'isolated', '--json');
  expect(JSON.parse(json.out)).toMatchObject({
    status: 'passed',
    runs: 500,
    laws: expect.not.arrayContaining(['isolated']),
  });
});

test.each([
  ['at once', '({ step }: { step: number }) => (step === 30 ? (null as any).x : null)'],
  ['with promises', 'async ({ step }: { step: number }) => (step === 30 ? (null as any).x : null)'],
])('an exception of TypeScript that answers %s has its line, and replays', async (_, propose) => {
  const file = proposing(propose, 'mine.ts');
  const { message, replay } = JSON.parse((await check(file, '--json')).out);
  expect(message).toMatch(/In step 30, propose throws TypeError: .* \(mine\.ts, line 2\)/);
  expect(await check(file, '--replay', replay)).toMatchObject({ code: 1, out: expect.stringContaining('In step 30') });
});

test.each([
  [
    'loops and prints',
    `({ step }) => { while (${AT_FAULT}) console.log(step); return null; }`,
    'not finished after 2 s',
  ],
  [
    'loops after an await',
    `async ({ step }) => { ${PAUSE} while (${AT_FAULT}); return null; }`,
    'not finished after 2 s',
  ],
  ['awaits in a loop', `async ({ step }) => { while (${AT_FAULT}) await 0; return null; }`, 'not finished after 2 s'],
  ['never settles', `async ({ step }) => (${AT_FAULT} ? new Promise(() => {}) : null)`, 'not finished after 2 s'],
  [
    'fills the memory',
    `({ step }) => { for (const list = []; ${AT_FAULT}; ) list.push(0.5); return null; }`,
    'not finished after',
  ],
  ['ends the process', `({ step }) => (${AT_FAULT} ? process.exit(0) : null)`, 'ends the process with code 0'],
])('a strategy that %s is stopped in the scenario at fault', async (_, propose, problem) => {
  const { code, out } = await check(proposing(propose), '--timeout', 2, '--json');
  const { status, message, scenario } = JSON.parse(out);
  expect([code, status]).toEqual([1, 'stopped']);
  expect(message).toMatch(new RegExp(`In step 3, propose .*${problem}`));
  expect(scenario).toContain('nSteps: 17');
});

test('a program is checked, and stopped if it loops', async () => {
  const program = (turn) => `program:${partyFile(`turn({ step }) { ${turn} return { type: 'end' }; }`)}`;
  expect((await check(program(''), '--runs', 5)).code).toBe(0);
  const { code, out } = await check(program('while (true);'), '--timeout', 2);
  expect(code).toBe(1);
  expect(out).toMatch(/In step 0, propose has not finished.*await negotiateAsync/s);
});

test.each([
  ['./missing.ts', 'Cannot load "./missing.ts"'],
  ['boulwar', 'There is no strategy "boulwar"'],
])('%s is an error, not a result', async (name, message) => {
  expect(await check(name, '--json')).toMatchObject({ code: 1, out: '', err: expect.stringContaining(message) });
});
