import { expect, test } from 'vitest';
import { smallConfig, smallGame, supply } from './games.fixtures.ts';

const withFactory = (changes) => ({
  factories: smallConfig().factories.map((each, at) => (at ? each : { ...each, ...changes })),
});

test.each([
  [{ version: 2 }, 'config.version'],
  [{ game: 'oneshot' }, 'config.game'],
  [{ days: 3 }, 'no option "days"'],
  [{ nDays: 0 }, 'config.nDays'],
  [{ nDays: 1e9 }, 'factory days, and the limit is'],
  [{ rules: { spotLos: 1 } }, 'no option "spotLos"'],
  [{ rules: { creditLimit: -1 } }, 'rules.creditLimit'],
  [{ rules: { creditLimit: 0.5 } }, 'rules.creditLimit'],
  [{ rules: { compensationFraction: 2 } }, 'rules.compensationFraction'],
  [{ rules: { forceSigning: 'yes' } }, 'rules.forceSigning'],
  [{ rules: { signingDelay: 10 } }, 'rules.signingDelay'],
  [{ catalogPrices: [10] }, 'The length of config.catalogPrices'],
  [{ catalogPrices: [10, 0, 40] }, 'config.catalogPrices[1]'],
  [{ catalogPrices: [10, 20, 30, 40] }, 'no factory on level 2'],
  [{ processes: [{ inputs: 1, outputs: 1 }] }, 'The length of config.processes'],
  [{ processes: [0, 1].map((inputs) => ({ inputs, outputs: 1 })) }, 'config.processes[0].inputs'],
  [withFactory({ id: 'b' }), 'config.factories[1].id'],
  [withFactory({ id: 'outside' }), 'config.factories[0].id'],
  [withFactory({ level: 2 }), 'config.factories[0].level'],
  [withFactory({ lineCosts: [] }), 'config.factories[0].lineCosts'],
  [withFactory({ lineCosts: [1, 0.5] }), 'config.factories[0].lineCosts[1]'],
  [withFactory({ initialBalance: -1 }), 'config.factories[0].initialBalance'],
  [{ exogenous: [supply('x', 1)] }, 'config.exogenous[0].factory must be on the first level'],
  [{ exogenous: [{ ...supply('a', 1), side: 'sell' }] }, 'config.exogenous[0].factory must be on the last level'],
  [{ exogenous: [supply('a', 1, 10)] }, 'config.exogenous[0].deliveryDay'],
  [{ exogenous: [supply('a', 1, 2, 3)] }, 'config.exogenous[0].revealedOn'],
  [{ exogenous: [null] }, 'config.exogenous[0]'],
])('a configuration with %j is refused by name', (changes, message) => {
  expect(() => smallGame({}, changes)).toThrow(message);
});

test('changing a configuration afterwards does not change its world', () => {
  const config = smallConfig({ exogenous: [supply('a', 2, 1)] });
  const world = smallGame({}, config);
  config.exogenous[0].quantity = 9;
  config.factories[0].lineCosts[0] = 99;
  world.viewOf('a').production.schedule(1, { line: 0 });
  expect(world.run().factories[0].balance).toBe(1000 - 20 - 1);
});
