import { integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import { invert, randomUfun } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { preferenceOrderOf } from './preference-order.ts';

const walk = (order, length) => Array.from({ length }, (_, rank) => order.at(rank));

test("a later session goes on from an earlier one's walk, to the end", () => {
  const ufun = randomUfun(outcomeSpace(repeatIssue(integer(0, 2), 2)));
  const first = preferenceOrderOf(ufun);
  walk(first, 4);
  const all = [...invert(ufun).descending()];
  expect(preferenceOrderOf(ufun)).toBe(first);
  expect(walk(first, 11)).toEqual([...all, undefined, undefined]);
  expect(first.utilities).toEqual(all.map(ufun.evaluate));
});

test('a long walk is not kept', () => {
  const ufun = randomUfun(outcomeSpace(repeatIssue(integer(0, 9), 4)));
  const first = preferenceOrderOf(ufun);
  walk(first, 5000);
  expect(preferenceOrderOf(ufun).utilities).toEqual([]);
});
