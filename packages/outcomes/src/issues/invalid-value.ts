import { CounterofferError, type Rng, type Value } from '@counteroffer/core';
import { checkRng, checkStrayOptions } from '@counteroffer/core/internal';
import type { Issue } from './issue.ts';

const ATTEMPTS = 100;

/** A random value that the issue does not allow, for testing how code treats bad offers. */
export function invalidValue(issue: Issue, rng: Rng): Value {
  checkStrayOptions('invalidValue', arguments, 2);
  checkRng('invalidValue: rng', rng);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const excess = 1 + rng.int(2 ** 20);
    const candidate = issue.max === undefined ? `invalid-${excess}` : issue.max + Math.abs(issue.max) + excess;
    if (!(issue.contains(candidate) as boolean)) return candidate;
  }
  throw new CounterofferError('unsupported', 'invalidValue: the issue allows every value that was tried.');
}
