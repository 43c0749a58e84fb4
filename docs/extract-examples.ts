// Turns the TypeScript blocks of the README and the docs into test files, which are run and type-checked.
// A page's blocks make one program; a block marked `ts standalone` is a program of its own.
// A line `expression; // => value` is a check, in which `0.123…` matches whatever rounds to 0.123.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fencesOf } from './fences.ts';
import { manualPages } from './manual.ts';

const PRELUDE = [
  "import * as vitest from 'vitest';",
  'const documented = (line: string, actual: unknown, expected: unknown) =>',
  'vitest.test(line, () => vitest.expect(actual).toEqual(expected));',
].join(' ');

function checked(line: string): string {
  const [, expression, value] = /^(.+?);\s*\/\/ => (.+)$/.exec(line) ?? [];
  if (expression === undefined || value === undefined) return line;
  const expected = value.replace(
    /(-?\d+\.(\d+))…/g,
    (_, number: string, decimals: string) => `vitest.expect.closeTo(${number}, ${decimals.length})`,
  );
  return `documented(${JSON.stringify(line.trim())}, ${expression}, ${expected});`;
}

/** Code keeps the line number that it has in the page, so that a failure points there. */
function programsOf(page: string): string[] {
  const shared: string[] = [];
  const programs = [shared];
  for (const { marks, code, line } of fencesOf(page).filter(({ language }) => language === 'ts')) {
    const lines = 'standalone' in marks ? [] : shared;
    if (lines !== shared) programs.push(lines);
    for (const [at, text] of code.trimEnd().split('\n').entries()) lines[line + at] = checked(text);
  }
  return programs.filter((lines) => lines.length > 0).map((lines) => PRELUDE + lines.join('\n'));
}

/** A module for a command to load is only type-checked here. Any other program needs a check, or vitest refuses it. */
function extensionOf(program: string): string {
  return /^export default /m.test(program) && !program.includes('// =>') ? '.ts' : '.test.ts';
}

export function extractExamples(root: string): void {
  const target = path.join(root, 'docs/.generated');
  rmSync(target, { recursive: true, force: true });
  mkdirSync(target);
  for (const page of manualPages(root)) {
    // The page's own name comes first, so that `docs/.generated/<name>-` picks its tests in whichever folder it is.
    const [name, ...folders] = page
      .replace(/^docs\/|\.md$/g, '')
      .split('/')
      .reverse();
    for (const [index, program] of programsOf(readFileSync(path.join(root, page), 'utf8')).entries()) {
      writeFileSync(path.join(target, [name, ...folders, index].join('-') + extensionOf(program)), program);
    }
  }
}
