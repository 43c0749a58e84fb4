import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import { createFactoryGame } from '../factory-game.ts';
import { generateFactoryGame } from '../generator/index.ts';
import { agentNamed, builtInAgents, decentralizingAgent, defaultAgents, satisficerAgent } from './index.ts';

const play = (agents, options = {}) =>
  createFactoryGame(generateFactoryGame({ nDays: 10, levels: [2, 2], ...options }), {
    agents,
    seed: options.seed,
  }).run();

test.each(builtInAgents())('$name is known by its name, and trades with its like without a fault', ({ name }) => {
  const { contracts, faults, scores } = play([agentNamed(name)]);
  const traded = sum(contracts.filter(({ requester }) => requester !== null).map(({ delivered }) => delivered));
  expect([faults, scores[0].agent, traded > 0]).toEqual([[], name, name !== 'doNothing']);
});

test('any mix of agents plays any world without a fault, and the same way again', () => {
  const all = [
    ...builtInAgents(),
    ...['greedy', 'randDist', 'singleAgreementAspiration'].map((name) => agentNamed(`oneShot:${name}`)),
  ];
  const worlds = fc.record({
    seed: fc.nat(),
    nDays: fc.integer({ min: 4, max: 7 }),
    levels: fc.array(fc.integer({ min: 1, max: 2 }), { minLength: 1, maxLength: 3 }),
    lines: fc.integer({ min: 1, max: 4 }),
    inputsPerRun: fc.constantFrom(1, [1, 2]),
    outputsPerRun: fc.constantFrom(1, [1, 3]),
    cash: fc.constantFrom(0.1, 2),
    rules: fc.record({
      signingDelay: fc.nat(1),
      compensateImmediately: fc.boolean(),
      forceSigning: fc.boolean(),
      publishTradingPrices: fc.boolean(),
      publishExogenousTotals: fc.boolean(),
      nSteps: fc.constantFrom(1, 6),
    }),
  });
  fc.assert(
    fc.property(worlds, (options) => {
      const config = generateFactoryGame(options);
      const [result, again] = [0, 1].map(() => createFactoryGame(config, { agents: all, seed: options.seed }).run());
      expect(result.faults).toEqual([]);
      expect(again.factories).toEqual(result.factories);
    }),
    { numRuns: fc.readConfigureGlobal().numRuns / 4 },
  );
});

test('the satisficer profits among its like, and never promises more than its lines make in a day', () => {
  const { scores, contracts } = play([satisficerAgent()], { nDays: 20 });
  expect(scores[0].score).toBeGreaterThan(0);
  const sold = new Map();
  for (const { seller, deliveryDay, delivered } of contracts.filter(({ seller }) => seller !== 'outside')) {
    sold.set(`${seller} ${deliveryDay}`, (sold.get(`${seller} ${deliveryDay}`) ?? 0) + delivered);
  }
  expect(Math.max(...sold.values())).toBe(10);
});

test('logging changes nothing but the log', () => {
  const [plain, logging] = [false, true].map((flag) => play([decentralizingAgent({ logging: flag })]));
  expect(logging.days).toEqual(plain.days);
  expect([plain.log, logging.log[0].message]).toEqual([[], expect.stringMatching(/^Signed: buy \d+ at 10 on day 0$/)]);
});

test("the catalogue has each year's opponents, and lists the names for an unknown one", () => {
  expect(defaultAgents().map(({ name }) => name)).toEqual(['decentralizing', 'buyCheapSellExpensive']);
  expect(defaultAgents(2022).map(({ name }) => name)).toEqual([
    'decentralizing',
    'marketAwareIndDecentralizing',
    'satisficer',
  ]);
  expect(() => agentNamed('satisfier')).toThrow('The agent must be one of');
  expect(() => satisficerAgent({ profit: -1 })).toThrow('satisficerAgent: profit');
});
