import { continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { mapping } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { createScenario, scenarioToData, tabulateScenario, writeScenario } from '../browser.ts';
import { checkNodes } from './check-size.ts';

test('a table that is too long for a file is refused with a maxOutcomes that fits', async () => {
  const space = outcomeSpace({ price: continuous(0, 1), count: integer(1, 1000), days: integer(1, 30) });
  const scenario = createScenario(space, { ufuns: { a: mapping(space, { utilities: ({ price }) => price }) } });
  const { code, message } = await writeScenario(tabulateScenario(scenario)).catch((error) => error);
  const [, advised] = /maxOutcomes of tabulateScenario, or --max-outcomes. Try (\d+)/.exec(message);
  expect([code, advised]).toEqual(['too-large', '200000']);
  const thinned = tabulateScenario(scenario, { maxOutcomes: Number(advised) });
  expect(() => checkNodes(scenarioToData(thinned), thinned)).not.toThrow();
});
