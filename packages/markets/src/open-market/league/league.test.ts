import { describe, expect, test } from 'vitest';
import {
  assignManagers,
  defineManager,
  doNothingManager,
  generateChainMarket,
  greedyManager,
  openMarketGame,
  openMarketScenarios,
} from '../index.ts';

const SMALL = { nDays: 12, nLevels: 2, nFactories: 3, lines: 2, nMiners: 1, nConsumers: 1 };

describe('a tournament', () => {
  function play(players, { worlds = SMALL, acting = () => {} } = {}) {
    const scenario = openMarketGame.prepare(openMarketScenarios(1, worlds)[0].data);
    return openMarketGame.play({ scenario, players, seed: 'game', scenarioSeed: 'world', acting });
  }

  test("gives each player a factory on every level, under the league's rules, and charges it its time", () => {
    const seen = [];
    let charged = null;
    const spy = (seat) =>
      defineManager('spy', ({ plant, rules }) => ({
        onTurn: () => void seen.push([seat, plant.level, rules.signingDelay, charged].join(' ')),
      }));
    play([spy(0), spy(1)], { worlds: { ...SMALL, nDays: 1, league: true }, acting: (seat) => (charged = seat) });
    expect(seen.sort()).toEqual(['0 0 1 0', '0 1 1 0', '1 0 1 1', '1 1 1 1']);
  });

  test('reports a player that throws once, and scores it as one that does nothing', () => {
    const broken = defineManager('broken', () => ({ onTurn: (nothing) => nothing.no.such.thing }));
    const { scores, faults } = play([greedyManager(), broken]);
    expect(faults).toEqual([{ seat: 1, message: expect.stringContaining('day 0') }]);
    expect(scores).toEqual(play([greedyManager(), doNothingManager()]).scores);
    expect(scores[0][0]).not.toBe(0);
  });

  test('plays random worlds', () => {
    const worlds = { generator: 'random', small: true, nDays: 3, opponents: ['doNothing'] };
    expect(play([doNothingManager()], { worlds }).scores).toEqual([[0, 0, 0]]);
  });

  test.each([
    [{ wallet: -1 }, 'wallet must be'],
    [{ opponents: ['greed'] }, 'The manager must be one of'],
    [{ opponents: [] }, 'opponents must be'],
    [{ generator: 'ring' }, 'generator must be'],
    [{ generator: 'random', nLevels: 2 }, 'no option "nLevels"'],
    [{ seed: 3 }, 'no option "seed"'],
  ])('refuses %j before any game', (worlds, message) => {
    expect(() => openMarketScenarios(1, worlds)).toThrow(message);
  });
});

describe('assignManagers', () => {
  const [a, b, defaultManager] = ['a', 'b', '-'].map((name) => defineManager(name, () => ({})));
  const names = (options) =>
    Object.values(assignManagers(generateChainMarket(SMALL), [a, b], { defaultManager, ...options }))
      .map(({ name }) => name)
      .join('');

  test('deals in turn, past the defaults of each level and up to the most', () => {
    expect(names({ shuffle: false })).toBe('ababab');
    expect(names({ shuffle: false, nDefaultPerLevel: 1, maxDealt: 3 })).toBe('-ab-a-');
  });

  test('shuffles by the seed', () => {
    const deals = [1, 2, 3, 4, 1].map((seed) => names({ seed, nDefaultPerLevel: 1 }));
    expect(deals[4]).toBe(deals[0]);
    expect(new Set(deals).size).toBeGreaterThan(1);
    for (const deal of deals) expect(deal).toMatch(/^-[ab]{2}-[ab]{2}$/);
  });
});
