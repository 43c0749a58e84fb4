// What is said of rounds is kept apart from what is said of the clock, which differs from run to run.
import type { Time } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { NegotiatorContext } from '@counteroffer/sao';
import { utilityText } from './preferences.ts';

type Limits = Pick<NegotiatorContext, 'nSteps' | 'timeLimit'>;

/** Whether what a deal is worth may change with the seconds. */
export function goesByClock({ discounts }: Ufun, { timeLimit }: Limits): boolean {
  return discounts.some(({ factor }) => factor !== 'step' && (factor !== 'relativeTime' || timeLimit < Infinity));
}

export function describeRound({ step }: Time, { nSteps, timeLimit }: Limits): string {
  const round = `It is round ${step + 1}${nSteps < Infinity ? ` of ${nSteps}` : ''}${step + 1 === nSteps ? ', the last' : ''}.`;
  return timeLimit < Infinity ? `${round} The negotiation ends after ${timeLimit} seconds.` : round;
}

/** In whole tenths, and nothing during the first. */
export function describeClock({ elapsed }: Time, { timeLimit }: Limits): string {
  const tenths = Math.min(9, Math.floor((10 * elapsed) / timeLimit));
  return tenths > 0 ? `Over ${10 * tenths}% of the seconds are used up.` : '';
}

/** Where a discount has moved the least that is rational away from the reserved value. */
export function describeFloor(ufun: Ufun, time: Time): string {
  if (!Number.isFinite(ufun.reservedValue) || ufun.discounts.every((it) => it.dynamicReservation)) return '';
  return `By now a deal must be worth ${utilityText(ufun, ufun.rationalFloor(time))} to be as good as ending without one.`;
}
