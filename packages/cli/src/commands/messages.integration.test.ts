import { expect, test } from 'vitest';
import { tempModule } from '../../../tournaments/src/files.fixtures.ts';
import { counteroffer, run } from '../command-line.fixtures.ts';
import { SCENARIOS, tempFolder } from './tournament.fixtures.ts';

const WORDS = '<img src=x onerror=alert(1)>\u001b[2J\u009b\u202e\nnext';
const UNSAFE = /[^\n\P{Cc}]|\u202e/u;

const talker = () =>
  tempModule(`export default { name: 'talker', create: ({ space }) => ({
    propose: ({ step }) => step === 0 ? { outcome: null, move: null, data: 'x'.repeat(90_000) } : { outcome: space.at(0), data: { n: 1 } },
    respond: ({ step }) => step < 2 ? 'reject' : { outcome: null, move: 'end', data: { text: ${JSON.stringify(WORDS)} } },
  }) };`);

test("a tournament's worker keeps the messages, and replay shows them as run does", async () => {
  const [out, strategies] = [tempFolder(), `boulware,${talker()}`];
  const flags = ['--strategies', strategies, '--steps', '9'];
  await counteroffer('tournament', SCENARIOS[0], ...flags, '--workers', '1', '--keep-offers', '--out', out);
  const replay = (...more) => counteroffer('replay', out, SCENARIOS[0], '--game', '1', ...more);
  expect((await replay()).out).toContain((await run(SCENARIOS[0], ...flags)).out);
  const { messages } = JSON.parse((await run(SCENARIOS[0], ...flags, '--json')).out);
  const json = (await replay('--json')).out;
  expect(JSON.parse(json).messages).toEqual(messages);
  expect(json).not.toMatch(UNSAFE);
}, 60_000);
