import { expect, test } from 'vitest';
import { referenceFiles } from '../../reference.fixtures.ts';
import { createOpenMarket, doNothingManager, generateChainMarket, greedyManager } from '../index.ts';

const N_WORLDS = 25;
const MANAGERS = { greedy: greedyManager(), 'do-nothing': doNothingManager() };

const experiments = referenceFiles(/\.json$/, 'factories-2019').flatMap(({ world, experiments = [] }) =>
  experiments.filter(({ rules }) => rules === 'spec').map((one) => [one.n_intermediate_levels + 1, world, one]),
);

function play(world, nLevels, seed) {
  const config = generateChainMarket({
    seed,
    nLevels,
    nDays: world.n_steps,
    nMiners: world.n_miners,
    nConsumers: world.n_consumers,
    nFactories: world.n_factories_per_level,
    lines: world.n_lines_per_factory,
    runCost: world.process_cost,
    horizon: world.consumption_horizon,
    rules: {
      negotiationSpeed: world.negotiation_speed,
      nSteps: world.neg_n_steps,
      signingDelay: world.default_signing_delay,
      hasBank: !world.no_bank,
      societyFine: world.breach_penalty_society,
      premiumPerDay: world.premium_time_increment,
    },
  });
  const names = world.managers_on_each_level;
  const managers = Array.from({ length: world.n_factories_per_level }, (_, at) => MANAGERS[names[at % names.length]]);
  return createOpenMarket(config, { managers, seed }).run();
}

const mean = (numbers) => numbers.reduce((a, b) => a + b) / numbers.length;

function expectInBand(name, samples, band) {
  const ours = mean(samples);
  const error = Math.sqrt(mean(samples.map((one) => (one - ours) ** 2)) / (samples.length - 1));
  const width = 3 * Math.hypot(error, band.standard_error);
  expect.soft(ours, name).toBeGreaterThan(band.mean - width);
  expect.soft(ours, name).toBeLessThan(band.mean + width);
}

test.each(experiments)('on %d levels, trade and scores are within the bands', (nLevels, world, expected) => {
  const results = Array.from({ length: N_WORLDS }, (_, seed) => play(world, nLevels, seed));
  const scores = ({ factories }, agent, level) =>
    factories.filter((one) => one.agent === agent && one.level === level).map(({ score }) => score);
  const signed = ({ contracts }) => contracts.filter(({ status }) => status !== 'agreed' && status !== 'cancelled');
  const shareBreached = (result) => mean(signed(result).map(({ status }) => Number(status === 'breached')));

  expect(results.flatMap(({ faults }) => faults)).toEqual([]);
  for (const [level, band] of expected.greedy_score_by_level.entries()) {
    expectInBand(
      `greedy on level ${level}`,
      results.map((result) => mean(scores(result, 'greedy', level))),
      band,
    );
    expect(new Set(results.flatMap((result) => scores(result, 'doNothing', level)))).toEqual(
      new Set([expected.do_nothing_score]),
    );
  }
  expectInBand(
    'negotiations',
    results.map(({ nNegotiations }) => nNegotiations),
    expected.negotiations,
  );
  expectInBand(
    'contracts signed',
    results.map((result) => signed(result).length),
    expected.contracts_signed,
  );
  expectInBand('share breached', results.map(shareBreached), expected.share_breached);
});
