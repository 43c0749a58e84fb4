import { createRng } from '@counteroffer/core';
import {
  checkNumber,
  invalidOption,
  type NumberRule,
  POSITIVE_INTEGER,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { z } from 'zod';

const DEFAULT_STEPS = 100;
const SECONDS = { above: 0 };
/** Fewer than one game in a hundred million outlasts this many times the expected length under `pEnd`. */
const LONGEST_BY_CHANCE = 20;

/** A number, or the least and the most that is drawn. */
export type Deadline = number | readonly [min: number, max: number];

/** What ends one negotiation, as `negotiate` takes it. */
export interface GameLimits {
  readonly nSteps?: number;
  readonly timeLimit?: number;
  readonly turnTimeLimit?: number;
  readonly pEnd?: number;
}

const deadline = (number: z.ZodNumber) => z.union([number, z.tuple([number, number]).readonly()]).optional();

export const limitsSchema = z.object({
  nSteps: deadline(z.int().positive()),
  timeLimit: deadline(z.number().positive()),
  turnTimeLimit: z.number().positive().optional(),
  pEnd: z.number().positive().max(1).optional(),
});

/** A tournament's limits, from which each game's are drawn. */
export type Limits = z.infer<typeof limitsSchema>;

export function checkLimits({ nSteps, timeLimit, turnTimeLimit, pEnd = 0 }: Limits): Limits {
  const endsByChance = checkNumber('pEnd', pEnd, PROBABILITY) > 0;
  const steps = nSteps === undefined && timeLimit === undefined && !endsByChance ? DEFAULT_STEPS : nSteps;
  return {
    ...(steps !== undefined && { nSteps: checkDeadline('nSteps', steps, POSITIVE_INTEGER) }),
    ...(timeLimit !== undefined && { timeLimit: checkDeadline('timeLimit', timeLimit, SECONDS) }),
    ...(turnTimeLimit !== undefined && { turnTimeLimit: checkNumber('turnTimeLimit', turnTimeLimit, SECONDS) }),
    ...(endsByChance && { pEnd }),
  };
}

function checkDeadline(label: string, given: Deadline, rule: NumberRule): Deadline {
  if (!Array.isArray(given)) return checkNumber(label, given, rule);
  const [min, max] = given.map((end) => checkNumber(`Each end of ${label}`, end, rule));
  if (given.length !== 2 || min! > max!) throw invalidOption(label, 'a number, or a range from low to high', given);
  return min === max ? min! : [min!, max!];
}

/** Whether a fixed number of steps is all there is to them. */
export function areFixedSteps({ nSteps, timeLimit, turnTimeLimit, pEnd }: Limits): boolean {
  return typeof nSteps === 'number' && (timeLimit ?? turnTimeLimit ?? pEnd) === undefined;
}

/** Evenly, with both ends included. Seconds are drawn to the millisecond. */
export function drawLimits({ nSteps, timeLimit, turnTimeLimit, pEnd }: Limits, seed: string): GameLimits {
  const stream = (name: string) => createRng(seed).stream('deadline').stream(name);
  if (typeof nSteps === 'object') nSteps = nSteps[0] + stream('steps').int(nSteps[1] - nSteps[0] + 1);
  if (typeof timeLimit === 'object') {
    const [min, max] = timeLimit;
    timeLimit = Math.min(max, Math.max(min, Math.round(1000 * stream('seconds').uniform(min, max)) / 1000));
  }
  return { nSteps, timeLimit, turnTimeLimit, pEnd };
}

/** The most seconds that the limits grant one party in a game, or 0 if they say nothing of seconds. */
export function secondsGranted({ nSteps, timeLimit, turnTimeLimit = Infinity, pEnd = 0 }: Limits): number {
  const seconds = Math.min(most(timeLimit), turnTimeLimit * Math.min(most(nSteps), LONGEST_BY_CHANCE / pEnd));
  return seconds < Infinity ? seconds : 0;
}

function most(deadline: Deadline = Infinity): number {
  return typeof deadline === 'number' ? deadline : deadline[1];
}
