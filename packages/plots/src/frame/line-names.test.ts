import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NAME_HEIGHT, spread } from './line-names.ts';

test('names stay at their lines unless they collide', () => {
  expect(spread([20, 100, 100, 200], 0, 300)).toEqual([20, 100 - NAME_HEIGHT / 2, 100 + NAME_HEIGHT / 2, 200]);
});

test('names keep their order, a line apart and within the frame', () => {
  const bottom = 12 * NAME_HEIGHT;
  fc.assert(
    fc.property(fc.array(fc.nat(bottom), { minLength: 1, maxLength: 12 }), (levels) => {
      const places = spread(
        levels.toSorted((a, b) => a - b),
        0,
        bottom,
      );
      expect(places).toHaveLength(levels.length);
      expect(places[0] >= 0 && places.at(-1) <= bottom + 1e-9).toBe(true);
      expect(places.slice(1).every((place, at) => place - places[at] >= NAME_HEIGHT - 1e-9)).toBe(true);
    }),
  );
});
