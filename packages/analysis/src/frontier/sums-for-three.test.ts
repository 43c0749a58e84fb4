import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pointAt } from '../columns.ts';
import { sumsForMany } from './sums.ts';
import { sweep } from './sums-for-three.ts';

const anyScore = fc.oneof(fc.nat(4), fc.nat(1000)).map((count) => count / 10);
const anyTable = fc
  .array(fc.tuple(anyScore, anyScore, anyScore), { minLength: 1, maxLength: 25, size: 'max' })
  .map((points) => [0, 1, 2].map((party) => Float64Array.from(points, (point) => point[party])));

test('the sweep keeps the cells that the general method does, and knows where each came from', () => {
  fc.assert(
    fc.property(anyTable, anyTable, fc.constantFrom(1e-12, 0.35, 20), (first, second, cell) => {
      const slack = [cell, cell, cell];
      const cellsOf = ({ columns, sources }) =>
        Array.from(sources, (_, row) => String(pointAt(columns, row).map((sum) => Math.floor(sum / cell)))).sort();
      const swept = sweep(first, second, slack);
      expect(cellsOf(swept)).toEqual(cellsOf(sumsForMany(first, second, slack)));
      const width = second[0].length;
      const sumsOf = (column, party) =>
        Float64Array.from(swept.sources, (at) => column[Math.floor(at / width)] + second[party][at % width]);
      expect(swept.columns).toEqual(first.map(sumsOf));
    }),
  );
});
