import type { Outcome } from '@counteroffer/core';
import type { GameOutcome } from '../games/kind.ts';
import { type Arena, prepareArena } from './arena.ts';
import { scored } from './scores.ts';

const TOLERANCE = 1e-9;
/** The scores before these do not hang on the frontier, which a search finds otherwise on another engine. */
const FIRST_OPTIMALITY = 4;

/** Whether each game's end, its agreement or none, would get the stored scores in this scenario. Nothing is played. */
export function haveSameScores(source: unknown, settings: unknown, games: readonly GameOutcome[]): boolean {
  if (games.length === 0) return true;
  const arena = prepareArena(source, settings);
  return games.every((game) => hasSameScores(arena, game));
}

function hasSameScores(arena: Arena, { scores, details, isApproximate }: GameOutcome): boolean {
  const { step, agreement } = (details ?? {}) as { step?: number; agreement?: Outcome | null };
  // A forfeit, which has no end to score.
  if (typeof step !== 'number' || agreement === undefined) return true;
  if (agreement !== null && !arena.ufuns[0]!.space.contains(agreement)) return false;
  // Only results of release 1.0.0 are scored again, and it knew no other limit.
  const time = { step, relativeTime: (step + 1) / (Number(arena.limits.nSteps) + 1), elapsed: 0 };
  const payoffs = arena.ufuns.map((ufun) => ufun.evaluate(agreement, time));
  return scored(arena, agreement, payoffs, {}).scores.every((row, seat) =>
    row
      .slice(0, isApproximate ? FIRST_OPTIMALITY : undefined)
      .every((score, at) => Math.abs(score - scores[seat]![at]!) <= TOLERANCE * Math.max(1, Math.abs(score))),
  );
}
