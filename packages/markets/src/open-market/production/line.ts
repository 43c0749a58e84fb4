import type { Order, PlacedJob } from './jobs.ts';
import type { Plant } from './plant.ts';
import { type Goods, NO_GOODS } from './run-steps.ts';

/** A run that a line is busy with. */
export interface Command {
  /** The index of the profile. */
  readonly profile: number;
  /** The name of the process. */
  readonly process: string;
  /** Its first day. */
  readonly start: number;
  /** The day after its last, unless it is paused further. */
  readonly end: number;
  /** The days of work done. */
  readonly progress: number;
  readonly paused: boolean;
  /** The sale that its job was for. */
  readonly order: Order | null;
}

/** What a line's day asks of the factory. Either all of it happens or none. */
export interface LineWork {
  /** As it stands after the day. */
  readonly command: Command;
  readonly cost: number;
  readonly goods: Goods;
  /** The outputs at the end of the run, which enter storage once all lines have worked. */
  readonly carried: Goods;
}

/** One day of one line, or null if it is idle. */
export function workOf(
  plant: Plant,
  running: Command | null,
  job: PlacedJob | undefined,
  day: number,
): LineWork | null {
  let command = running;
  let cost = 0;
  if (job?.action === 'run' && (running === null || job.override)) {
    if (running !== null) cost += plant.profiles[running.profile]!.cancelCost;
    const { profile, order = null } = job;
    const { process, nDays } = plant.profiles[profile]!;
    command = { profile, process, start: day, end: day + nDays, progress: 0, paused: false, order };
  }
  if (command === null) return null;

  const profile = plant.profiles[command.profile]!;
  if (job?.action === 'stop') return withoutGoods({ ...command, end: day + 1 }, profile.cancelCost);
  if (command.paused) {
    const resumes = job?.action === 'resume';
    const delayed = { ...command, end: command.end + 1, paused: !resumes };
    return withoutGoods(delayed, profile.pausedDayCost + (resumes ? profile.resumeCost : 0));
  }
  const paused = job?.action === 'pause';
  const { changes } = plant.runOf(command.profile);
  return {
    command: Object.freeze({ ...command, progress: command.progress + 1, paused }),
    cost: cost + (command.progress === 0 ? profile.cost : 0) + (paused ? profile.pauseCost : 0),
    goods: changes.get(command.progress) ?? NO_GOODS,
    carried: (command.end === day + 1 && changes.get(profile.nDays)) || NO_GOODS,
  };
}

function withoutGoods(command: Command, cost: number): LineWork {
  return { command: Object.freeze(command), cost, goods: NO_GOODS, carried: NO_GOODS };
}
