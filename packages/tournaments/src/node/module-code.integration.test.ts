import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { tempFolder } from '../runs.fixtures.ts';
import { importing, pips } from './module-code.fixtures.ts';

test('on workers, an edited import plays as it now is, and stops a resume', async () => {
  const [file, out] = [importing(), tempFolder()];
  expect(await pips(file('mine.mjs'), { workers: 1, out })).toBe(1);
  writeFileSync(file('lib.mjs'), 'export const n = 2;');
  const resumed = pips(file('mine.mjs'), { workers: 1, out });
  await expect(resumed).rejects.toThrow('the file "./lib.mjs", which "mine" imports, has changed');
  expect(await pips(file('mine.mjs'), { workers: 1 })).toBe(2);
});
