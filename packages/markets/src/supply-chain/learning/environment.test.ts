import { createRng } from '@counteroffer/core';
import { expect, test } from 'vitest';
import {
  createEnvironment,
  createSupplyChain,
  niceAgent,
  policyAgent,
  repeatingContext,
  worldContext,
} from '../../index.ts';
import { plainConfig, steady } from '../chains.fixtures.ts';

const plain = (shape, learner, opponent) =>
  repeatingContext([{ config: plainConfig(shape), learner, opponents: [opponent] }]);

function playOut(environment, act, seed) {
  const steps = [environment.reset(seed)];
  while (!steps.at(-1).isDone) steps.push(environment.step(act(steps.at(-1).observation)));
  return steps;
}

test.each([
  ['oneshot', 'general', false],
  ['standard', 'middleman', true],
])(
  'a %s episode plays every day, stays in its spaces, is fixed by the seed and pays the change in score',
  (game, family, continuous) => {
    const environment = createEnvironment({ context: worldContext(family, { game, nDays: 3 }), continuous });
    const run = (seed) => {
      const rng = createRng(0);
      return playOut(
        environment,
        () => environment.actionSizes.map((size) => (continuous ? rng.next() : rng.int(size))),
        seed,
      );
    };
    const steps = run(5);
    expect(environment.result).toMatchObject({ days: { length: 3 }, faults: [] });
    expect(steps.reduce((total, { reward }) => total + reward, 1)).toBeCloseTo(environment.view.score, 9);
    const fits = (number, at) =>
      number >= 0 && (continuous ? number <= 1 : Number.isInteger(number) && number < environment.observationSizes[at]);
    expect(
      steps.every(
        ({ observation }) => observation.length === environment.observationSizes.length && observation.every(fits),
      ),
    ).toBe(true);
    expect(run(5)).toEqual(steps);
    expect(run(6)).not.toEqual(steps);
    expect(() => environment.step(environment.actionSizes.map(() => 0))).toThrow('episode is over');
  },
);

test('a step is one turn, and the observation holds offers, needs and time', () => {
  const environment = createEnvironment({ context: plain({ nDays: 1 }, 'A1', steady(7, 'reject')) });
  const steps = playOut(environment, () => [5, 0]);
  expect(steps).toHaveLength(41);
  expect(steps.slice(0, 3).map(({ isMyTurn }) => isMyTurn)).toEqual([false, true, false]);
  expect(steps[1].observation).toEqual([7, 1, 0, 0, 5, 0, 0, 0, 4, 8, 7, 20, 20, 20]);
  expect(steps[3].observation.slice(0, 4)).toEqual([7, 1, 7, 1]);
});

test('repeating an offer accepts it, and zeros walk away', () => {
  const environment = createEnvironment({
    context: plain({}, 'A1', steady(7, 'reject')),
    skipIdleSteps: true,
    reward: ({ view }) => view.balance,
  });
  expect(playOut(environment, (observation) => observation.slice(0, 2))).toHaveLength(4);
  expect(environment.result.contracts.map(({ quantity }) => quantity)).toEqual([7, 7, 7]);
  expect(playOut(environment, () => [0, 0])[1].reward).toBe(945);
});

test('price indices spread across a wide range, and a shared slot splits its quantity', () => {
  const shapes = [
    [1, 1],
    [2, 1],
  ].map((levels) => ({
    config: plainConfig({ game: 'standard', levels, nDays: 1 }),
    learner: 'B1',
    opponents: [niceAgent()],
  }));
  const environment = createEnvironment({ context: repeatingContext(shapes), nPrices: 3 });
  const deals = (action) => playOut(environment, () => action) && environment.result.contracts;
  expect(deals([4, 1])).toMatchObject([{ quantity: 4, unitPrice: 20 }]);
  const [first, second] = deals([10, 2]);
  expect([first.quantity + second.quantity, first.unitPrice]).toEqual([10, 22]);
});

test('a bad action is refused, and the episode goes on', () => {
  const environment = createEnvironment({ context: plain({}, 'B1', steady(5)) });
  expect(() => environment.step([1, 1])).toThrow('Call reset');
  environment.reset();
  expect(() => environment.step([1])).toThrow('2 numbers');
  expect(() => environment.step([11, 0])).toThrow('action[0]');
  expect(environment.step([5, 0]).isDone).toBe(false);
});

test('a deployed policy sees what it saw in training, and falls back where no context fits', () => {
  const opponent = steady(7, 'reject');
  const context = plain({}, 'A1', opponent);
  const record = (seen) => (observation) => {
    seen.push(observation);
    return observation[8] > 20 ? [7, 1] : [5, 1];
  };
  const [trained, deployed] = [[], []];
  playOut(createEnvironment({ context, skipIdleSteps: true }), record(trained));
  const models = [
    { context: worldContext('consumer'), policy: () => [] },
    { context, policy: record(deployed) },
  ];
  const run = (placed) => createSupplyChain(plainConfig(), { agents: [opponent], placed }).run();
  expect(run({ A1: policyAgent(models) }).contracts).toHaveLength(3);
  expect(deployed).toEqual(trained);
  expect(run({ B1: policyAgent(models, { fallback: niceAgent() }) })).toMatchObject({
    faults: [],
    contracts: { length: 3 },
  });
});
