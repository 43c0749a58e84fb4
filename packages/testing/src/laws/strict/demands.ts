import { invert } from '@counteroffer/preferences';
import { showMove } from '../../play/text.ts';
import type { PlayedMove, Trace } from '../../play/trace.ts';

// Sessions are compared by what the strategy holds out for, since ties and rounding change which outcome it names.

/** The move that stands in each of the first steps: once a session is over, its last. */
export function movesByStep({ ownMoves }: Trace, nSteps: number): PlayedMove[] {
  let at = 0;
  return Array.from({ length: ownMoves.length > 0 ? nSteps : 0 }, (_, step) => {
    while ((ownMoves[at + 1]?.state.step ?? Infinity) <= step) at++;
    return ownMoves[at]!;
  });
}

/** What a move settles for, from 0 for the worst outcome to 1 for the best. One that names no outcome yields nothing. */
export function demandOf({ ufun }: Trace, { utility }: PlayedMove): number {
  const [min, max] = [invert(ufun).min(), invert(ufun).max()];
  return utility === null || min === max ? 1 : (utility - min) / (max - min);
}

/** By how much more the other session demands in each of the first steps. */
export function gapsBetween(trace: Trace, other: Trace, nSteps: number): number[] {
  const [moves, others] = [movesByStep(trace, nSteps), movesByStep(other, nSteps)];
  return others.slice(0, moves.length).map((move, step) => demandOf(other, move) - demandOf(trace, moves[step]!));
}

export function meanOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / Math.max(numbers.length, 1);
}

export function showDemand(trace: Trace, move: PlayedMove): string {
  const share = move.utility === null ? '' : `, at ${Math.round(100 * demandOf(trace, move))}% of its range`;
  return `in step ${move.state.step} it ${showMove(move)}${share}`;
}
