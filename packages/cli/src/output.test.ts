import { expect, test } from 'vitest';
import { tempFile } from './command-line.fixtures.ts';
import { writerTo } from './output.ts';
import { runCommandLine } from './program.ts';

const NAME = 'a\x1b[31m\x9b\u202eb';

async function printed(isTTY, ...args) {
  let text = '';
  const write = writerTo({ isTTY, write: (more) => (text += more) });
  await runCommandLine(args, { out: write, err: write });
  return text;
}

const tree = () => tempFile('a.ut', `-- Alternatives\n* ${NAME}`);

test('CSV is escaped on a terminal, and exact in a pipe', async () => {
  const csv = (name) => `rank,title,score,ratedWeight\n1,${name},0,0\n`;
  expect(await printed(true, 'tree', tree(), '--csv')).toBe(csv(String.raw`a\u001b[31m\u009b\u202eb`));
  expect(await printed(undefined, 'tree', tree(), '--csv')).toBe(csv(NAME));
});

test('JSON on a terminal holds no control character, and means the same', async () => {
  const text = await printed(true, 'tree', tree(), '--json');
  expect(text).toMatch(/^[ -~\n]+$/);
  expect(JSON.parse(text).alternatives[0].title).toBe(NAME);
});

test('an argument that a complaint repeats is escaped', async () => {
  expect(await printed(true, 'tree', `--${NAME}`)).toContain(String.raw`--a\u001b[31m\u009b\u202eb`);
});
