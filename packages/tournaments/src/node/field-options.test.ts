import { expect, test } from 'vitest';
import { playSmall } from '../runs.fixtures.ts';

test('a range of seeds stands for as many sparring partners, in either list', async () => {
  const [one, two, three] = [1, 2, 3].map((seed) => `sparring:seed=${seed}`);
  const result = await playSmall({ strategies: ['sparring:seed=1..2'], opponents: ['sparring:seed=2..3', 'micro'] });
  expect(result).toEqual(await playSmall({ strategies: [one, two], opponents: [two, three, 'micro'] }));
});

test('ranges that overlap are refused', async () => {
  const run = playSmall({ strategies: ['micro'], opponents: ['sparring:seed=1..2', 'sparring:seed=2..3'] });
  await expect(run).rejects.toThrow('The opponent "sparring:seed=2" is given twice.');
});
