import { isRecord } from '@counteroffer/core/internal';
import type { Data } from '@counteroffer/sao';
import { countGames, fixtureOf, type Plan } from './plan.ts';

const CAUSES = ['error', 'timeout', 'crash'] as const;

/** What a player did wrong in a game. */
export interface GameFault {
  readonly seat: number;
  /** It threw or broke the rules; it used up its time budget or missed a turn limit; or it ended its thread or process, or used up its memory budget. */
  readonly cause: (typeof CAUSES)[number];
  readonly message: string;
}

/** A line of the results file. */
export interface GameRecord {
  readonly game: number;
  readonly scores: readonly (readonly number[])[];
  readonly faults?: readonly GameFault[];
  readonly isApproximate?: boolean;
  readonly details?: Data;
}

/** The record that a line holds, or `undefined` if it is not one of this plan's. By hand, as it runs once a game. */
export function parseRecord(plan: Plan, line: string): GameRecord | undefined {
  const record = parseJson(line);
  if (!isRecord(record) || !isIndex(record.game, countGames(plan))) return undefined;
  const seats = fixtureOf(plan, record.game).lineup.length;
  const { scores, faults = [] } = record;
  const isFault = (fault: unknown) =>
    isRecord(fault) &&
    isIndex(fault.seat, seats) &&
    CAUSES.some((cause) => cause === fault.cause) &&
    typeof fault.message === 'string';
  const isSound = areScores(scores, seats, plan.scores.length) && Array.isArray(faults) && faults.every(isFault);
  return isSound ? (record as unknown as GameRecord) : undefined;
}

export function areScores(scores: unknown, seats: number, each: number): boolean {
  const isRow = (row: unknown) => Array.isArray(row) && row.length === each && row.every(Number.isFinite);
  return Array.isArray(scores) && scores.length === seats && scores.every(isRow);
}

export function isIndex(value: unknown, count: number): value is number {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) < count;
}

/** `undefined` if the text is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
