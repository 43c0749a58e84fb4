// What the three games have in common.
import { describe, expect, test } from 'vitest';
import * as factory from './factory-game/index.ts';
import * as chain from './index.ts';
import * as market from './open-market/index.ts';

const SIZE = { nDays: 6, levels: [3, 2], lines: 2 };
const GAMES = [
  {
    title: 'a supply chain',
    config: chain.generateSupplyChain(SIZE),
    agent: chain.greedyAgent(),
    create: (config, agent) => chain.createSupplyChain(config, { agents: [agent] }),
    kind: chain.supplyChainGame,
    scenarios: chain.supplyChainScenarios,
    rules: { propose() {} },
  },
  {
    title: 'the factory game',
    config: factory.generateFactoryGame(SIZE),
    agent: factory.decentralizingAgent(),
    create: (config, agent) => factory.createFactoryGame(config, { agents: [agent] }),
    kind: factory.factoryGame,
    scenarios: factory.factoryGameScenarios,
    rules: { onDayStart() {}, reviseProduction() {} },
  },
  {
    title: 'the open market',
    config: market.generateChainMarket(SIZE),
    agent: market.greedyManager(),
    create: (config, agent) => market.createOpenMarket(config, { managers: [agent] }),
    kind: market.openMarketGame,
    scenarios: market.openMarketScenarios,
    rules: { confirmExecution() {} },
  },
];

describe.each(GAMES)('$title', ({ title, config, agent, create, kind, scenarios }) => {
  test('is sized by the same options', () => {
    expect(create(config, agent).result.factories.map(({ level }) => level)).toEqual([0, 0, 0, 1, 1]);
  });

  test.each(GAMES.filter((other) => other.title !== title))('refuses an agent of $title, even renamed', (other) => {
    const stranger = { ...other.agent, name: 'mine' };
    const message = `"mine" is made for ${other.title}, not for ${title}.`;
    expect(() => create(config, stranger)).toThrow(message);
    expect(() => kind.customPlayer(stranger)).toThrow(message);
  });

  test.each(GAMES.filter((other) => other.title !== title))('blames a plain object with rules of $title', (other) => {
    // A class's methods are inherited.
    for (const rules of [other.rules, Object.create(other.rules)]) {
      const { faults } = create(config, { name: 'mine', create: () => rules }).result;
      expect(faults[0].message).toContain(`must be for ${title}, and not for ${other.title}, which calls`);
    }
  });

  test('plays a tournament in one given world', () => {
    const ids = config.factories.map(({ id }) => `my ${id}`);
    const own = JSON.parse(
      config.factories.reduce((text, { id }) => text.replaceAll(`"${id}"`, `"my ${id}"`), JSON.stringify(config)),
    );
    const seen = [];
    const watcher = {
      name: 'watcher',
      create(view) {
        seen.push(view.id);
        return agent.create(view);
      },
    };
    const scenario = kind.prepare(scenarios(1, { config: own })[0].data);
    kind.play({ scenario, players: [watcher], seed: '', scenarioSeed: '', acting() {} });
    expect(ids).toContain(seen[0]);
    expect(() => scenarios(1, { config, nDays: 9 })).toThrow('take no option "nDays"');
    expect(() => scenarios(1, { config: { ...config, nDays: 0 } })).toThrow('config.nDays');
  });
});
