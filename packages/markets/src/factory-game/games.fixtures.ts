import { linearAdditive } from '@counteroffer/preferences';
import { aspiration, defineStrategy } from '@counteroffer/sao';
import { createFactoryGame, defineAgent } from './index.ts';

/** Mills 'a' and 'b' sell product 1 to bakeries 'x' and 'y'. `balances` changes initial balances by id. */
export function smallConfig({ balances = {}, ...changes } = {}) {
  const factory = (id, level) => ({ id, level, lineCosts: [1, 2, 3], initialBalance: balances[id] ?? 1000 });
  return {
    version: 1,
    game: 'factory-game',
    nDays: 10,
    catalogPrices: [10, 20, 40],
    factories: [factory('a', 0), factory('b', 0), factory('x', 1), factory('y', 1)],
    exogenous: [],
    ...changes,
  };
}

/** A small world whose agents are given as functions by id. The others sign everything and do nothing else. */
export function smallGame(creators = {}, changes = {}, options = {}) {
  const placed = Object.entries(creators).map(([id, create]) => [id, defineAgent(id, create)]);
  const agents = [defineAgent('signer', () => ({}))];
  return createFactoryGame(smallConfig(changes), { agents, placed: Object.fromEntries(placed), ...options });
}

export function supply(factory, quantity, deliveryDay = 0, revealedOn = 0) {
  return { factory, side: 'buy', quantity, unitPrice: 10, deliveryDay, revealedOn };
}

export function sale(seller, buyer, quantity, unitPrice, deliveryDay) {
  return { seller, buyer, quantity, unitPrice, deliveryDay };
}

export function ufunOf({ space, side }) {
  const same = (value) => value;
  return linearAdditive(space, {
    values: { quantity: same, deliveryDay: same, unitPrice: same },
    weights: { quantity: 1, deliveryDay: 0, unitPrice: side === 'sell' ? 10 : -10 },
  });
}

export const haggler = (negotiation) => ({ ufun: ufunOf(negotiation), strategy: aspiration() });

/** Accepts any offer, and opens with the lowest terms. */
export function pushover(negotiation) {
  const lowest = Object.fromEntries(Object.entries(negotiation.ranges).map(([term, [min]]) => [term, min]));
  const strategy = defineStrategy('pushover', () => ({ propose: () => lowest, respond: () => 'accept' }));
  return { ufun: ufunOf(negotiation), strategy };
}

export const AGENDA = { quantity: [2, 5], deliveryDay: [5, 6], unitPrice: [18, 22] };

/** Asks all consumers, unless `changes` says otherwise. */
export const ask = (view, changes) => view.request({ side: 'sell', agenda: AGENDA, negotiator: pushover, ...changes });

export const willing = () => ({ onRequest: pushover });
