import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
} from '@counteroffer/core/internal';
import { WHOLE } from '../../core/terms.ts';
import { AMOUNT, checkEach } from '../production/checks.ts';
import { checkJob, type Order } from '../production/jobs.ts';
import type { Plant } from '../production/plant.ts';
import { greedyScheduler } from './greedy-scheduler.ts';
import { runScheduler } from './run-scheduler.ts';
import type { ProductionNeed, Schedule, Scheduler } from './scheduler.ts';
import { Simulator } from './simulator.ts';

/** How `scheduleOrders` plans. */
export interface ScheduleOptions {
  /** Default: `greedyScheduler()`. */
  readonly scheduler?: Scheduler;
  /** Nothing more can be bought, so runs use only what the plan has, and must find room. Default false. */
  readonly strict?: boolean;
  /** How many days before its delivery a sale's goods must be ready. Default 0. */
  readonly storageDays?: number;
  /** No job starts before this day, and orders due before it are ignored. Default 0. */
  readonly startAt?: number;
  /** Holds the schedule's `end` to this day. Default: none. */
  readonly horizon?: number;
  /** What insuring a purchase costs, as a share of its price; null if it cannot be insured, as by default. */
  readonly insuranceRate?: (order: Order) => number | null;
}

const OPTIONS = ['scheduler', 'strict', 'storageDays', 'startAt', 'horizon', 'insuranceRate'] as const;
const GREEDY = greedyScheduler();
const uninsurable = () => null;

/**
 * Plans the runs and purchases that meet the orders, and leaves them booked in the simulator. To only ask what would
 * happen, call it within `simulator.trial`. If the scheduler throws, the plan is as it was.
 */
export function scheduleOrders(
  simulator: Simulator,
  orders: readonly Order[],
  options: ScheduleOptions = {},
): Schedule {
  checkStrayOptions('scheduleOrders', arguments, 3);
  if (!(simulator instanceof Simulator)) throw invalidOption('The simulator', 'one from createSimulator', simulator);
  checkOptions('scheduleOrders', options, OPTIONS);
  const { scheduler = GREEDY, strict = false, storageDays = 0, startAt = 0, horizon = Infinity } = options;
  const checked = checkEach('orders', orders, (label, order) => checkOrder(label, order, simulator.plant));
  const given = new Set(checked);
  const settings = {
    scheduler: checkFunction('scheduler', scheduler),
    strict: checkBoolean('strict', strict),
    storageDays: checkNumber('storageDays', storageDays, WHOLE),
    startAt: checkNumber('startAt', startAt, WHOLE),
    horizon: checkNumber('horizon', horizon, { ...WHOLE, infinite: true }),
    insuranceRate: checkFunction('insuranceRate', options.insuranceRate ?? uninsurable),
  };
  return simulator.trial(() => {
    const schedule = runScheduler(simulator, checked, settings);
    for (const job of schedule.jobs) checkJob(job, simulator.plant, Math.max(simulator.fixedBefore, startAt));
    for (const need of schedule.needs) checkNeed(need, simulator.plant);
    for (const order of [...schedule.failed, ...schedule.ignored]) {
      if (!given.has(order)) throw invalidOption('A failed or ignored order', 'one of those given', order);
    }
    return schedule;
  }, Boolean);
}

/** Two schedules that were made one after the other, as one. */
export function combineSchedules(earlier: Schedule, later: Schedule): Schedule {
  checkStrayOptions('combineSchedules', arguments, 2);
  for (const schedule of [earlier, later]) {
    if (typeof schedule?.valid !== 'boolean') throw invalidOption('A schedule', 'one from scheduleOrders', schedule);
  }
  return {
    valid: earlier.valid && later.valid,
    end: Math.max(earlier.end, later.end),
    finalBalance: later.finalBalance,
    orders: [...earlier.orders, ...later.orders],
    jobs: [...earlier.jobs, ...later.jobs],
    needs: [...earlier.needs, ...later.needs],
    failed: [...earlier.failed, ...later.failed],
    ignored: [...earlier.ignored, ...later.ignored],
  };
}

/** An order may carry more, such as an id, and comes back as the same object. */
function checkOrder(label: string, order: Order, plant: Plant): Order {
  if (!isRecord(order)) throw invalidOption(label, 'an object', order);
  checkChoice(`${label}.side`, order.side, ['buy', 'sell']);
  plant.indexOf(order.product);
  checkNumber(`${label}.quantity`, order.quantity, WHOLE);
  checkNumber(`${label}.unitPrice`, order.unitPrice, AMOUNT);
  checkNumber(`${label}.deliveryDay`, order.deliveryDay, WHOLE);
  return order;
}

function checkNeed(need: ProductionNeed, plant: Plant): void {
  if (!isRecord(need)) throw invalidOption('A need', 'an object', need);
  plant.indexOf(need.product);
  checkNumber("A need's day", need.day, { integer: true });
  for (const part of ['toBuy', 'inStorage'] as const) checkNumber(`A need's ${part}`, need[part], WHOLE);
}
