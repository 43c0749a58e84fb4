import { expect, test } from 'vitest';
import { near } from '../../reference.fixtures.ts';
import { casesOf, openingOf, plantOf } from '../production/reference.fixtures.ts';
import { greedyScheduler } from './greedy-scheduler.ts';
import { scheduleOrders } from './schedule-orders.ts';
import { createSimulator } from './simulator.ts';

const LONG_KEYS = {
  t: 'time',
  pc: 'productionCost',
  pcost: 'productionCost',
  ic: 'inputCost',
  icost: 'inputCost',
  tc: 'totalCost',
  tcost: 'totalCost',
};

test.each(casesOf('scheduler'))('scheduler case %d', (_, input, expected) => {
  const plant = plantOf(input);
  const simulator = createSimulator(plant, { nDays: input.steps, ...openingOf(input) });
  for (const { profile, time } of input.booked) simulator.book(profile, time);
  simulator.fixBefore(input.fixed_before);
  const orders = input.contracts.map(({ side, product, quantity, unit_price, time }, id) => ({
    id,
    side,
    product: String(product),
    quantity,
    unitPrice: unit_price,
    deliveryDay: time,
  }));

  const { valid, end, finalBalance, jobs, needs, failed, ignored } = scheduleOrders(simulator, orders, {
    scheduler: greedyScheduler({
      method: input.strategy,
      sortBy: input.profile_sorter.split('>').map((key) => LONG_KEYS[key] ?? key.replace('-cost', 'Cost')),
      maxInsuranceRate: input.max_insurance_premium ?? Infinity,
    }),
    strict: input.no_further_negotiations,
    storageDays: input.ensure_storage_for,
    startAt: input.start_at,
    horizon: input.horizon ?? Infinity,
    insuranceRate: () => input.insurance_rate,
  });

  expect({
    valid,
    end,
    final_balance: finalBalance === -Infinity ? null : finalBalance,
    jobs: jobs.map(({ order, profile, line, day }) => [order.id, profile, line, day]),
    needs: needs.map(({ order, product, day, toBuy, inStorage }) => [order.id, Number(product), day, toBuy, inStorage]),
    failed: failed.map(({ id }) => id),
    ignored: ignored.map(({ id }) => id),
    plan_wallet: Array.from({ length: input.steps }, (_step, day) => simulator.walletOn(day)),
    plan_final_storage: plant.products.map(({ name }) => simulator.stockOn(name, input.steps - 1)),
  }).toEqual(near(expected));
});
