// A file as a release stored it. Neither it nor these expectations may change: users hold files like it.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { createOpenMarket, doNothingManager } from 'counteroffer/markets/open-market';
import { expect, test } from 'vitest';

test('a version 1 open market opens', () => {
  const config = JSON.parse(readFileSync(path.join(import.meta.dirname, 'samples', 'open-market-v1.json'), 'utf8'));
  const world = createOpenMarket(config, { managers: [doNothingManager()] });
  const mill = world.viewOf('mill');
  mill.factory.schedule({ action: 'run', day: 0, profile: 0 });
  world.step();
  const [call] = mill.calls();
  expect(call).toMatchObject({ publisher: 'yard', deliveryDay: 3, quantity: [1, 3], unitPrice: [0, 12] });
  mill.negotiate(call, { utility: ({ quantity, unitPrice }) => (quantity === 3 && unitPrice === 8 ? 1 : -Infinity) });
  const { contracts, factories, days, faults } = world.run();

  expect(faults).toEqual([]);
  expect(contracts).toMatchObject([{ signingDay: 2, status: 'breached', delivered: 2 }]);
  expect(factories).toMatchObject([{ balance: 50 - 3 + 2 * 8 - 0.25 * 8 }]);
  expect(days.at(-1).factories[0].stock).toEqual({ slag: 1 });
});
