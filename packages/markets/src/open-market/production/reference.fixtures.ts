import { referenceFiles } from '../../reference.fixtures.ts';
import { createPlant } from './plant.ts';

/** The cases of every file of a kind, each with its number first. */
export function casesOf(kind) {
  const files = referenceFiles(new RegExp(`^${kind}.*\\.json$`), 'factories-2019');
  return files.flatMap(({ cases }) => cases).map(({ input, expected }, at) => [at, input, expected]);
}

/** The reference counts products and processes, and here they are named by those numbers. */
export function plantOf({ catalog_prices, processes, profiles }) {
  const items = (list) => list.map((item) => ({ ...item, product: String(item.product) }));
  return createPlant({
    products: catalog_prices.map((catalogPrice, at) => ({ name: String(at), catalogPrice })),
    processes: processes.map(({ inputs, outputs }, at) => ({
      name: String(at),
      inputs: items(inputs),
      outputs: items(outputs),
    })),
    profiles: profiles.map((profile) => ({
      line: profile.line,
      process: String(profile.process),
      nDays: profile.steps,
      cost: profile.cost,
      pauseCost: profile.pause_cost,
      pausedDayCost: profile.paused_step_cost,
      resumeCost: profile.resume_cost,
      cancelCost: profile.cancel_cost,
    })),
  });
}

export const openingOf = ({ wallet, storage, max_storage }) => ({
  wallet,
  storage: { ...storage },
  maxStorage: max_storage ?? Infinity,
});
