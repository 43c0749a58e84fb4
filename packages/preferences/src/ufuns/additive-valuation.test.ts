import { integer, outcomeSpace } from '@counteroffer/outcomes';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linearAdditive } from './linear-additive.ts';

const space = outcomeSpace({ x: integer(0, 2), y: integer(0, 2) });
const number = fc.double({ min: -9, max: 9, noNaN: true });
const scores = fc.tuple(number, number, number);

test('a ufun that has been asked often gives the same bits, and still checks what it is given', () => {
  fc.assert(
    fc.property(scores, scores, number, number, (xs, ys, bias, cap) => {
      const values = { x: (x) => xs[x], y: (y) => ys[y] };
      const ufun = linearAdditive(space, { values, weights: { x: 0.3, y: 0.7 }, bias, cap });
      const expected = [...space].map(({ x, y }) => Math.min(bias + 0.3 * xs[x] + 0.7 * ys[y], cap));
      for (const copy of [(it) => it, (it) => it, (it) => ({ ...it })]) {
        expect([...space].map((outcome) => ufun.evaluate(copy(outcome)))).toEqual(expected);
      }
      expect(() => ufun.evaluate({ x: 3, y: 0 })).toThrow('Invalid outcome');
    }),
  );
});
