import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { createFolder, replaceFiles } from '@counteroffer/files/disk';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../files.fixtures.ts';
import { openResults } from './results-file.ts';

/** By inode, what a loss of power would leave: a file's size, or a folder's names. */
const onDisk = vi.hoisted(() => new Map());

vi.mock('node:fs', async (original) => {
  const fs = await original();
  const paths = new Map();
  return {
    ...fs,
    openSync(file, ...rest) {
      const descriptor = fs.openSync(file, ...rest);
      paths.set(descriptor, file);
      return descriptor;
    },
    fsyncSync(descriptor) {
      const info = fs.fstatSync(descriptor);
      onDisk.set(info.ino, info.isDirectory() ? fs.readdirSync(paths.get(descriptor)) : info.size);
    },
  };
});

beforeEach(() => onDisk.clear());
const kept = (file) => onDisk.get(statSync(file).ino);

test('a results file and its new folders are synced at the start, and its games within seconds', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => vi.useRealTimers());
  const root = tempFolder();
  const file = path.join(root, 'a/b/games.jsonl');
  const results = await openResults(path.dirname(file), { players: [] }, () => {});
  expect(['', 'a', 'a/b'].map((name) => kept(path.join(root, name)).at(-1))).toEqual(['a', 'b', 'games.jsonl']);
  expect(kept(file)).toBe(statSync(file).size);
  results.append(['{}']);
  vi.advanceTimersByTime(2000);
  expect(kept(file)).toBe(statSync(file).size);
  results.append(['{}']);
  results.close();
  expect(kept(file)).toBe(statSync(file).size);
});

test.each([createFolder, replaceFiles])('the names that %o gives are synced', async (write) => {
  const folder = path.join(tempFolder(), 'scenario');
  await write(
    folder,
    ['buyer.xml', 'domain.xml'].map((name) => ({ name, content: '' })),
  );
  expect(kept(path.dirname(folder))).toEqual(['scenario']);
  expect(kept(folder)).toEqual(readdirSync(folder));
});
