import { checkChoice, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { clamp } from '../../core/terms.ts';
import { AMOUNT, checkEach } from '../production/checks.ts';
import type { Order, RunJob } from '../production/jobs.ts';
import type { Plant, ProductUse } from '../production/plant.ts';
import { PLACEMENTS, type Placement, startIn } from './placement.ts';
import { catalogPrice, PROFILE_KEYS, type ProfileKey, rankProfiles } from './profile-ranking.ts';
import type { ProductionNeed, Scheduler, SchedulingTask } from './scheduler.ts';

/** How the greedy scheduler chooses. */
export interface GreedySchedulerOptions {
  /** Default `'latest'`. */
  readonly method?: Placement;
  /** Profiles are tried in rising order of these. Default `['totalCost', 'time']`. */
  readonly sortBy?: readonly ProfileKey[];
  /** It plans to insure a purchase at a rate up to this. Default: any. */
  readonly maxInsuranceRate?: number;
}

interface Runs {
  readonly jobs: RunJob[];
  readonly needs: ProductionNeed[];
}

/**
 * Takes orders by rising delivery day. A sale gets one run after another, each of the best profile that still fits,
 * until its goods are there; an order that cannot be met leaves no trace. It never moves a run, so it can fail orders
 * that a search would meet. The final balance is −∞ if the last order failed or was ignored.
 */
export function greedyScheduler(options: GreedySchedulerOptions = {}): Scheduler {
  checkStrayOptions('greedyScheduler', arguments, 1);
  checkOptions('greedyScheduler', options, ['method', 'sortBy', 'maxInsuranceRate']);
  const { method = 'latest', sortBy = ['totalCost', 'time'], maxInsuranceRate = Infinity } = options;
  checkChoice('method', method, PLACEMENTS);
  checkNumber('maxInsuranceRate', maxInsuranceRate, { ...AMOUNT, infinite: true });
  const ranking = cachedRanking(checkEach('sortBy', sortBy, (label, key) => checkChoice(label, key, PROFILE_KEYS)));

  return (task) => {
    const { simulator } = task;
    const { jobs, needs }: Runs = { jobs: [], needs: [] };
    const [failed, ignored]: [Order[], Order[]] = [[], []];
    const book = (order: Order) =>
      order.side === 'buy'
        ? bookPurchase(task, order, maxInsuranceRate)
        : bookSale(task, order, ranking(simulator.plant, order.product), method);
    let runs: Runs | null = null;
    for (const order of task.orders.toSorted((a, b) => a.deliveryDay - b.deliveryDay)) {
      const isPast = order.deliveryDay < task.firstDay;
      runs = isPast || order.deliveryDay >= simulator.nDays ? null : simulator.trial(() => book(order), Boolean);
      if (runs === null) (isPast ? ignored : failed).push(order);
      for (const job of runs?.jobs ?? []) jobs.push(job);
      for (const need of runs?.needs ?? []) needs.push(need);
    }
    return { jobs, needs, failed, ignored, finalBalance: runs === null ? -Infinity : simulator.finalBalance };
  };
}

function cachedRanking(keys: readonly ProfileKey[]) {
  const rankings = new WeakMap<Plant, Map<string, ProductUse[]>>();
  return (plant: Plant, product: string): ProductUse[] => {
    if (!rankings.has(plant)) rankings.set(plant, new Map());
    const ofPlant = rankings.get(plant)!;
    if (!ofPlant.has(product)) ofPlant.set(product, rankProfiles(plant, product, keys));
    return ofPlant.get(product)!;
  };
}

function bookPurchase({ simulator, insuranceRate }: SchedulingTask, order: Order, maxRate: number): Runs | null {
  const { product, quantity, unitPrice, deliveryDay } = order;
  const total = quantity * unitPrice;
  if (!simulator.buy(product, quantity, total, deliveryDay)) return null;
  const rate = total > 0 ? insuranceRate(order) : null;
  if (rate !== null && checkNumber('The insurance rate', rate, AMOUNT) <= maxRate)
    simulator.pay(rate * total, deliveryDay);
  return { jobs: [], needs: [] };
}

function bookSale(task: SchedulingTask, order: Order, uses: readonly ProductUse[], method: Placement): Runs | null {
  const { simulator } = task;
  const { product, quantity, unitPrice, deliveryDay } = order;
  const runs: Runs = { jobs: [], needs: [] };
  for (let lacking = quantity - simulator.availableOn(product, deliveryDay); lacking > 0; ) {
    const use = uses.find((one) => bookRun(task, order, one, method, runs));
    if (use === undefined) return null;
    lacking -= use.quantity;
  }
  if (!simulator.sell(product, quantity, quantity * unitPrice, deliveryDay)) return null;
  // Only the money is planned: the goods join the plan when they are really bought.
  for (const need of runs.needs) simulator.pay(need.toBuy * catalogPrice(simulator.plant, need.product), need.day);
  return runs;
}

function bookRun(task: SchedulingTask, order: Order, use: ProductUse, method: Placement, runs: Runs): boolean {
  const { simulator, firstDay, strict } = task;
  const { profile } = use;
  const { line } = simulator.plant.profiles[profile]!;
  const { inputs } = simulator.plant.runOf(profile);
  // Inputs are needed a day before their use, and that day must be open too.
  const from = inputs.some(({ offset }) => offset === 0) ? firstDay + 1 : firstDay;
  const day = startIn(simulator.gaps(line, from, order.deliveryDay - task.storageDays), use.offset, method);
  if (day === undefined || !simulator.book(profile, day, { strict })) return false;
  runs.jobs.push({ action: 'run', day, profile, line, order });
  for (const { product, quantity, offset } of inputs) {
    if (day + offset >= simulator.nDays) continue;
    const inStorage = clamp(quantity + simulator.lowestAvailableFrom(product, day + offset), [0, quantity]);
    runs.needs.push({ product, day: day + offset - 1, toBuy: quantity - inStorage, inStorage, order });
  }
  return true;
}
