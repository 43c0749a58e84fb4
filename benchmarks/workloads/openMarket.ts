import {
  createOpenMarket,
  createPlant,
  createSimulator,
  generateChainMarket,
  greedyManager,
  scheduleOrders,
} from 'counteroffer/markets/open-market';
import { time, timeGrowth } from '../measure.ts';
import { compare, duration, figure, report } from '../report.ts';

/** Five miners, five greedy managers on each of two levels, and five consumers. It includes generation. */
function chain(nDays: number) {
  const config = generateChainMarket({ league: true, nDays, nLevels: 2, horizon: 10 });
  return createOpenMarket(config, { managers: [greedyManager()] }).run();
}

const start = performance.now();
const { nNegotiations, contracts, faults } = chain(50);
const first = (performance.now() - start) / 1000;
if (faults.length > 0) throw new Error(`A manager failed: ${faults[0]!.message}`);

const { small, growth } = timeGrowth(
  () => chain(50),
  () => chain(500),
  { samples: 3, warmUps: 1 },
);
compare('Open market, 10 factories, 50 days', small);
report('  negotiations', String(nNegotiations), `${contracts.length} agreements`);
report('  the first run of a process', duration(first));
report('  10 × the days: time', `${figure(growth)} ×`);

const { products, processes, factories } = generateChainMarket();
const plant = createPlant({ products, processes, profiles: factories[0]!.profiles });
const simulator = createSimulator(plant, { nDays: 100, wallet: 1000 });
const order = { side: 'sell', product: 'p1', quantity: 4, unitPrice: 5, deliveryDay: 20 } as const;
const N_TRIALS = 1000;
function trials(): void {
  for (let trial = 0; trial < N_TRIALS; trial++) simulator.trial(() => scheduleOrders(simulator, [order]));
}
compare('A trial schedule of four runs', time(trials) / N_TRIALS);
