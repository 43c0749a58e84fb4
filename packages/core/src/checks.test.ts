import { describe, expect, test } from 'vitest';
import { checkBoolean, checkChoice, checkFunction, checkNumber, checkOptions, checkSize } from './checks.ts';
import { CounterofferError } from './errors.ts';

describe('checkNumber', () => {
  test.each([
    [0, { min: 0 }],
    [1, { above: 0, max: 1 }],
    [-3, { integer: true }],
    [Infinity, { integer: true, min: 1, infinite: true }],
  ])('lets %d through %o', (value, rule) => {
    expect(checkNumber('n', value, rule)).toBe(value);
  });

  test.each([
    [Number.NaN, { infinite: true }],
    [Infinity, {}],
    [-Infinity, { min: 0, infinite: true }],
    ['1', {}],
    [null, { min: 0 }],
    [0, { above: 0 }],
    [1.5, { integer: true }],
    [2 ** 53, { integer: true }],
  ])('refuses %o under %o', (value, rule) => {
    expect(() => checkNumber('n', value, rule)).toThrow(CounterofferError);
  });

  test('names the thing, the rule and the value', () => {
    expect(() => checkNumber('nSteps', 0, { integer: true, min: 1, max: 9 })).toThrow(
      'nSteps must be an integer that is at least 1 and at most 9, but is 0.',
    );
  });
});

describe('checkOptions', () => {
  test('names a misspelt option and lists the real ones', () => {
    expect(() => checkOptions<{ seed?: number }>('run', { sead: 1 } as never, ['seed'])).toThrow(
      'run has no option "sead". Its options are seed.',
    );
  });

  test.each([[null], [undefined], [3], [[]]])('refuses %o as options', (options) => {
    expect(() => checkOptions('run', options as never, [])).toThrow(/run: options must be an object/);
  });
});

test('the other checks return what they accept and say what they want', () => {
  expect([checkBoolean('b', false), checkChoice('c', 'x', ['x']), checkFunction('f', Math.abs)]).toEqual([
    false,
    'x',
    Math.abs,
  ]);
  expect(() => checkBoolean('b', 0)).toThrow('b must be true or false, but is 0.');
  expect(() => checkChoice('c', 'z', ['x', 'y'])).toThrow('c must be one of "x", "y", but is "z".');
  expect(() => checkFunction('f', 'abs')).toThrow('f must be a function, but is "abs".');
});

test('checkSize allows the limit itself and refuses any more', () => {
  expect(checkSize('Sorting', 1000n, 1000, '')).toBe(1000);
  for (const count of [1001, 10n ** 250n, Infinity]) {
    expect(() => checkSize('Sorting', count, 1000, 'Sample.')).toThrow(
      expect.objectContaining({ code: 'too-large', message: expect.stringMatching(/^Sorting .* 1,000\. Sample\.$/) }),
    );
  }
});

test('an error carries its code and cause', () => {
  const cause = new Error('inner');
  const error = new CounterofferError('unsupported', 'outer', { cause });
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({ name: 'CounterofferError', code: 'unsupported', message: 'outer', cause });
});

test('a bigint in place of a number is called one', () => {
  expect(() => checkNumber('size', 3n)).toThrow('size must be a finite number, and no bigint, but is 3.');
});
