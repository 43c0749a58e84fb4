import { createFactoryGame } from '../factory-game.ts';
import { composeAgent } from './compose.ts';

/** An exogenous contract of factory A1 or, as a sale, of the last one. */
export const offer = (
  side,
  quantity,
  deliveryDay,
  { unitPrice = side === 'buy' ? 10 : 30, revealedOn = 0, factory = 'A1' } = {},
) => ({
  factory,
  side,
  quantity,
  deliveryDay,
  unitPrice,
  revealedOn,
});

/** A world of 8 days with a factory of 3 lines on each level: A1, B1, … */
export function smallWorld(agents, exogenous = [], changes = {}) {
  const ids = agents.map((_, level) => `${'ABC'[level]}1`);
  const config = {
    version: 1,
    game: 'factory-game',
    nDays: 8,
    catalogPrices: [10, 20, 30, 40].slice(0, agents.length + 1),
    factories: ids.map((id, level) => ({ id, level, lineCosts: [2, 1, 3], initialBalance: 1000 })),
    exogenous,
    ...changes,
  };
  return createFactoryGame(config, { agents, placement: 'inTurn' });
}

/** An agent of these parts, and the context in which they run, once a world has set it up. */
export function watched(parts) {
  const seen = {};
  const listener = { create: (context) => Object.assign(seen, context) && {} };
  return Object.assign(seen, {
    agent: composeAgent('watched', { ...parts, listeners: [...(parts.listeners ?? []), listener] }),
  });
}

export const byDay = (read, nDays = 8) => Array.from({ length: nDays }, (_, day) => read(day));
