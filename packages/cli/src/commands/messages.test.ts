import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { counteroffer, run } from '../command-line.fixtures.ts';
import { talker, UNSAFE, WORDS } from './messages.fixtures.ts';
import { SCENARIOS, tempFolder } from './tournament.fixtures.ts';

test('run shows every message as text, in its table, its JSON and its report', async () => {
  const [args, page] = [[SCENARIOS[0], '--strategies', `boulware,${talker()}`], path.join(tempFolder(), 'run.html')];
  const { out } = await run(...args, '--report', page);
  expect(out).toMatch(/^Step +From +Move .* Message\n +0 +\S+ +offers .*\d\n +0 +\S+ +offers nothing +x{499}…\n/m);
  expect(out).toMatch(/ offers .*\{"n":1\}\n/);
  expect(out).toMatch(/ ends it +<img src=x onerror=alert\(1\)>\\u001b\[2J\\u009b\\u202e next\n/);

  const json = (await run(...args, '--json')).out;
  expect(JSON.parse(json).messages).toMatchObject([{ move: 'pass' }, { move: 'end', data: { text: WORDS } }]);
  expect(JSON.parse((await run(...args, '--json', '--no-offers')).out)).not.toHaveProperty('messages');

  const html = readFileSync(page, 'utf8');
  expect(html).toContain('&lt;img src=x onerror=alert(1)&gt;\\u001b[2J\\u009b\\u202e<br>next');
  expect(html).toMatch(/>x{1999}…</);
  for (const text of [out, json, html]) expect(text).not.toMatch(UNSAFE);
});

test("analyze reports a saved run's messages, and refuses damaged ones", async () => {
  const [saved, page] = ['run.json', 'run.html'].map((name) => path.join(tempFolder(), name));
  const { out } = await run(SCENARIOS[0], '--strategies', `boulware,${talker()}`, '--json');
  writeFileSync(saved, out);
  const json = (await counteroffer('analyze', SCENARIOS[0], '--result', saved, '--json', '--report', page)).out;
  expect(json).not.toMatch(UNSAFE);
  expect(readFileSync(page, 'utf8')).toContain('<br>next');
  writeFileSync(saved, out.replace('"move":"end"', '"move":"shout"'));
  expect((await counteroffer('analyze', SCENARIOS[0], '--result', saved)).err).toContain('its "messages" are');
});
