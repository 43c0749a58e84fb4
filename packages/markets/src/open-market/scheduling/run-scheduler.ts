import { checkNumber, checkOptions, checkSynchronous, invalidOption } from '@counteroffer/core/internal';
import type { Order } from '../production/jobs.ts';
import type { Bookings, Schedule, Scheduler, SchedulingTask } from './scheduler.ts';
import type { Simulator } from './simulator.ts';

interface Settings extends Pick<SchedulingTask, 'strict' | 'storageDays' | 'insuranceRate'> {
  readonly scheduler: Scheduler;
  readonly startAt: number;
  readonly horizon: number;
}

const RESULT = "The scheduler's result";
const FIELDS = ['jobs', 'needs', 'failed', 'ignored', 'finalBalance'] as const;

/** Gives a scheduler its task, and judges its bookings. Orders and settings must be sound. */
export function runScheduler(simulator: Simulator, orders: readonly Order[], settings: Settings): Schedule {
  const { scheduler, strict, storageDays, insuranceRate } = settings;
  const afterLast = orders.reduce((end, { deliveryDay }) => Math.max(end, deliveryDay + 1), 0);
  const end = Math.min(afterLast, settings.horizon, simulator.nDays);
  const firstDay = Math.max(simulator.fixedBefore, settings.startAt);
  const bookings: Bookings =
    orders.length === 0 ? {} : scheduler({ simulator, orders, firstDay, end, strict, storageDays, insuranceRate });

  checkOptions(RESULT, checkSynchronous(RESULT, bookings), FIELDS);
  const { jobs = [], needs = [], failed = [], ignored = [], finalBalance = simulator.finalBalance } = bookings;
  for (const list of [jobs, needs, failed, ignored]) {
    if (!Array.isArray(list)) throw invalidOption("A list in the scheduler's result", 'an array', list);
  }
  checkNumber("The scheduler's finalBalance", finalBalance, { infinite: true });
  const valid = failed.length + ignored.length === 0 && !(strict && needs.some(({ toBuy }) => toBuy > 0));
  return { valid, end, finalBalance, orders, jobs, needs, failed, ignored };
}
