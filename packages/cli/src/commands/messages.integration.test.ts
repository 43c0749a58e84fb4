import { expect, test } from 'vitest';
import { counteroffer, run } from '../command-line.fixtures.ts';
import { talker, UNSAFE } from './messages.fixtures.ts';
import { SCENARIOS, tempFolder } from './tournament.fixtures.ts';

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
