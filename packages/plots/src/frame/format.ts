import { type Range, showAmount } from '@counteroffer/core/internal';

/** An amount with a true minus sign. With the range of a party's utilities, it looks like that party's others. */
export function decimal(number: number, range?: Range): string {
  if (!Number.isFinite(number)) return number < 0 ? '−∞' : '∞';
  return showAmount(number, range).replace(/^-/, '−');
}
