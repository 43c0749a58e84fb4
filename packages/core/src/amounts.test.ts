import { expect, test } from 'vitest';
import { showAmount, showIssueValue } from './amounts.ts';

test.each([
  [0, '0.000'],
  [0.69, '0.690'],
  [99.9996, '100.00'],
  [282.843, '282.84'],
  [999.996, '1,000'],
  [-1234567.8, '-1,234,568'],
  [1.234e-7, '1.23e-7'],
  [2e15, '2.00e+15'],
  [-Infinity, '-Infinity'],
])('the amount %d is %s', (amount, text) => {
  expect(showAmount(amount)).toBe(text);
});

test('a range makes money look alike, and hides no difference that matters in it', () => {
  const within = (min, max, amounts) => amounts.map((amount) => showAmount(amount, { min, max }));
  expect(within(0, 5000, [0, 50, 12.5, 250.4, 4400.2])).toEqual(['0', '50', '12.50', '250', '4,400']);
  expect(within(-1e6, 1, [0.25, 0.251])).toEqual(['0.250', '0.251']);
  expect(within(5000, 5001, [5000.1, 5000.4])).toEqual(['5,000.10', '5,000.40']);
});

test.each([
  [12345.67, '12345.67'],
  [0.1 + 0.2, '0.3'],
  [11.466809748164419, '11.4668'],
  [1234567.891234567, '1234567.89'],
  ['007', '007'],
])('the value %s is %s', (value, text) => {
  expect(showIssueValue(value)).toBe(text);
});
