import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isNearNumber, rounded, roundingsOf } from './last-digits.ts';

const matches = (saved, values) =>
  [...roundingsOf(values)].some((round) => String(values.map(round)) === String(saved.map(rounded)));

test('numbers on the edge between two roundings match whichever way their last digits go', () => {
  const edge = fc.record({
    digits: fc.integer({ min: 1e9, max: 1e10 - 1 }),
    exponent: fc.integer({ min: -40, max: 10 }),
    sign: fc.constantFrom(1, -1),
    moves: fc.tuple(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -3, max: 3 })),
  });
  fc.assert(
    fc.property(fc.uniqueArray(edge, { maxLength: 4, selector: ({ digits }) => digits }), (edges) => {
      const on = (engine) =>
        edges.map(
          ({ digits, exponent, sign, moves }) =>
            sign * Number(`${digits}.5e${exponent}`) * (1 + moves[engine] * Number.EPSILON),
        );
      expect(matches(['text', ...on(0)], ['text', ...on(1)])).toBe(true);
    }),
  );
});

test('a difference keeps the error of its terms, and may be nothing but that', () => {
  expect(matches([1, 1.0000000005e-5 + 1e-16], [1, 1.0000000005e-5 - 1e-16])).toBe(true);
  expect(matches([1, 0], [1, 1e-16])).toBe(true);
});

test('a change in the tenth digit does not match', () => {
  expect(matches([1, 0.1234567891], [1, 0.1234567892])).toBe(false);
  expect(matches([1e-20, 0], [1e-20, 1e-22])).toBe(false);
});

test('near numbers differ in their last digits only', () => {
  expect(isNearNumber(0.1 + 0.2, 0.3)).toBe(true);
  expect(isNearNumber(0.3, 0.3000000001)).toBe(false);
  expect(isNearNumber(1e15, 1e15 + 1)).toBe(false);
});
