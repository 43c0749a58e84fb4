import { createRng, type Rng, type Time } from '@counteroffer/core';
import { invert, scale, shift, type Ufun } from '@counteroffer/preferences';
import type { Procedure } from '../../play/drive.ts';
import { showApart, showMove, showNumber, showOutcome } from '../../play/text.ts';
import type { PlayedMove, Trace } from '../../play/trace.ts';
import { blurred } from '../../scenarios/rescore.ts';
import { SECONDS_PER_TURN, type Sketch, ufunOf } from '../../scenarios/sketch.ts';
import type { Breach } from '../breach.ts';
import { allowance } from '../conduct.ts';
import type { Player } from '../player.ts';

// The laws against letting a deal slip: by offering nothing, and by refusing what is good enough.

/** From this relative time on, walking away is a way to end a lost session. */
const ENDGAME = 0.95;
/** Rounding goes against a tie at most half of the time, so it passes for a habit once in a million. */
const NUDGES = 20;
const NUDGE = 1e-6;

export function silenceIn(trace: Trace, sketch: Sketch): Breach | undefined {
  const { ufun, ownMoves, result } = trace;
  const isSilent = (move: PlayedMove) =>
    move.action === 'wait' ? result.reason === 'waiting' && move === ownMoves.at(-1) : isPassive(move);
  const move = ownMoves.find((own) => isSilent(own) && !isExcused(own, trace, sketch));
  if (!move) return undefined;
  const best = invert(ufun).best();
  const [worth, reserved] = showApart(ufun.evaluate(best), ufun.reservedValue);
  const what = move.action === 'wait' ? 'is still waiting as the session gives up' : showMove(move);
  return {
    law: 'makesOffers',
    problem: `In step ${move.state.step} it ${what}, although ${showOutcome(best)} is worth ${worth} and no deal ${reserved}.`,
    mend: 'Where a search finds nothing, offer a better outcome: invert(ufun).best() is always there.',
    trace,
    at: trace.moves.indexOf(move),
  };
}

/** A refusal of a tie counts only if it stays when the ufun's last digits change, since rounding can cause one. */
export function* refusalIn(trace: Trace, sketch: Sketch, player: Player): Procedure<Breach | undefined> {
  const { ufun, ownMoves } = trace;
  const refusals = ownMoves.filter((move) => marginOf(move, trace, sketch) >= -allowance(ufun));
  const plain = refusals.find((move) => marginOf(move, trace, sketch) > allowance(ufun));
  const move = plain ?? refusals[0];
  if (!move) return undefined;
  const rng = createRng('nudges');
  for (let count = 0; !plain && count < NUDGES; count++) {
    const rerun = yield* player.trace(sketch, { ufun: nudged(ufun, sketch, rng) });
    const again = rerun.ownMoves[ownMoves.indexOf(move)];
    if (!again || marginOf(again, rerun, sketch) < -allowance(ufun)) return undefined;
  }
  const { offer, step } = move.state;
  const refusal = `In step ${step} it refuses ${showOutcome(offer!)}, which is worth ${showNumber(ufun.evaluate(offer))}`;
  return {
    law: 'takesGoodOffers',
    problem:
      move.action === 'offer'
        ? `${refusal}, and ${showMove(move)}, which is worth ${showNumber(move.utility!)}.`
        : `${refusal}, although no outcome is worth more.`,
    mend: 'Accept whatever is worth at least as much as the offer that would follow.',
    trace,
    at: trace.moves.indexOf(move),
  };
}

/** Moves every number by a little more than rounding does. Where all outcomes tie, they still do. */
function nudged(ufun: Ufun, sketch: Sketch, rng: Rng): Ufun {
  const reach = NUDGE * (invert(ufun).max() - invert(ufun).min());
  const moved = sketch.ufun
    ? ufunOf({ ufun: blurred(sketch.ufun, reach, rng) }, { space: ufun.space })
    : ufun.withReservedValue(ufun.reservedValue + reach * rng.uniform(-1, 1));
  return shift(scale(moved, 1 + NUDGE * rng.uniform(-1, 1)), NUDGE * rng.uniform(-1, 1));
}

function isPassive({ action }: PlayedMove): boolean {
  return action === 'decline' || action === 'noResponse' || action === 'end' || action === 'leave';
}

function isExcused({ action, state, party }: PlayedMove, { ufun }: Trace, sketch: Sketch): boolean {
  const later = nextTime(state, sketch);
  const floor = Math.max(ufun.rationalFloor(state), ufun.rationalFloor(later));
  if (invert(ufun).max() <= floor + allowance(ufun)) return true;
  const isLast = state.step >= sketch.nSteps - 1;
  if (action === 'end' || action === 'leave') {
    const isTimeCostly = ufun.evaluate(null, later) < ufun.evaluate(null, state);
    return isLast || state.relativeTime >= ENDGAME || isTimeCostly;
  }
  // Its own offer still stands, or nobody could answer another.
  return (state.alreadyAccepted && action !== 'wait') || (isLast && (party > 0 || sketch.isTimed));
}

/** How much more the refused offer is worth than the counter-offer, or than the best outcome if there is none. */
function marginOf(move: PlayedMove, { ufun }: Trace, sketch: Sketch): number {
  const { state, action } = move;
  if (state.offer === null || state.alreadyAccepted || !(action === 'offer' || isPassive(move))) return -Infinity;
  const worth = ufun.evaluate(state.offer);
  const margin = worth - (move.utility ?? invert(ufun).max());
  if (margin < -allowance(ufun)) return margin;
  const isNoGain = worth <= ufun.rationalFloor(state) + allowance(ufun);
  // A loss that fades is better put off.
  const isBetterLater = ufun.evaluate(state.offer, nextTime(state, sketch)) > ufun.evaluate(state.offer, state);
  return isNoGain || isBetterLater ? -Infinity : margin;
}

function nextTime({ step, relativeTime, elapsed }: Time, { nSteps }: Sketch): Time {
  return { step: step + 1, relativeTime: relativeTime + 1 / nSteps, elapsed: elapsed + SECONDS_PER_TURN };
}
