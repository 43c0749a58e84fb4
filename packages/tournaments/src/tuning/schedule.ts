import type { TextOptions } from '@counteroffer/core/internal';
import { type Dimension, gridOf } from './dimensions.ts';
import { fewestGames } from './halving.ts';

const [FEWEST_CHALLENGERS, MOST_CHALLENGERS] = [8, 32];
/** So few combinations are all tried. */
const LARGEST_GRID = 64;
/** A round should have this many times its fewest games, or luck decides it. */
const ROUND_DEPTH = 3;
const PLAYOFF_SHARE = 0.2;

/** The playoff is halved down to these. */
export const FINALISTS = 2;
export const PLAYOFF_CHALLENGERS = 8;

export const keptOf = (nChallengers: number) => Math.ceil(nChallengers / 4);

const FEWEST_IN_PLAYOFF = fewestGames(PLAYOFF_CHALLENGERS, FINALISTS);
export const FEWEST_GAMES = fewestGames(FEWEST_CHALLENGERS, keptOf(FEWEST_CHALLENGERS)) + FEWEST_IN_PLAYOFF;

/** How a search spends its games. Those that the rounds leave go to the playoff. */
export interface Schedule {
  readonly nRounds: number;
  /** In each round. */
  readonly nChallengers: number;
  readonly gamesPerRound: number;
  /** Set if every combination enters the playoff, and there are no rounds. */
  readonly grid?: readonly TextOptions[];
}

/** More games buy more rounds, then more candidates in each, and then more games for each candidate. */
export function scheduleOf(dimensions: readonly Dimension[], games: number): Schedule {
  const grid = gridOf(dimensions, LARGEST_GRID);
  if (grid && games >= fewestGames(grid.length, FINALISTS)) {
    return { nRounds: 0, nChallengers: grid.length, gamesPerRound: 0, grid };
  }
  const inRounds = games - Math.max(FEWEST_IN_PLAYOFF, Math.ceil(PLAYOFF_SHARE * games));
  const affordable = (size: number) => Math.floor(inRounds / (ROUND_DEPTH * fewestGames(size, keptOf(size))));
  const wanted = 3 + 2 * dimensions.length;
  let nChallengers = MOST_CHALLENGERS;
  while (nChallengers > FEWEST_CHALLENGERS && affordable(nChallengers) < wanted / 2) nChallengers -= 4;
  const nRounds = Math.max(1, Math.min(wanted, affordable(nChallengers)));
  return { nRounds, nChallengers, gamesPerRound: Math.floor(inRounds / nRounds) };
}
