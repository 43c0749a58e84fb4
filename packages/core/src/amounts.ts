// Utilities and issues' values as people read them, alike in the terminal and in reports.
import type { Value } from './types.ts';

/** The range of a party's utilities. */
export interface Range {
  readonly min: number;
  readonly max: number;
}

/**
 * Three decimals below 100, two below 1,000 and none from there on; three digits where that would hide a number or
 * spell out a huge one. With the range that it comes from, money looks alike throughout, and large amounts that lie
 * close together stay apart.
 */
export function showAmount(amount: number, range?: Range): string {
  const size = Math.abs(amount);
  if (!Number.isFinite(amount)) return String(amount);
  if (size >= 1e12 || (size > 0 && size < 1e-4)) return amount.toPrecision(3);
  const [whole = '', fraction] = amount.toFixed(decimalsOf(size, range && range.max - range.min)).split('.');
  return whole.replace(/\B(?=(\d{3})+$)/g, ',') + (fraction === undefined ? '' : `.${fraction}`);
}

function decimalsOf(size: number, span: number | undefined): number {
  if (span !== undefined && span >= 1000) return size >= 100 || Number.isInteger(size) ? 0 : size >= 1 ? 2 : 3;
  if (size < 99.9995) return 3;
  return size < 999.995 || (span !== undefined && span > 0 && span < 100) ? 2 : 0;
}

/** An exact decimal, such as a price in cents, is shown in full. Any other number keeps six digits, and its cents. */
export function showIssueValue(value: Value): string {
  if (typeof value !== 'number' || Number.isInteger(value) || Number(value.toPrecision(12)) === value)
    return String(value);
  return String(Number(Math.abs(value) >= 1e4 ? value.toFixed(2) : value.toPrecision(6)));
}
