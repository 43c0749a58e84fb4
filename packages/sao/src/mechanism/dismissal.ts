import type { Outcome } from '@counteroffer/core';
import type { AwaitedCalls } from './awaited-calls.ts';
import type { Ending, EndReason } from './ending.ts';
import { NO_ESTIMATE, scoreEstimate } from './estimates.ts';
import type { Faults } from './faults.ts';
import type { AsyncNegotiator } from './negotiator.ts';
import type { EstimateScore } from './result.ts';
import type { CheckedRules, Seat } from './settings.ts';

/** What `dismiss` needs of whatever runs a protocol. */
export interface Dismisser<O extends Outcome> {
  /** By party; `undefined` for one that could not be set up, or has heard of its end. */
  readonly negotiators: (AsyncNegotiator<O> | undefined)[];
  readonly unprepared: number[];
  readonly awaited: AwaitedCalls<O> | undefined;
  readonly faults: Faults;
  /** From `blankEstimates`; filled in as parties are dismissed. */
  readonly estimates: EstimateScore[] | undefined;
  readonly protocol: {
    readonly reason: EndReason | undefined;
    readonly roster: { readonly seats: readonly Seat<O>[] };
  };
}

export function blankEstimates(rules: Pick<CheckedRules, 'scoreEstimates'>): EstimateScore[] | undefined {
  return rules.scoreEstimates ? [NO_ESTIMATE, NO_ESTIMATE] : undefined;
}

/** Tells a party of its end, unless it has heard; then, if it was ever set up, scores its estimate and begins its tear-down. */
export function dismiss<O extends Outcome>(lifecycle: Dismisser<O>, party: number, ending: () => Ending<O>): void {
  const negotiator = lifecycle.negotiators[party];
  lifecycle.negotiators[party] = undefined;
  const waitingAt = lifecycle.unprepared.indexOf(party);
  if (waitingAt >= 0) lifecycle.unprepared.splice(waitingAt, 1);
  try {
    negotiator?.onEnd?.({ ...ending() });
  } catch (cause) {
    lifecycle.faults.inCallback(party, 'on hearing of the end', cause);
  }
  if (waitingAt >= 0) return;
  const estimated = negotiator && lifecycle.estimates && score(lifecycle, party, negotiator, lifecycle.estimates);
  lifecycle.awaited?.tearDown(party, { ...ending() }, estimated);
}

/** Returns a promise if the estimate is one. Whoever cancels a session is not kept waiting for estimates. */
function score<O extends Outcome>(
  { protocol, awaited, faults }: Dismisser<O>,
  party: number,
  negotiator: AsyncNegotiator<O>,
  scores: EstimateScore[],
): Promise<unknown> | undefined {
  if (protocol.reason === 'cancelled') return undefined;
  const scored = scoreEstimate(negotiator, protocol.roster.seats[1 - party]!.ufun, awaited);
  if (scored instanceof Promise) return scored.then((settled) => scores.splice(party, 1, settled));
  if (scored === 'promise') faults.refuseWaiting(party, 'estimate returned a promise');
  else scores[party] = scored;
  return undefined;
}
