import { expect, test } from 'vitest';
import { thrownBy } from '../deal.fixtures.ts';
import { BrokenLawError, checkStrategy } from '../index.ts';
import { FAULTY } from './faulty.fixtures.ts';

test.each(FAULTY)('the defaults catch a strategy that %s', (_, laws, make) => {
  const error = thrownBy(() => checkStrategy(make()));
  expect(error).toBeInstanceOf(BrokenLawError);
  expect(laws, error.message).toContain(error.law);
});
