import { defineManager } from '../trade/manager.ts';
import { createOpenMarket } from './open-market.ts';

/** `ann` smelts ore into iron, and `bob` forges iron into nails. Nobody mines or consumes unless the changes say so. */
export function smallConfig({ ann, bob, ...changes } = {}) {
  const step = (name, input, output) => ({
    name,
    inputs: [{ product: input, quantity: 1 }],
    outputs: [{ product: output, quantity: 1 }],
  });
  const profiles = (process) => [{ line: 0, process, nDays: 1, cost: 1 }];
  return {
    version: 1,
    game: 'open-market',
    nDays: 8,
    products: [
      { name: 'ore', catalogPrice: 1 },
      { name: 'iron', catalogPrice: 4 },
      { name: 'nails', catalogPrice: 8 },
    ],
    processes: [step('smelt', 'ore', 'iron'), step('forge', 'iron', 'nails')],
    factories: [
      { id: 'ann', profiles: profiles('smelt'), wallet: 100, storage: { iron: 5 }, ...ann },
      { id: 'bob', profiles: profiles('forge'), wallet: 100, ...bob },
    ],
    miners: [],
    consumers: [],
    ...changes,
  };
}

/** A world in which `ann` and `bob` follow these rules, or functions of their views. `news` has all that they hear of contracts. */
export function smallWorld(rules = {}, changes = {}, options = {}) {
  const news = { ann: [], bob: [] };
  const manager = defineManager('scripted', (view) => {
    const own = rules[view.id] ?? {};
    const onContract = (_, told) => void news[view.id].push({ day: view.day, ...told });
    return { onContract, ...(typeof own === 'function' ? own(view) : own) };
  });
  const world = createOpenMarket(smallConfig(changes), { managers: [manager], ...options });
  return { world, news, ann: world.viewOf('ann'), bob: world.viewOf('bob') };
}

export const IRON_CALL = { side: 'buy', product: 'iron', quantity: 3, deliveryDay: 5, unitPrice: [2, 6] };
export const IRON_SALE = { seller: 'ann', buyer: 'bob', good: 'iron', quantity: 4, deliveryDay: 1, unitPrice: 5 };
export const DEAR = { utility: ({ unitPrice }) => unitPrice };
export const CHEAP = { utility: ({ unitPrice }) => -unitPrice };
export const BUYING = { bob: { onRequest: () => CHEAP } };

export function play(world, nDays) {
  for (let day = 0; day < nDays; day++) world.step();
}
