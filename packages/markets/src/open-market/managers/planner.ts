import { sum } from '../../core/terms.ts';
import type { Order } from '../production/jobs.ts';
import { runScheduler } from '../scheduling/run-scheduler.ts';
import type { Schedule, Scheduler } from '../scheduling/scheduler.ts';
import { createSimulator, type Simulator } from '../scheduling/simulator.ts';
import type { Contract } from '../trade/records.ts';
import type { ManagerView } from '../trade/view.ts';

export function orderOf({ seller, good, quantity, unitPrice, deliveryDay }: Contract, manager: string): Order {
  return { side: seller === manager ? 'sell' : 'buy', product: good, quantity, unitPrice, deliveryDay };
}

/** Keeps a manager's plan in step with its factory and its contracts, and tries orders in it. */
export class Planner {
  readonly #view: ManagerView;
  readonly #scheduler: Scheduler;
  #simulator: Simulator;

  constructor(view: ManagerView, scheduler: Scheduler) {
    this.#view = view;
    this.#scheduler = scheduler;
    this.#simulator = this.#emptyPlan(0);
    this.sync();
  }

  get finalBalance(): number {
    return this.#simulator.finalBalance;
  }

  /** As in the league, today's deliveries and runs drop out of the plan until tomorrow. That causes breaches. */
  sync(): void {
    const { day, factory } = this.#view;
    this.#simulator.syncWith({ day, wallet: factory.wallet, loans: factory.loans, storage: factory.storage });
  }

  /** Plans anew from the factory's runs and the signed contracts, for a world that has been rolled back. */
  rebuild(): void {
    const { id, day, nDays, plant, factory } = this.#view;
    const runs = [
      ...factory.commands.flatMap((command) => (command ? [{ profile: command.profile, day: command.start }] : [])),
      ...factory.jobs.filter((job) => job.action === 'run'),
    ];
    if (day >= nDays) return;
    this.#simulator = this.#emptyPlan(sum(runs.map(({ profile }) => plant.profiles[profile]!.cost)));
    for (const run of runs) this.#simulator.book(run.profile, run.day);
    this.sync();
    const open = this.#view.contracts('signed').filter(({ deliveryDay }) => deliveryDay > day);
    for (const contract of open) this.#bookDelivery(orderOf(contract, id));
  }

  /** What it would take to meet the order, with no run or delivery before `startAt`. */
  trial(order: Order, startAt: number): Schedule {
    return this.#simulator.trial(() => this.#schedule([order], startAt));
  }

  /** What the order would add to the final balance after the others, or null if it cannot be met. */
  gain(order: Order, startAt: number, others: readonly Order[] = []): number | null {
    return this.#simulator.trial(() => {
      if (others.length > 0) this.#schedule(others, startAt);
      const before = this.finalBalance;
      return this.#schedule([order], startAt).valid ? this.finalBalance - before : null;
    });
  }

  /** Books a signed order in the plan, and its runs in the factory too. */
  commit(order: Order, startAt: number): Schedule {
    const schedule = this.trial(order, startAt);
    for (const job of schedule.jobs) if (this.#simulator.book(job.profile, job.day)) this.#view.factory.schedule(job);
    this.#bookDelivery(order);
    return schedule;
  }

  #schedule(orders: readonly Order[], startAt: number): Schedule {
    const view = this.#view;
    return runScheduler(this.#simulator, orders, {
      scheduler: this.#scheduler,
      strict: false,
      storageDays: 0,
      horizon: Infinity,
      // A run's inputs must have time to arrive.
      startAt: orders[0]!.side === 'sell' ? startAt + view.rules.transportDelay : startAt,
      insuranceRate: ({ deliveryDay }) => view.insuranceRate({ deliveryDay }),
    });
  }

  #bookDelivery({ side, product, quantity, unitPrice, deliveryDay }: Order): void {
    const { transportDelay } = this.#view.rules;
    // Goods in transit arrive after the day's work.
    const day = side === 'buy' && transportDelay > 0 ? deliveryDay + transportDelay + 1 : deliveryDay;
    this.#simulator[side](product, quantity, quantity * unitPrice, day);
  }

  #emptyPlan(wallet: number): Simulator {
    const { plant, nDays, factory } = this.#view;
    return createSimulator(plant, { nDays, wallet, maxStorage: factory.maxStorage });
  }
}
