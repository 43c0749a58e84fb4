import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

vi.setConfig({ testTimeout: 60_000 });

const world = (...args) => counteroffer('world', '--days', '4', '--levels', '3,3', ...args);
const agentFile = (name, propose) =>
  tempFile('mine.mjs', `export default { name: '${name}', create: () => ({ propose() { ${propose} } }) };`);

test('runs a world, the same for the same seed', async () => {
  const { code, out } = await world();
  expect(code).toBe(0);
  expect(out).toMatch(/^OneShot: 6 factories, 4 days, \d+ contracts from 36 negotiations\n/);
  expect(out).toMatch(/\nequalDist +\d\.\d{3} +2\n/);
  expect((await world()).out).toBe(out);
  expect((await world('--seed', '1')).out).not.toBe(out);
});

test('passes parameters and rules on', async () => {
  const { out } = await world(
    '--game',
    'standard',
    '--set',
    'lines=3..3',
    '--rule',
    'horizon=1',
    '--opponents',
    'nice',
    '--json',
  );
  const { version, game, days, scores } = JSON.parse(out);
  expect([version, game, scores[0].agent]).toEqual([1, 'standard', 'nice']);
  expect(days[0].ranges[1]).toMatchObject({ quantity: [1, 9], deliveryDay: [0, 1] });
});

test("plays a user's agent, reports its faults, and writes the report", async () => {
  const file = agentFile('mine', "throw new Error('Oops');");
  const report = `${file}.html`;
  const { code, out } = await world('--agents', file, '--report', report);
  expect(code).toBe(0);
  expect(out).toMatch(/\nmine: \d+ faults\. Agent "\w+" failed on day 0, negotiating with "\w+": Oops\n/);
  expect(readFileSync(report, 'utf8')).toContain('Trading prices');
});

test("keeps a module's agent apart from a built-in one of the same name", async () => {
  const file = agentFile('greedy', "return 'end';");
  const { scores } = JSON.parse((await world('--agents', file, '--json')).out);
  expect(scores.map(({ agent }) => agent)).toEqual(expect.arrayContaining([file, 'greedy']));
});

test.each([
  [['--agents', 'greedier'], 'The agent must be one of'],
  [['--agents', 'missing.js'], 'does not exist'],
  [['--levels', '4'], 'The length of levels'],
  [['--levels', '4,0'], 'positive integer'],
  [['--set', 'cash=-1'], 'cash must be'],
  [['--set', 'cash'], 'name=value'],
  [['--set', 'seed=1'], 'an option of its own'],
  [['--rule', 'horizn=1'], 'no option "horizn"'],
  [['--set', 'nDays=9'], 'an option of its own'],
  [['--tournament', '2', '--opponents', './mine.js'], 'must be built in'],
  [['--out', 'results'], '--out needs --tournament'],
  [['--tournament', '2', '--set', 'supply=2'], 'supply must be'],
])('refuses %j', async (args, message) => {
  expect(await world(...args)).toMatchObject({ code: 1, out: '', err: expect.stringContaining(message) });
});
