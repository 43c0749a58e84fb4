// When a replayed answer counts as the saved one, though it is not equal to it. Engines differ in the last digits of
// powers and logarithms. That moves an offer on a continuous issue by as little, but it can also tip a choice between
// outcomes that are equally good.

import type { Outcome } from '@counteroffer/core';
import { isNearNumber } from '@counteroffer/core/internal';
import { invert, type Ufun } from '@counteroffer/preferences';
import { proposedOutcome } from '../mechanism/negotiator.ts';
import type { TalkingProposal } from '../mechanism/with-data.ts';
import { isSameData } from './checkpoint.ts';

/** A local search promises nothing, but stops once it is this near its aim, as a share of the ufun's range. */
const SEARCH_ERROR = 1e-4;
/** Caught, so that splitting a text puts its decimals at the odd places. */
const DECIMAL = /(\d{1,21}\.\d+(?:e-\d+)?)/;

export function isNearNumbers(a: unknown, b: unknown): boolean {
  return typeof a === 'number' && typeof b === 'number' && isNearNumber(a, b);
}

/** Whether two answers differ only in the last digits of their numbers, those in a message included. */
export function isNearAnswer(a: unknown, b: unknown): boolean {
  return isSameData(a, b, (one, other) =>
    typeof one === 'string' && typeof other === 'string'
      ? isSameData(partsOf(one), partsOf(other), isNearNumbers)
      : isNearNumbers(one, other),
  );
}

function partsOf(text: string): (string | number)[] {
  return text.split(DECIMAL).map((part, at) => (at % 2 === 0 ? part : Number(part)));
}

/** Whether two proposals offer other outcomes that their maker's inverter cannot tell apart. */
export function isTie<O extends Outcome>(ufun: Ufun<O>, a: TalkingProposal<O>, b: TalkingProposal<O>): boolean {
  const [one, other] = [proposedOutcome(a), proposedOutcome(b)];
  if (one === null || other === null || isSameData(one, other)) return false;
  const inverter = invert(ufun);
  const range = inverter.max() - inverter.min();
  const bound = inverter.errorBound < Infinity ? inverter.errorBound : 0;
  const error = inverter.name === 'localSearch' ? SEARCH_ERROR * range : bound;
  // A party to which all is the same does not choose by utility.
  return range > 0 && Math.abs(ufun.evaluate(one) - ufun.evaluate(other)) <= inverter.rounding + error;
}
