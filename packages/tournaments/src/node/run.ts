import type { GameSet } from '../games/game-set.ts';

/** A tournament under way, as whatever plays its games sees it. */
export interface Run {
  readonly played: GameSet;
  /** Records lines of results. A game that is known already is passed over. */
  deliver(lines: readonly string[]): void;
  /** How many games a thread has under way at once. Default: 1. */
  readonly concurrency?: number;
  readonly signal?: AbortSignal;
}
