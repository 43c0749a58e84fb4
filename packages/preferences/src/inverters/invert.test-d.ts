import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { expectTypeOf, test } from 'vitest';
import { linearAdditive } from '../index.ts';
import { type Inverter, invert } from './index.ts';

const ufun = linearAdditive(outcomeSpace({ n: integer(0, 3) }), { values: { n: (n) => n } });
type Deal = { readonly n: number };

test('invert keeps the type of outcomes, with options and as a callback', () => {
  expectTypeOf([ufun].map(invert)).toEqualTypeOf<Inverter<Deal>[]>();
  expectTypeOf(invert(ufun, { errorBound: 0.01 }).closest(1)).toEqualTypeOf<Deal>();
  // @ts-expect-error: a misspelt option
  invert(ufun, { error: 0.01 });
});
