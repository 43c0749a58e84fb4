import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  type NumberRule,
} from '@counteroffer/core/internal';
import { integer, type OutcomeSpace, outcomeSpace } from '@counteroffer/outcomes';
import type { Side, Terms } from '@counteroffer/sao';

export type { Side, Terms };

/** Both ends are included. */
export type Range = readonly [min: number, max: number];

/** The terms that may be offered. */
export type TermRanges = { readonly [Issue in keyof Terms]: Range };

export const SIDES = ['buy', 'sell'] as const;
export const TERMS = ['quantity', 'deliveryDay', 'unitPrice'] as const;
export const WHOLE: NumberRule = { integer: true, min: 0 };

/** The outcome space of all whole-numbered terms within the ranges. */
export function termsSpace(ranges: TermRanges): OutcomeSpace<Terms> {
  checkStrayOptions('termsSpace', arguments, 1);
  checkOptions('termsSpace', ranges, TERMS);
  const issue = (name: keyof Terms) => integer(...checkRange(`termsSpace: ${name}`, ranges[name], WHOLE));
  return outcomeSpace({
    quantity: issue('quantity'),
    deliveryDay: issue('deliveryDay'),
    unitPrice: issue('unitPrice'),
  });
}

export function checkRange(label: string, range: unknown, rule: NumberRule): Range {
  if (!Array.isArray(range) || range.length !== 2) throw invalidOption(label, 'a range [min, max]', range);
  for (const end of range) checkNumber(label, end, rule);
  if (range[0] > range[1]) throw invalidOption(label, 'a range [min, max] with min ≤ max', range);
  return [range[0], range[1]];
}

export function opposite(side: Side): Side {
  return side === 'buy' ? 'sell' : 'buy';
}

export function clamp(value: number, [min, max]: Range): number {
  return Math.min(max, Math.max(min, value));
}

export function sameTerms(a: Terms, b: Terms): boolean {
  return a.quantity === b.quantity && a.deliveryDay === b.deliveryDay && a.unitPrice === b.unitPrice;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
