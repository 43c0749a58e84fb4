import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { checkStrayOptions } from './stray-options.ts';

const taking =
  (count) =>
  (...given) => {
    checkStrayOptions('f', given, count);
    return 1;
  };

test.each([
  [2, [100, 1000, { nonsense: 50 }], 'f has no option "nonsense" in argument 3. It takes only 2 arguments.'],
  [0, [{ seed: undefined }], 'f has no option "seed" in argument 1. It takes no arguments.'],
  [1, [[], undefined, { a: 1 }], '"a" in argument 3'],
  [2, [undefined, 0, { a: 1 }], '"a" in argument 3'],
  [1, [{ a: 1 }, { b: 2 }], '"b" in argument 2'],
  [0, [Object.assign(Object.create(null), { a: 1 })], '"a"'],
  [0, [runInNewContext('({ a: 1 })')], '"a"'],
])('a function of %d parameters refuses %j', (count, given, message) => {
  expect(() => taking(count)(...given)).toThrow(
    expect.objectContaining({ code: 'invalid-option', message: expect.stringContaining(message) }),
  );
});

test.each([[undefined], [null], [{}], [3]])('a further %o holds no option, and passes', (surplus) => {
  expect(taking(1)({ a: 1 }, surplus)).toBe(1);
});

test.each([0, 1, 2])('a function of %d parameters serves as a callback', (count) => {
  const f = taking(count);
  const items = [{ a: 1 }, [2], Number.NaN];
  const byName = { first: { a: 1 } };
  expect([items.map(f), items.flatMap(f), Array.from(items, f)].flat()).toEqual(Array(9).fill(1));
  expect([...Float64Array.of(5, 6).map(f), f(byName.first, 'first', byName)]).toEqual([1, 1, 1]);
});
