import { loadCentreScenario, lookAhead, negotiateWithEdges } from '@counteroffer/protocols';
import { parseStrategy } from '@counteroffer/sao';
import { expect, test } from 'vitest';
import { QUANTITIES, SHOP } from '../../../protocols/src/disk/folders.fixtures.ts';
import { scratchFolder } from '../../../scenarios/src/scenarios.fixtures.ts';
import { counteroffer } from '../command-line.fixtures.ts';

test('run plays a folder as the library does, and tells its notes', async () => {
  const folder = scratchFolder(QUANTITIES);
  const { out, err } = await counteroffer('run', folder, '--strategies', 'lookAhead,linear', '--seed', '3', '--json');
  const { centre, edges } = await loadCentreScenario(folder);
  const { deals, utilities, sessions } = negotiateWithEdges({
    centre: { ...centre, strategy: lookAhead() },
    edges: edges.map((edge) => ({ ...edge, strategy: parseStrategy('linear') })),
    seed: 3,
  });
  expect(JSON.parse(out)).toMatchObject({
    version: 1,
    deals,
    utilities,
    sessions: sessions.map(({ offers }) => ({ offers })),
  });
  expect(err).toContain('"tq_center.py" is not run');
});

test('run prints a row for each edge', async () => {
  const { out } = await counteroffer('run', scratchFolder(SHOP), '--strategies', 'boulware,conceder,tough');
  expect(out).toMatch(/mill2 +conceder +issue1: 2 .* 0\.500\nmill10 +tough +none: time ran out/);
  expect(out).toContain('The centre, shop (boulware), gets 0.500.');
});

test("a tournament ranks a module's strategy on folders and generated scenarios", async () => {
  const mine = "export default { name: 'mine', create: () => ({ propose: () => 'end', respond: async () => 'end' }) };";
  const strategies = `lookAhead,${scratchFolder({ 'mine.mjs': mine })}/mine.mjs,boulware`;
  const sources = [scratchFolder(SHOP), 'generated:dinners:count=2'];
  const { out } = await counteroffer('tournament', ...sources, '--strategies', strategies, '--workers', '0', '--json');
  const { games, rankedBy, ranking, faults } = JSON.parse(out);
  expect([games, rankedBy, ranking[2].name, ranking[2].scores.centre.mean, faults]).toEqual([
    9,
    'score',
    'mine',
    0,
    [],
  ]);
});

test.each([
  ['run generated:dinners --show-ufuns', '--show-ufuns does not apply'],
  ['run generated:dinners:count=2', '2 scenarios, where one is needed'],
  ['run generated:dinners --strategies micro,micro,micro', 'one for each role'],
  ['tournament generated:dinners --strategies micro,tough --league 2024', '--league does not apply'],
  ['tournament generated:dinners --strategies micro,tough --no-self-play', '--no-self-play does not apply'],
  ['tournament generated:random --strategies micro,tough --league 2025', '"jobHunt", "targetQuantity", "dinners"'],
  ['tournament generated:random --strategies micro,tough --fillers micro', 'only for a centre'],
])('%s is refused', async (line, message) => {
  expect(await counteroffer(...line.split(' '))).toMatchObject({ code: 1, err: expect.stringContaining(message) });
});
