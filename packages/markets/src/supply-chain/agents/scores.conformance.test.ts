import { describe, expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import { createSupplyChain, generateSupplyChain } from '../../index.ts';
import { referenceFiles } from '../../reference.fixtures.ts';
import { agentNamed } from './catalog.ts';
import { withFaultsOfScml } from './scml-faults.fixtures.ts';

const [{ experiments, generator }] = referenceFiles(/^agent-scores\.json$/);

const N_WORLDS = 100;
/** scml cuts its margin deviation of 0.05 to an integer. */
const AS_IN_SCML = { marginDeviation: 0 };

const ourName = (theirs) =>
  theirs
    .replace(/OneShot|Oneshot|Agent$/g, '')
    .replace(/^RandomStd$/, 'Random')
    .replace(/^./, (first) => first.toLowerCase());

/** How many combined standard errors the samples' mean is above the reference's. */
function excess(samples, { mean, standard_error }) {
  const ours = sum(samples) / samples.length;
  const variance = sum(samples.map((sample) => (sample - ours) ** 2)) / (samples.length - 1);
  return (ours - mean) / Math.sqrt(variance / samples.length + standard_error ** 2);
}

describe.each(experiments)('$name', ({ name, software, days, factories_per_level, scores, agreement_rate }) => {
  const bands = Object.entries(scores).map(([theirs, band]) => [agentNamed(ourName(theirs)), band]);
  const isRepaired = (agent) => withFaultsOfScml(agent) !== agent;
  const scoresOf = (runs, agent) =>
    runs.flatMap((run) => run.scores.filter((row) => row.agent === agent.name).map(({ score }) => score));

  function play(agents) {
    const worlds = { ...AS_IN_SCML, game: name.split('-')[0], nDays: days, nFactories: factories_per_level };
    const rules = { stockNeverUsedUp: software === 'unmodified' };
    return Array.from({ length: N_WORLDS }, (_, seed) =>
      createSupplyChain(generateSupplyChain({ ...worlds, rules, seed }), { agents, seed }).run(),
    );
  }

  test("with scml's faults put back, every score and the agreement rate are within their bands", () => {
    const runs = play(bands.map(([agent]) => withFaultsOfScml(agent)));
    for (const [agent, band] of bands) {
      expect.soft(Math.abs(excess(scoresOf(runs, agent), band)), agent.name).toBeLessThan(3);
    }
    const rates = runs.map(({ contracts, nNegotiations }) => contracts.length / nNegotiations);
    expect(Math.abs(excess(rates, agreement_rate))).toBeLessThan(3);
  });

  if (!bands.some(([agent]) => isRepaired(agent))) return;
  test('no repair puts an agent below its band', () => {
    const runs = play(bands.map(([agent]) => agent));
    for (const [agent, band] of bands.filter(([each]) => isRepaired(each))) {
      expect.soft(excess(scoresOf(runs, agent), band), agent.name).toBeGreaterThan(-3);
    }
  });
});

test.each(['oneshot', 'standard'])("the generator's %s worlds are like scml's on average", (game) => {
  const samples = Array.from({ length: 200 }, (_, seed) => {
    const options = { ...AS_IN_SCML, game, seed, nDays: 50, levels: [4, 4] };
    const { catalogPrices, factories, exogenous } = generateSupplyChain(options);
    const perDay = (letter) =>
      sum(exogenous.filter(({ factory }) => factory[0] === letter).map(({ quantity }) => quantity)) / 50;
    return {
      catalog_price_1: catalogPrices[1],
      catalog_price_2: catalogPrices[2],
      initial_balance_level_0: factories[0].initialBalance,
      initial_balance_level_1: factories[4].initialBalance,
      exogenous_supply_per_day: perDay('A'),
      exogenous_demand_per_day: perDay('B'),
    };
  });
  for (const [name, band] of Object.entries(generator[game])) {
    const values = samples.map((sample) => sample[name]);
    expect.soft(Math.abs(excess(values, band)), name).toBeLessThan(3);
  }
});
