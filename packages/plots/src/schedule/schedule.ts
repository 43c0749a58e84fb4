import { checkNumber, invalidOption } from '@counteroffer/core/internal';

/** What is drawn of an order. */
export interface PlottedOrder {
  readonly side: 'buy' | 'sell';
  readonly product: string;
  readonly quantity: number;
  readonly unitPrice: number;
  readonly deliveryDay: number;
}

/** What is drawn of a factory's schedule. */
export interface PlottedSchedule {
  readonly orders: readonly PlottedOrder[];
  readonly jobs: readonly { readonly day: number; readonly profile: number; readonly order?: PlottedOrder }[];
  readonly needs: readonly { readonly product: string; readonly day: number; readonly toBuy: number }[];
  readonly failed: readonly PlottedOrder[];
  readonly ignored: readonly PlottedOrder[];
}

/** What is drawn of a plant. */
export interface PlottedPlant {
  readonly profiles: readonly { readonly line: number; readonly process: string; readonly nDays: number }[];
}

const WHOLE = { integer: true, min: 0 };

export function checkSchedule(owner: string, schedule: PlottedSchedule, plant: PlottedPlant): void {
  const lists = ['orders', 'jobs', 'needs', 'failed', 'ignored'] as const;
  if (!lists.every((name) => Array.isArray(schedule?.[name]))) {
    throw invalidOption(`${owner}: the schedule`, 'one from scheduleOrders', schedule);
  }
  if (!Array.isArray(plant?.profiles)) throw invalidOption(`${owner}: the plant`, 'one from createPlant', plant);
  for (const profile of plant.profiles) {
    checkNumber(`${owner}: a profile's line`, profile?.line, WHOLE);
    checkNumber(`${owner}: a profile's nDays`, profile.nDays, WHOLE);
  }
  for (const job of schedule.jobs) {
    checkNumber(`${owner}: a job's profile`, job?.profile, { ...WHOLE, max: plant.profiles.length - 1 });
    checkNumber(`${owner}: a job's day`, job.day, WHOLE);
  }
  for (const need of schedule.needs) {
    checkNumber(`${owner}: a need's day`, need?.day, WHOLE);
    checkNumber(`${owner}: a need's toBuy`, need.toBuy, WHOLE);
  }
  for (const order of [...schedule.orders, ...schedule.failed, ...schedule.ignored]) {
    checkNumber(`${owner}: an order's deliveryDay`, order?.deliveryDay, WHOLE);
  }
}

/** Finds an order's place by its terms if not by identity, which a schedule that was stored as JSON has lost. */
export function orderFinder(orders: readonly PlottedOrder[]): (order: PlottedOrder | undefined) => number | undefined {
  const keyOf = (one: PlottedOrder) =>
    JSON.stringify([one.side, one.product, one.quantity, one.unitPrice, one.deliveryDay]);
  const places = new Map<PlottedOrder | string, number>();
  for (const [at, order] of orders.entries()) places.set(order, at).set(keyOf(order), at);
  return (order) => (order ? (places.get(order) ?? places.get(keyOf(order))) : undefined);
}
