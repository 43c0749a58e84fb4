import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkChoice, checkNumber, checkOptions, invalidOption } from '@counteroffer/core/internal';
import type { Side, Terms } from '../../core/terms.ts';
import type { Plant } from './plant.ts';

/** One party's side of a contract: what it has to buy or sell, and when. The price need not be whole. */
export interface Order extends Terms {
  readonly side: Side;
  readonly product: string;
}

/** What every job has. */
export interface JobBase {
  readonly day: number;
  /** Replaces a job that waits for that day and line. A run also replaces the one that its line is busy with. Default false. */
  readonly override?: boolean;
  /** The sale that it serves. The factory only passes this on. */
  readonly order?: Order;
}

/** Starts a profile on its line. */
export interface RunJob extends JobBase {
  readonly action: 'run';
  /** The index of the profile. */
  readonly profile: number;
  /** The profile's line, if given. */
  readonly line?: number;
}

/** Pauses, resumes or stops what a line is running, or cancels the job that waits for that day and line. */
export interface LineJob extends JobBase {
  readonly action: 'pause' | 'resume' | 'stop' | 'cancel';
  readonly line: number;
}

/** Something for a line to do on a day. */
export type Job = RunJob | LineJob;

/** A job whose line is known. */
export type PlacedJob = Job & { readonly line: number };

const ACTIONS = ['run', 'pause', 'resume', 'stop', 'cancel'] as const;
const UNDOES = { run: null, pause: 'resume', resume: 'pause', stop: 'run' } as const;

export function checkJob(job: Job, plant: Plant, today: number): PlacedJob {
  const isRun = job?.action === 'run';
  checkOptions('A job', job as RunJob, ['action', 'day', 'line', 'override', 'order', ...(isRun ? PROFILE : [])]);
  checkChoice("The job's action", job.action, ACTIONS);
  checkNumber("The job's day", job.day, { integer: true, min: today });
  checkBoolean("The job's override", job.override ?? false);
  if (job.action !== 'run') {
    checkNumber("The job's line", job.line, { integer: true, min: 0, max: plant.nLines - 1 });
    return Object.freeze({ ...job });
  }
  plant.runOf(job.profile);
  const { line } = plant.profiles[job.profile]!;
  if ((job.line ?? line) !== line) throw invalidOption("The job's line", `${line}, that of its profile`, job.line);
  return Object.freeze({ ...job, line });
}

const PROFILE = ['profile'] as const;

/** What waits for a day and line once the job has met what waited there. */
export function jobAfter(waiting: PlacedJob | undefined, job: PlacedJob): PlacedJob | undefined {
  if (job.action === 'cancel' || UNDOES[job.action] === waiting?.action) return undefined;
  if (waiting === undefined || job.override) return job;
  throw new CounterofferError(
    'invalid-option',
    `Line ${job.line} already has a ${waiting.action} job on day ${job.day}. Cancel it, or set override.`,
  );
}
