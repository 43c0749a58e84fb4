import { CounterofferError } from '@counteroffer/core';
import { isRecord, messageOf, show } from '@counteroffer/core/internal';
import { invert, type Ufun } from '@counteroffer/preferences';
import type { Played } from '../play/drive.ts';
import { showApart, showMove } from '../play/text.ts';
import type { PlayedMove, Trace } from '../play/trace.ts';
import type { Breach } from './breach.ts';
import type { Law } from './names.ts';

// The laws that can be judged from one session.

export function faultIn({ trace, recording }: Played): Breach | undefined {
  const [fault] = trace.result.faults;
  if (!fault) return undefined;
  const { cause } = fault;
  const at = trace.moves.findIndex((move) => move.action === 'fault');
  const method = recording.thrown.get(cause);
  if (method !== undefined) {
    const where = culpritOf(method, fault.step);
    const kind = cause instanceof Error ? `${cause.name}: ` : '';
    const breach = { law: 'noExceptions', problem: `${where} throws ${kind}${messageOf(cause)}`, trace, at, cause };
    const isForeign = cause instanceof CounterofferError && cause.code === 'invalid-outcome';
    return isForeign
      ? { ...breach, mend: 'If that outcome is from an earlier session, state leaks between them.' }
      : breach;
  }
  const answer = isRecord(recording.lastAnswer) ? ` ${show(recording.lastAnswer)}` : '';
  const refusal =
    at < 0 ? 'The session refuses to seat it.' : `In step ${fault.step} the session refuses its answer${answer}.`;
  return { law: 'validMoves', problem: `${refusal} ${messageOf(cause)}`, trace, at };
}

export function culpritOf(method: string, step: number): string {
  if (method === 'create') return 'While being set up, it';
  return method === 'onSetUp' || method === 'onTearDown' ? `Its ${method}` : `In step ${step}, ${method}`;
}

export function irrationalityIn(trace: Trace, laws?: ReadonlySet<Law>): Breach | undefined {
  const { ufun } = trace;
  const lawOf = ({ action }: PlayedMove) => (action === 'offer' ? 'rationalOffers' : 'rationalAcceptances');
  const move = trace.ownMoves.find((own) => isIrrational(ufun, own) && (laws?.has(lawOf(own)) ?? true));
  if (!move) return undefined;
  const [worth, reserved] = showApart(ufun.evaluate(move.outcome, move.state), ufun.evaluate(null, move.state));
  const byThen = ufun.discounts.length > 0 ? ' by then' : '';
  const isOffer = move.action === 'offer';
  return {
    law: lawOf(move),
    problem: `In step ${move.state.step} it ${showMove(move)}, which is worth ${worth}${byThen}, while no deal is worth ${reserved}.`,
    mend: isOffer
      ? 'Offer only what passes ufun.isRational(outcome, state). If nothing does, return null or "end".'
      : 'Accept only what passes ufun.isRational(state.offer, state).',
    trace,
    at: trace.moves.indexOf(move),
  };
}

export function retreatIn(trace: Trace): Breach | undefined {
  const { ufun } = trace;
  const offers = trace.ownMoves.filter((move) => move.action === 'offer');
  for (const [at, move] of offers.entries()) {
    const last = offers[at - 1];
    // A discount can make the last offer irrational, and then the next has to be better.
    if (!last || move.utility! <= last.utility! + allowance(ufun)) continue;
    if (ufun.isRational(last.outcome!, last.state) && !ufun.isRational(last.outcome!, move.state)) continue;
    const [now, before] = showApart(move.utility!, last.utility!);
    const problem = `In step ${move.state.step} it ${showMove(move)}, which is worth ${now}, after an offer worth ${before}.`;
    return { law: 'monotone', problem, trace, at: trace.moves.indexOf(move) };
  }
  return undefined;
}

export function breachOfOwnLaw(law: string, holds: (trace: Trace) => unknown, trace: Trace): Breach | undefined {
  try {
    return holds(trace) === false
      ? { law, isOwn: true, problem: 'The law returns false for this session.', trace, at: -1 }
      : undefined;
  } catch (cause) {
    return { law, isOwn: true, problem: messageOf(cause), trace, at: -1, cause };
  }
}

function isIrrational(ufun: Ufun, { outcome, utility, state }: PlayedMove): boolean {
  return outcome !== null && !ufun.isRational(outcome, state) && utility! < ufun.rationalFloor(state) - allowance(ufun);
}

/** How far utilities may differ by rounding: ten times what an inverter allows, and at least 1e-8. */
export function allowance(ufun: Ufun): number {
  return Math.max(10 * invert(ufun).rounding, 1e-8);
}
