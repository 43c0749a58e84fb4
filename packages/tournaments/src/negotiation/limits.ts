import { createRng } from '@counteroffer/core';
import {
  checkBoolean,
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
  readonly hiddenTimeLimit?: number;
  readonly turnTimeLimit?: number;
  readonly pEnd?: number;
}

const deadline = (number: z.ZodNumber) => z.union([number, z.tuple([number, number]).readonly()]).optional();

export const limitsSchema = z.object({
  nSteps: deadline(z.int().positive()),
  timeLimit: deadline(z.number().positive()),
  logUniform: z.boolean().optional(),
  hiddenTimeLimit: z.number().positive().optional(),
  turnTimeLimit: z.number().positive().optional(),
  pEnd: z.number().positive().max(1).optional(),
});

/** A tournament's limits, from which each game's are drawn. */
export type Limits = z.infer<typeof limitsSchema>;

/** Leaves out what has no effect, so that equal rules are stored alike. */
export function checkLimits(given: Limits, { needsDeadline = true, needsSteps = false } = {}): Limits {
  const { nSteps, timeLimit, logUniform = false, hiddenTimeLimit = Infinity, turnTimeLimit, pEnd = 0 } = given;
  const isCutShort = checkNumber('hiddenTimeLimit', hiddenTimeLimit, { ...SECONDS, infinite: true }) < Infinity;
  const endsByChance = checkNumber('pEnd', pEnd, PROBABILITY) > 0;
  const isEndless = needsDeadline && timeLimit === undefined && !endsByChance;
  const steps = nSteps === undefined && (isEndless || needsSteps) ? DEFAULT_STEPS : nSteps;
  const deadlines = {
    ...(steps !== undefined && { nSteps: checkDeadline('nSteps', steps, POSITIVE_INTEGER) }),
    ...(timeLimit !== undefined && { timeLimit: checkDeadline('timeLimit', timeLimit, SECONDS) }),
  };
  return {
    ...deadlines,
    ...(checkBoolean('logUniform', logUniform) && Object.values(deadlines).some(Array.isArray) && { logUniform }),
    ...(isCutShort && { hiddenTimeLimit }),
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
export function areFixedSteps({ nSteps, timeLimit, hiddenTimeLimit, turnTimeLimit, pEnd }: Limits): boolean {
  return typeof nSteps === 'number' && (timeLimit ?? hiddenTimeLimit ?? turnTimeLimit ?? pEnd) === undefined;
}

/** Evenly, or evenly in the logarithm, with both ends included. Seconds are drawn to the millisecond. */
export function drawLimits(limits: Limits, seed: string): GameLimits {
  const { logUniform, hiddenTimeLimit, turnTimeLimit, pEnd } = limits;
  let { nSteps, timeLimit } = limits;
  const stream = (name: string) => createRng(seed).stream('deadline').stream(name);
  const between = (name: string, low: number, high: number) =>
    logUniform ? low * (high / low) ** stream(name).next() : stream(name).uniform(low, high);
  if (typeof nSteps === 'object') {
    const [min, max] = nSteps;
    nSteps = logUniform
      ? Math.min(max, Math.floor(between('steps', min, max + 1)))
      : min + stream('steps').int(max - min + 1);
  }
  if (typeof timeLimit === 'object') {
    const [min, max] = timeLimit;
    timeLimit = Math.min(max, Math.max(min, Math.round(1000 * between('seconds', min, max)) / 1000));
  }
  return { nSteps, timeLimit, turnTimeLimit, pEnd, ...(hiddenTimeLimit && { hiddenTimeLimit }) };
}

/** The most seconds that the limits grant one party in a game, or 0 if they say nothing of seconds. */
export function secondsGranted({
  nSteps,
  timeLimit,
  hiddenTimeLimit,
  turnTimeLimit = Infinity,
  pEnd = 0,
}: Limits): number {
  const byTurns = turnTimeLimit * Math.min(most(nSteps), LONGEST_BY_CHANCE / pEnd);
  const seconds = Math.min(most(timeLimit), most(hiddenTimeLimit), byTurns);
  return seconds < Infinity ? seconds : 0;
}

function most(deadline: Deadline = Infinity): number {
  return typeof deadline === 'number' ? deadline : deadline[1];
}
