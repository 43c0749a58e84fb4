import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from 'vitest';

/** The parsed files whose names match, of which there must be some. */
export function referenceFiles(pattern, game = 'supply-chain') {
  const folder = path.join(process.env.REFERENCE_DIR, game);
  const names = readdirSync(folder).filter((name) => pattern.test(name));
  if (names.length === 0) throw new Error(`${folder} has no file like ${pattern}`);
  return names.map((name) => JSON.parse(readFileSync(path.join(folder, name), 'utf8')));
}

/** Matches the same structure, with numbers equal to nine digits. */
export function near(expected) {
  if (Array.isArray(expected)) return expected.map(near);
  if (typeof expected === 'number')
    return expect.closeTo(expected, -Math.log10(2e-9 * Math.max(1, Math.abs(expected))));
  if (typeof expected !== 'object' || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, value]) => [key, near(value)]));
}
