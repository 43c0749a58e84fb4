import { expect, test } from 'vitest';
import { readManualPage } from '../../../../../docs/manual.ts';
import { checkStrategy } from '../../index.ts';
import { brokenLaw } from '../broken-law.fixtures.ts';
import { FIRST } from './first.fixtures.ts';
import { SECOND } from './second.fixtures.ts';
import { planted, SOURCES } from './strategies.fixtures.ts';

const BUGS = [...FIRST, ...SECOND];

/** What a strict check misses, each with the law of style that catches it, if one does. */
const MISSED = {
  'asks for the best outcome above its target': 'concedes',
  'rounds the time before it multiplies': 'concedes',
  'accepts whatever is rational': 'holdsOut',
  'sorts its candidates the wrong way': undefined,
  'takes every session for 100 steps': undefined,
  'has its exponent upside down, and far too large': undefined,
  'counts turns left only in steps': undefined,
  'starts its last utility at 0': undefined,
};

const caught = BUGS.filter(([, what]) => !(what in MISSED));

test.each(Object.keys(SOURCES))('%s, with no bug, keeps every law', (name) => {
  checkStrategy(planted(name), { strict: true, laws: { concedes: true, holdsOut: true }, runs: 60 });
});

test.each(caught)('a strict check catches a %s that %s', (name, _, ...edits) => {
  expect(brokenLaw(planted(name, ...edits), { strict: true })).toBeDefined();
});

test.each(BUGS.filter(([, what]) => MISSED[what]))('a law of style catches a %s that %s', (name, what, ...edits) => {
  const law = MISSED[what];
  expect(brokenLaw(planted(name, ...edits), { laws: { [law]: true } })).toBe(law);
});

test('the manual states the count', () => {
  const manual = readManualPage('testing-kit.md');
  expect(manual).toContain(`catches ${caught.length} of ${BUGS.length}`);
  expect(caught.length / BUGS.length).toBeGreaterThanOrEqual(0.9);
});
