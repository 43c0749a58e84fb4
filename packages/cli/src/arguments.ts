import { parseDecimal } from '@counteroffer/core/internal';
import { InvalidArgumentError } from 'commander';

// Parsers for option values. Commander puts the option's name and value before their messages.

export function positiveInteger(text: string): number {
  const number = parseDecimal(text) ?? Number.NaN;
  if (!Number.isSafeInteger(number) || number < 1) throw new InvalidArgumentError('It must be a positive integer.');
  return number;
}

export function wholeNumber(text: string): number {
  const number = parseDecimal(text) ?? Number.NaN;
  if (!Number.isSafeInteger(number) || number < 0)
    throw new InvalidArgumentError('It must be 0 or a positive integer.');
  return number;
}

export function positiveNumber(text: string): number {
  const number = parseDecimal(text) ?? Number.NaN;
  if (!(number > 0)) throw new InvalidArgumentError('It must be a positive number.');
  return number;
}

export function seed(text: string): number {
  const number = parseDecimal(text) ?? Number.NaN;
  if (!Number.isSafeInteger(number)) throw new InvalidArgumentError('It must be an integer.');
  return number;
}

/** Items separated by commas. An option that is given again adds to its list. */
export function list(text: string, earlier: readonly string[] = []): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.includes('')) throw new InvalidArgumentError('It must be a list such as a,b, with no empty item.');
  return [...earlier, ...items];
}
