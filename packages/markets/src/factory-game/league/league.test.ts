import { expect, test } from 'vitest';
import { defineAgent } from '../agent.ts';
import { doNothingAgent, satisficerAgent } from '../agents/index.ts';
import { defineTeam, factoryGame, factoryGameScenarios, leagueRanking } from './index.ts';

function play(players, worlds, scenarioSeed = 'world') {
  const scenario = factoryGame.prepare(factoryGameScenarios(1, { nDays: 5, ...worlds })[0].data);
  return factoryGame.play({ scenario, players, seed: 'game', scenarioSeed, acting: () => {} });
}

/** A team that notes the ids of its factories, in a list for each time that it is set up. */
function noting(teams) {
  return defineTeam('noting', () => {
    const ids = [];
    teams.push(ids);
    return ({ id }) => ids.push(id) && {};
  });
}

test('a player runs one factory, or three that share a memory for one game, and a drawn world grows to seat them', () => {
  const teams = [];
  const team = noting(teams);
  play([team, team], {});
  play([team, team], { track: 'collusion', nLevels: 2, nFactories: 1 });
  expect(teams.map((ids) => ids.length)).toEqual([1, 1, 3, 3]);
  expect(teams.slice(2).flat().sort()).toEqual(['A1', 'A2', 'A3', 'B1', 'B2', 'B3']);
});

test('seats keep their factories when the players swap', () => {
  const [first, second] = [[], []];
  play([noting(first), doNothingAgent()], {});
  play([noting(second), satisficerAgent()], {});
  expect(first).toEqual(second);
});

test('a player that cannot be set up is reported, and scores as one that does nothing', () => {
  const broken = defineTeam('broken', () => JSON.parse('{'));
  const { scores, faults } = play([satisficerAgent(), broken], { levels: [2, 2] });
  expect(faults).toEqual([{ seat: 1, message: expect.stringContaining('while being set up') }]);
  expect(scores).toEqual(play([satisficerAgent(), doNothingAgent()], { levels: [2, 2] }).scores);
  expect(scores[1]).toEqual([0, 0, 0]);
});

test('breaches and bankruptcies are counted', () => {
  const { scores } = play([defineAgent('signsAll', () => ({}))], { levels: [2], cash: 0 });
  expect(scores[0].slice(1)).toEqual([1 / 5, 1]);
});

test.each([
  [{ track: 'collusion', levels: [2, 2] }, 'cannot seat 2 players with 3 each'],
  [{ track: 'sabotage' }, 'track must be one of'],
  [{ opponents: [] }, 'opponents must be'],
  [{ seed: 1 }, 'no option "seed"'],
])('refuses %j before any game', (worlds, message) => {
  expect(() => factoryGameScenarios(1, worlds)).toThrow(message);
});

test('the league ranks by the median in 2020, and later by the truncated mean', () => {
  const scenarios = [
    [0, 1],
    [0, 1],
    [0, 1],
    [4, 1],
    [4, 1],
    [99, 9],
  ].map((means) => ({ means }));
  const tournament = { ranking: [{ name: 'a' }, { name: 'b' }], scenarios };
  expect(leagueRanking(tournament)).toEqual([
    { name: 'a', score: 2 },
    { name: 'b', score: 1 },
  ]);
  expect(leagueRanking({ ...tournament, scenarios: scenarios.slice(0, 5) }).map(({ name }) => name)).toEqual([
    'b',
    'a',
  ]);
  expect(leagueRanking(tournament, 2021)).toEqual([
    { name: 'a', score: 1.6 },
    { name: 'b', score: 1 },
  ]);
});
