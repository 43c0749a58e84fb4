import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkIssues, FULL_TERMS, overlap, spaceOf } from './term-choices.ts';

const valuesOf = (issues, resolution) => {
  const space = spaceOf(checkIssues('call', issues, FULL_TERMS), FULL_TERMS, resolution);
  return Object.fromEntries(space.issues.map((issue) => [issue.name, [...issue]]));
};

describe('choices of terms', () => {
  it('round both ends of a money range down, and leave values and lists as they are', () => {
    const issues = { quantity: { oneOf: [5, 2, 5] }, deliveryDay: [3, 4], unitPrice: [0.3, 0.79], penalty: 0.25 };
    expect(valuesOf(issues, 0.1)).toEqual({
      quantity: [2, 5],
      deliveryDay: [3, 4],
      unitPrice: [0.3, 0.4, 0.5, 0.6, 0.7],
      penalty: [0.25],
    });
  });

  it('are refused by name', () => {
    const sound = { quantity: 1, deliveryDay: 1, unitPrice: 1 };
    expect(() => valuesOf({ ...sound, quantity: 1.5 }, 1)).toThrow('call: quantity must be an integer');
    expect(() => valuesOf({ ...sound, unitPrice: undefined }, 1)).toThrow('call: unitPrice must be a number');
    expect(() => valuesOf({ ...sound, penalty: { oneOf: [] } }, 1)).toThrow('penalty.oneOf must be one or more');
  });

  it('overlap when they share a number', () => {
    const digit = fc.nat(9);
    const choices = fc.oneof(
      digit,
      fc.tuple(digit, digit).map((ends) => ends.sort()),
      fc.record({ oneOf: fc.array(digit, { minLength: 1, maxLength: 3 }) }),
    );
    const has = (among, n) => among === n || among.oneOf?.includes(n) || (among[0] <= n && n <= among[1]);
    const digits = [...Array(10).keys()];
    fc.assert(fc.property(choices, choices, (a, b) => overlap(a, b) === digits.some((n) => has(a, n) && has(b, n))));
  });
});
