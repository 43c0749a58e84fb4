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

test('runs a tournament, with the same result on threads', async () => {
  const file = tempFile(
    'mine.mjs',
    "export default { name: 'broken', create: () => ({ propose() { throw new Error('Oops'); } }) };",
  );
  const flags = ['--days', '4', '--levels', '3,3', '--tournament', '2', '--agents', `${file},equalDist`, '--json'];
  const run = async (workers) => JSON.parse((await counteroffer('world', ...flags, '--workers', workers)).out);
  const result = await run('0');
  expect(result.ranking.map(({ name, faults }) => [name, faults > 0])).toEqual([
    ['equalDist', false],
    ['broken', true],
  ]);
  expect(await run('1')).toEqual(result);
});
