// Draws the figure of docs/markets/open-market/first-manager.md: the schedule of its three contracts.
import { writeFile } from 'node:fs/promises';
import { createPlant, createSimulator, scheduleOrders } from 'counteroffer/markets/open-market';
import { plotSchedule } from 'counteroffer/plots';

const bakery = createPlant({
  products: [{ name: 'flour', catalogPrice: 1 }, { name: 'bread' }, { name: 'cake' }],
  processes: [
    { name: 'bake', inputs: [{ product: 'flour', quantity: 2 }], outputs: [{ product: 'bread', quantity: 2 }] },
    { name: 'layer', inputs: [{ product: 'flour', quantity: 1 }], outputs: [{ product: 'cake', quantity: 1 }] },
  ],
  profiles: [
    { line: 0, process: 'bake', nDays: 2, cost: 1 },
    { line: 1, process: 'bake', nDays: 1, cost: 3 },
    { line: 1, process: 'layer', nDays: 3, cost: 2 },
  ],
});

const schedule = scheduleOrders(createSimulator(bakery, { nDays: 14, wallet: 50, storage: { flour: 2 } }), [
  { side: 'sell', product: 'bread', quantity: 6, unitPrice: 4, deliveryDay: 6 },
  { side: 'sell', product: 'cake', quantity: 2, unitPrice: 9, deliveryDay: 12 },
  { side: 'sell', product: 'bread', quantity: 6, unitPrice: 4, deliveryDay: 13 },
]);

await writeFile(process.argv[2] ?? new URL('../figures/schedule.svg', import.meta.url), plotSchedule(schedule, bakery));
