import { sum } from '../../core/terms.ts';
import type { Plant, ProductUse } from '../production/plant.ts';

const inputCost = (plant: Plant, profile: number) =>
  sum(plant.runOf(profile).inputs.map(({ product, quantity }) => quantity * catalogPrice(plant, product)));

/** What a run of a profile takes. */
const MEASURES = {
  time: (plant, profile) => plant.profiles[profile]!.nDays,
  productionCost: (plant, profile) => plant.profiles[profile]!.cost,
  inputCost: inputCost,
  totalCost: (plant, profile) => plant.profiles[profile]!.cost + inputCost(plant, profile),
} satisfies Record<string, (plant: Plant, profile: number) => number>;

/** What profiles are ranked by, for a unit of the product. Inputs count at catalog prices. */
export type ProfileKey = 'time' | 'productionCost' | 'inputCost' | 'totalCost';

export const PROFILE_KEYS = Object.keys(MEASURES) as ProfileKey[];

/** An unknown price counts as 0. */
export function catalogPrice(plant: Plant, product: string): number {
  return plant.products[plant.indexOf(product)]!.catalogPrice ?? 0;
}

/** The ways to make a product, best first. Ties go to the lower line, then to the earlier process. */
export function rankProfiles(plant: Plant, product: string, keys: readonly ProfileKey[]): ProductUse[] {
  const rows = plant.producing(product).map((use) => {
    const { line, process } = plant.profiles[use.profile]!;
    const measures = keys.map((key) => MEASURES[key](plant, use.profile) / use.quantity);
    return { use, ranks: [...measures, line, plant.processes.findIndex(({ name }) => name === process)] };
  });
  rows.sort((a, b) => a.ranks.reduce((order, rank, at) => order || rank - b.ranks[at]!, 0));
  return rows.map(({ use }) => use);
}
