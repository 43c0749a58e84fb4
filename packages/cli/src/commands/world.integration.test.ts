import { expect, test } from 'vitest';
import { counteroffer, scratchFolder } from '../command-line.fixtures.ts';

test.each([
  ['factory-game', 'onDayStart'],
  ['open-market', 'onTurn'],
])(
  'in a tournament of %s, an agent that loops or exits harms only itself',
  { timeout: 120_000 },
  async (game, turn) => {
    const agent = (name, code) => `export default { name: '${name}', create: () => ({ ${turn}() { ${code} } }) };`;
    const at = scratchFolder({
      'loops.mjs': agent('loops', 'for (;;);'),
      'exits.mjs': agent('exits', 'process.exit(3);'),
    });
    const flags = `--game ${game} --days 5 --levels 2,2 --tournament 1 --no-self-play --time-budget 2 --workers 1 --json`;
    for (const name of ['loops', 'exits']) {
      const { out } = await counteroffer('world', ...flags.split(' '), '--agents', `${at(`${name}.mjs`)},doNothing`);
      expect(JSON.parse(out).ranking).toMatchObject([
        { name: 'doNothing', faults: 0, scores: { score: { mean: 0 } } },
        { name, faults: 2, scores: { score: { mean: -1 } } },
      ]);
    }
  },
);
