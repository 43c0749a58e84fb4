import fc from 'fast-check';
import { createPlant } from './plant.ts';

export const PRODUCTS = ['ore', 'coal', 'steel', '__proto__'];
export const product = fc.constantFrom(...PRODUCTS);
export const between = (min, max) => fc.integer({ min, max });
/** Halves add up exactly. */
export const money = (max) => between(0, 2 * max).map((halves) => halves / 2);
export const storage = (max) => fc.array(between(0, max), { minLength: 4, maxLength: 4 }).map(goodsOf);
export const goodsOf = (quantities) => Object.fromEntries(PRODUCTS.map((name, at) => [name, quantities[at]]));

/** Any product can be an input and an output, even of one process, and twice. */
export function plants(outputsAt = [0.25, 0.5, 1]) {
  const items = (fractions, minLength) =>
    fc.array(fc.record({ product, quantity: between(1, 3), at: fc.constantFrom(...fractions) }), {
      minLength,
      maxLength: 2,
    });
  const process = fc.record({ inputs: items([0, 0.25, 0.5, 0.75], 0), outputs: items(outputsAt, 1) });
  const profile = fc.record({
    line: between(0, 2),
    process: fc.constantFrom('0', '1', '2'),
    nDays: between(1, 4),
    cost: money(4),
    pauseCost: money(2),
    pausedDayCost: money(2),
    resumeCost: money(2),
    cancelCost: money(2),
  });
  return fc
    .tuple(process, process, process, fc.array(profile, { minLength: 3, maxLength: 6 }))
    .map(([a, b, c, profiles]) =>
      createPlant({
        products: PRODUCTS.map((name, at) => ({ name, catalogPrice: at })),
        processes: [a, b, c].map((one, at) => ({ ...one, name: String(at) })),
        profiles,
      }),
    );
}

export const bakerySpec = {
  products: [{ name: 'flour', catalogPrice: 1 }, { name: 'bread' }],
  processes: [
    { name: 'bake', inputs: [{ product: 'flour', quantity: 2 }], outputs: [{ product: 'bread', quantity: 1 }] },
  ],
  profiles: [
    { line: 3, process: 'bake', nDays: 2, cost: 1, pauseCost: 0.5, pausedDayCost: 0.25, resumeCost: 2, cancelCost: 3 },
    { line: 7, process: 'bake', nDays: 1, cost: 4 },
  ],
};
export const bakery = createPlant(bakerySpec);
