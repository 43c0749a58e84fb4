import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive } from '@counteroffer/preferences';
import { createScenario } from '@counteroffer/scenarios';
import { tune } from './tune.ts';

/** Both seats want a high price, and the scenario's number is the space's top less 100. */
export function market(number) {
  const space = outcomeSpace({ price: integer(0, 100 + number) });
  const ufun = (reservedValue) => linearAdditive(space, { values: { price: (price) => price / 100 }, reservedValue });
  return createScenario(space, { name: `market-${number}`, ufuns: { first: ufun(0), second: ufun(0.01) } });
}

export const markets = [0, 1, 2, 3, 4, 5].map(market);

/** Insists on one price. `onGame` hears of each game. */
export function asking({ ask = 20 } = {}, onGame = (_context) => {}) {
  const create = (context) => {
    onGame(context);
    return { propose: () => ({ price: ask }), respond: () => 'reject' };
  };
  return { name: 'asking', create };
}

/** Takes any price up to its limit, which it may draw for each game. */
export function buyer(limitOf, name = 'buyer') {
  const create = (context) => {
    const limit = limitOf(context);
    return { propose: () => ({ price: 0 }), respond: ({ offer }) => (offer.price <= limit ? 'accept' : 'reject') };
  };
  return { name, create };
}

export function tuneAsk(options) {
  const vary = { ask: { min: 0, max: 100, integer: true } };
  const opponents = [buyer(() => 63)];
  return tune({ strategy: asking, vary, opponents, scenarios: markets, nSteps: 3, games: 600, workers: 0, ...options });
}
