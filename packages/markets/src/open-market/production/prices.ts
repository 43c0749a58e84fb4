import { roundDownTo } from '../../core/negotiation/term-choices.ts';
import { sum } from '../../core/terms.ts';
import type { Catalog, Process } from './catalog.ts';
import type { ProfileSpec } from './plant.ts';

interface Pricing {
  /** The margin on cost in a price that is worked out. */
  readonly catalogProfit: number;
  /** Prices and costs are rounded down to a multiple of it, unless it is null. */
  readonly moneyResolution: number | null;
}

/** Works out missing costs and prices from all factories' profiles. What nobody can make from priced inputs stays unknown. */
export function priceCatalog(catalog: Catalog, profiles: readonly ProfileSpec[], pricing: Pricing): Catalog {
  const { catalogProfit, moneyResolution } = pricing;
  const meanCosts = new Map(
    catalog.processes.map(({ name }) => [
      name,
      mean(profiles.filter(({ process }) => process === name).map(({ cost }) => cost)),
    ]),
  );
  const prices = new Map(catalog.products.map(({ name, catalogPrice }) => [name, catalogPrice]));

  /** One figure, or none if the process does not make the product or its cost is unknown. */
  const unitCost = (process: Process, product: string): number[] => {
    const made = sum(process.outputs.filter((output) => output.product === product).map(({ quantity }) => quantity));
    const cost = meanCosts.get(process.name) ?? process.historicalCost;
    if (made === 0 || cost === null || process.inputs.some((input) => prices.get(input.product) === null)) return [];
    return [(sum(process.inputs.map((input) => input.quantity * prices.get(input.product)!)) + cost) / made];
  };
  for (const { name, catalogPrice } of catalog.products.toSorted((a, b) => a.level - b.level)) {
    const cost = catalogPrice === null ? mean(catalog.processes.flatMap((process) => unitCost(process, name))) : null;
    if (cost !== null) prices.set(name, (1 + catalogProfit) * cost);
  }

  const rounded = (amount: number | null) =>
    amount === null || moneyResolution === null ? amount : roundDownTo(amount, moneyResolution);
  return {
    products: catalog.products.map((product) =>
      Object.freeze({ ...product, catalogPrice: rounded(prices.get(product.name) ?? null) }),
    ),
    processes: catalog.processes.map((process) =>
      Object.freeze({
        ...process,
        historicalCost: rounded(process.historicalCost ?? meanCosts.get(process.name) ?? null),
      }),
    ),
  };
}

function mean(numbers: readonly number[]): number | null {
  return numbers.length === 0 ? null : sum(numbers) / numbers.length;
}
