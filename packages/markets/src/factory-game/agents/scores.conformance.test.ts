import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import { referenceFiles } from '../../reference.fixtures.ts';
import { createFactoryGame } from '../factory-game.ts';
import { generateFactoryGame } from '../generator/index.ts';
import { agentNamed } from './catalog.ts';
import { withFault } from './scml-faults.fixtures.ts';

const bands = referenceFiles(/^agent-scores.*\.json$/, 'factories-2020').flatMap(({ agents, world, scml_faults }) =>
  agents.map((band) => ({ ...band, world, scmlFaults: scml_faults })),
);

function meanScore(agent, { world, worlds, scmlFaults }) {
  const options = {
    year: Number(world.preset),
    nDays: world.days,
    nLevels: world.levels,
    nFactories: world.factories_per_level,
    rules: { scmlFaults },
  };
  const scores = Array.from({ length: worlds }, (_, seed) => {
    const {
      scores: [own],
      faults,
    } = createFactoryGame(generateFactoryGame({ ...options, seed }), { agents: [agent], seed }).run();
    expect(faults).toEqual([]);
    return own.score;
  });
  return sum(scores) / worlds;
}

test.each(bands)('$agent is within its band, or above it only for a repair', (band) => {
  const agent = agentNamed(band.agent.replace(/^./, (first) => first.toLowerCase()));
  const { min, max } = band.score;
  const score = meanScore(agent, band);
  expect(score).toBeGreaterThanOrEqual(min);
  if (score <= max) return;
  const faulty = withFault.find(({ name }) => name === agent.name);
  expect(faulty, `${score} is above the band, and no fault explains it`).toBeDefined();
  const faultyScore = meanScore(faulty, band);
  expect(faultyScore).toBeGreaterThanOrEqual(min);
  expect(faultyScore).toBeLessThanOrEqual(max);
});
