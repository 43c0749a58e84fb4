import { referenceFiles } from '../../reference.fixtures.ts';
import { createPlant } from './plant.ts';

/** For each kind of case, a field that only its input has. */
const MARKS = {
  factory: 'script',
  scheduler: 'strategy',
  ledger: 'factories',
  loan: 'installments',
  insurance: 'delivery',
  utility: 'outcomes',
};

function kindOf(input) {
  const kinds = Object.keys(MARKS).filter((kind) => MARKS[kind] in input);
  if (kinds.length !== 1) throw new Error(`No test knows a case with the fields ${Object.keys(input)}`);
  return kinds[0];
}

/** The cases of a kind, whatever files hold them, each with its number first. */
export function casesOf(kind) {
  return referenceFiles(/\.json$/, 'factories-2019')
    .flatMap(({ cases = [] }) => cases)
    .filter(({ input }) => kindOf(input) === kind)
    .map(({ input, expected }, at) => [at, input, expected]);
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
