import { expect, test } from 'vitest';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

test.each([
  ['factory-game', 'onDayStart() { for (;;); }'],
  ['open-market', 'onTurn() { process.exit(3); }'],
])('in a tournament of %s, an agent with %s harms only itself', async (game, rule) => {
  const file = tempFile('mine.mjs', `export default { name: 'mine', create: () => ({ ${rule} }) };`);
  const flags = `--game ${game} --days 5 --levels 2,2 --tournament 1 --no-self-play --time-budget 2 --workers 1 --json`;
  const { out } = await counteroffer('world', ...flags.split(' '), '--agents', `${file},doNothing`);
  expect(JSON.parse(out).ranking).toMatchObject([
    { name: 'doNothing', faults: 0, scores: { score: { mean: 0 } } },
    { name: 'mine', faults: 2, scores: { score: { mean: -1 } } },
  ]);
});
