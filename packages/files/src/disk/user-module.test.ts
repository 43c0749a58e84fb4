import { expect, test } from 'vitest';
import { namesModule, splitModuleName } from './user-module.ts';

test.each([
  ['./mine.js', { file: './mine.js' }],
  ['./mine.js:e=0.1', { file: './mine.js', options: { e: 0.1 } }],
  ['./ours.mts#name:e=0.1:x=true', { file: './ours.mts', wanted: 'name', options: { e: 0.1, x: true } }],
  ['C:\\a.js\\mine.js', { file: 'C:\\a.js\\mine.js' }],
  ['C:\\my agents\\mine.js#a:e=-1', { file: 'C:\\my agents\\mine.js', wanted: 'a', options: { e: -1 } }],
  ['C:/mine.js:model=D:\\b.bin:e=2', { file: 'C:/mine.js', options: { model: 'D:\\b.bin', e: 2 } }],
  ['mine.js:helper=./other.js', { file: 'mine.js', options: { helper: './other.js' } }],
  ['a.js:b/mine.js', { file: 'a.js:b/mine.js' }],
  ['runs:e=1/mine.js', { file: 'runs:e=1/mine.js' }],
])('%s is split into a file, an export and options', (text, parts) => {
  expect(namesModule(text)).toBe(true);
  expect(splitModuleName(text)).toEqual(parts);
});

test.each(['micro', 'timeBased:curve=2', 'mine.json:e=1'])('%s names no module', (text) => {
  expect(namesModule(text)).toBe(false);
});

test.each([
  ['./mine.js:fast', 'write "fast" as option=value'],
  ['./mine.js:', 'write "" as option=value'],
  ['./mine.js:e=1:e=2', 'the option e is set twice'],
])('%s is refused', (text, message) => {
  expect(() => splitModuleName(text)).toThrow(message);
});
