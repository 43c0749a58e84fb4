// A buyer with a secret budget and a supplier in a hurry settle a price in cents for a number of lots. The deal is
// saved as a scenario file, played again from that file, and written up as a report.
//   npx tsx docs/examples/procurement.ts [folder]
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
  affineValue,
  categorical,
  expDiscounted,
  linearAdditive,
  negotiate,
  type Outcome,
  outcomeSpace,
  stepped,
  timeBased,
  withPrivateConstraint,
} from 'counteroffer';
import { summarize } from 'counteroffer/analysis';
import { negotiationReport } from 'counteroffer/plots';
import { createScenario, loadScenario, type Scenario, saveScenario } from 'counteroffer/scenarios';

const space = outcomeSpace({
  price: stepped(10, 14, 0.01),
  quantity: stepped(100, 1000, 50),
  delivery: categorical(['express', 'standard']),
  payment: categorical(['on order', 'in 30 days']),
});

const buyer = linearAdditive(space, {
  values: {
    price: affineValue({ slope: -0.25, bias: 3.5 }),
    quantity: affineValue({ slope: 0.001 }),
    delivery: { express: 1, standard: 0 },
  },
  weights: { price: 0.5, quantity: 0.3, delivery: 0.2 },
  ignore: ['payment'],
  reservedValue: 0.3,
});

const supplier = linearAdditive(space, {
  values: {
    price: affineValue({ slope: 0.25, bias: -2.5 }),
    quantity: affineValue({ slope: 0.001 }),
    delivery: { express: 0, standard: 1 },
    payment: { 'on order': 1, 'in 30 days': 0 },
  },
  weights: { price: 0.55, quantity: 0.3, delivery: 0.1, payment: 0.05 },
  reservedValue: 0.25,
});

const scenario = createScenario(space, {
  name: 'procurement',
  ufuns: {
    buyer: withPrivateConstraint(buyer, { product: ['price', 'quantity'], max: 8000 }),
    supplier: expDiscounted(supplier, { discount: 0.9, factor: 'relativeTime' }),
  },
});

function play<O extends Outcome>({ profiles }: Scenario<O>) {
  const parties = profiles.map(({ name, ufun }) => ({ name, ufun, strategy: timeBased({ curve: 'linear' }) }));
  return { parties, result: negotiate({ parties, nSteps: 100 }) };
}

const folder = process.argv[2] ?? 'procurement';
const file = path.join(folder, 'procurement.yaml');
await mkdir(folder, { recursive: true });
await saveScenario(scenario, file, { overwrite: true });

export const inCode = play(scenario);
export const fromFile = play(await loadScenario(file));

const { parties, result } = fromFile;
await writeFile(path.join(folder, 'report.html'), negotiationReport(summarize(parties, { result })));
console.log(result.status, result.agreement, result.utilities);
