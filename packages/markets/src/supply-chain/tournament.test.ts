import { expect, test } from 'vitest';
import { defineAgent, doNothingAgent, greedyAgent, supplyChainGame, supplyChainScenarios } from '../index.ts';

function play(players, { worlds = { nDays: 3, levels: [3, 3] }, acting = () => {} } = {}) {
  const scenario = supplyChainGame.prepare(supplyChainScenarios(1, worlds)[0].data);
  return supplyChainGame.play({ scenario, players, seed: 'game', scenarioSeed: 'world', acting });
}

function places(worlds) {
  const seen = [[], []];
  const spy = (seat) =>
    defineAgent('spy', ({ level, today }) => {
      seen[seat].push({ level, balance: today.balance });
      return { propose: () => 'end' };
    });
  play([spy(0), spy(1)], { worlds });
  return seen;
}

test('each player runs a factory on every level, as far as they go round', () => {
  const levels = (counts) => places({ nDays: 1, levels: counts }).map((own) => own.map(({ level }) => level).join(''));
  expect(levels([3, 4, 2])).toEqual(['012', '012']);
  expect(levels([1, 2, 1])).toEqual(['01', '12']);
  expect(() => play([1, 2, 3].map(greedyAgent), { worlds: { nDays: 1, levels: [1, 1] } })).toThrow('cannot seat 3');
});

test("a player's time is charged to its seat, and the opponents' to nobody", () => {
  const seats = [];
  const charged = [];
  const watcher = defineAgent('watcher', () => ({ propose: () => 'end', onDayEnd: () => charged.push(seats.at(-1)) }));
  play([greedyAgent(), watcher], { acting: (seat) => seats.push(seat) });
  expect([new Set(charged), new Set(seats)]).toEqual([new Set([1]), new Set([-1, 0, 1])]);
});

test('a player that throws is reported once, and scores as one that does nothing', () => {
  const broken = defineAgent('broken', () => ({ propose: (negotiation) => negotiation.offer.no.such.thing }));
  const { scores, faults } = play([greedyAgent(), broken]);
  expect(faults).toEqual([{ seat: 1, message: expect.stringContaining('failed on day 0') }]);
  expect(scores).toEqual(play([greedyAgent(), doNothingAgent()]).scores);
});

test.each([
  [[0], 'The number of worlds'],
  [[1, { cash: -1 }], 'cash must be'],
  [[1, { opponents: ['greed'] }], 'The agent must be one of'],
  [[1, { seed: 3 }], 'no option "seed"'],
])('refuses %j before any game', (args, message) => {
  expect(() => supplyChainScenarios(...args)).toThrow(message);
});

test('a prepared scenario has the options of its generator, by which it is played', () => {
  const prepared = supplyChainGame.prepare({ nDays: 3, opponents: ['greedy'] });
  expect(prepared.generator).toEqual({ nDays: 3 });
  const lengths = new Set();
  const watcher = {
    name: 'watcher',
    create(view) {
      lengths.add(view.nDays);
      return { propose: () => 'end' };
    },
  };
  const scenario = { generator: { nDays: 2 }, opponents: prepared.opponents };
  supplyChainGame.play({ scenario, players: [watcher], seed: '', scenarioSeed: '', acting() {} });
  expect([...lengths]).toEqual([2]);
});
