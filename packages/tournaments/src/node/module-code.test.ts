import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFiles, tempFolder } from '../runs.fixtures.ts';
import { importing, pips } from './module-code.fixtures.ts';
import { differingImport, readModule } from './module-code.ts';

const PROJECT = {
  'mine.ts': `
    import 'node:fs';
    import 'counteroffer/sao';
    import type { Shape } from './shapes.ts';
    import { a } from './lib/a.js';
    import weights from './weights.json' with { type: 'json' };
    export * from './mine.ts';
    export const late = () => import('./late');
    import helper from 'helper/tools';
    // import './unused.js';
  `,
  'shapes.ts': '',
  'unused.js': '',
  'late.ts': '',
  'weights.json': '[1]',
  'lib/a.ts': "import '../old.cjs';",
  'old.cjs': "require('./lib/deep');",
  'lib/deep.js': '',
  'node_modules/helper/package.json':
    '{ "name": "helper", "version": "1.0.0", "exports": { "./tools": "./tools.js" } }',
  'node_modules/helper/tools.js': "import './inner.js'; import '@scope/base';",
  'node_modules/helper/inner.js': '',
  'node_modules/@scope/base/package.json': '{ "name": "@scope/base", "version": "2.0.0" }',
  'node_modules/@scope/base/index.js': '',
};

const importsOf = async (changes) => (await readModule(tempFiles({ ...PROJECT, ...changes })('mine.ts'))).imports;

test.each([
  [{ 'lib/a.ts': "import '../old.cjs'; 1;" }, 'the file "./lib/a.js"'],
  [{ 'lib/deep.js': '1' }, 'the file "./lib/deep"'],
  [{ 'late.ts': '1' }, 'the file "./late"'],
  [{ 'weights.json': '[2]' }, 'the file "./weights.json"'],
  [{ 'node_modules/helper/inner.js': '1' }, 'the package "helper"'],
  [
    { 'node_modules/@scope/base/package.json': '{ "name": "@scope/base", "version": "2.0.1" }' },
    'the package "@scope/base"',
  ],
  [{ 'unused.js': '1', 'shapes.ts': '1', 'old.cjs': `\ufeff${PROJECT['old.cjs']}` }, undefined],
])('a copy elsewhere with %j differs in %s', async (changes, difference) => {
  expect(differingImport(await importsOf({}), await importsOf(changes))).toBe(difference);
});

test('a file that only one side has is a difference, and a package is not', () => {
  expect(differingImport({}, { './local.js': 'a' })).toBe('the file "./local.js"');
  expect(differingImport({ '@fast/linux-x64': 'a' }, { '@fast/darwin-arm64': 'b' })).toBeUndefined();
});

test('on the calling thread, an edited import is refused, since it cannot be loaded again', async () => {
  const file = importing();
  expect(await pips(file('mine.mjs'))).toBe(1);
  writeFileSync(file('lib.mjs'), 'export const n = 2;');
  await expect(pips(file('mine.mjs'))).rejects.toThrow(/lib\.mjs" has changed since this process loaded it/);
});

test('results that record no imports resume, with a warning', async () => {
  const [file, out] = [importing(), tempFolder()];
  await pips(file('mine.mjs'), { out });
  const results = path.join(out, 'games.jsonl');
  writeFileSync(
    results,
    readFileSync(results, 'utf8')
      .replace(/,"imports":\{.*?\}/, '')
      .slice(0, -9),
  );
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  expect(await pips(file('mine.mjs'), { out })).toBe(1);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('do not record the file "./lib.mjs"'));
});
