import { readFileSync } from 'node:fs';
import { listCentreScenarios, loadCentreScenario, lookAhead, negotiateWithEdges } from '@counteroffer/protocols';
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

test('a tournament of two has no payoffs against each other, and no equilibria', async () => {
  const { out } = await counteroffer(
    'tournament',
    scratchFolder(SHOP),
    '--strategies',
    'boulware,tough',
    '--workers',
    '0',
  );
  expect(out).toMatch(/Score .*Centre +Edge/);
  expect(out).not.toMatch(/Score against|equilibria/);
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

test('run writes a page with a row and figures for each edge, in which names stay text', async () => {
  const folder = scratchFolder({ ...SHOP, 'center.yml': SHOP['center.yml'].replace('shop', '"<b>\\u202e"') });
  const args = ['--strategies', 'boulware,conceder,tough', '--report', `${folder}/run.html`, '--json'];
  const { out } = await counteroffer('run', folder, ...args);
  const page = readFileSync(`${folder}/run.html`, 'utf8');
  expect(page).toMatch(/gets 0\.500.*mill2 \(conceder\).*issue1: 2.*mill10 \(tough\)<\/td><td>none/s);
  expect(page.match(/<h2>Session \d: .*\n<svg/g)).toHaveLength(2);
  expect(page).not.toContain('<b>');
  expect(out).not.toContain('\u202e');
});

test.each(['jobHunt:nEdges=11', 'targetQuantity', 'dinners', 'dinners:nEdges=1'])(
  'generate writes the scenarios that generated:%s gives',
  async (generator) => {
    const folder = scratchFolder({});
    const args = ['generate', generator, folder, '--count', '2', '--seed', '3'];
    expect(await counteroffer(...args)).toMatchObject({ code: 0, err: '' });
    expect((await counteroffer(...args)).err).toContain('use --overwrite');
    expect(await counteroffer(...args, '--overwrite')).toMatchObject({ code: 0, err: '' });
    const tables = ({ name, centre, edges, notes = [] }) => {
      const sides = edges.map((_, edge) => centre.ufun.sideUfun(Array(edge).fill(centre.ufun.spaces[0].at(0))));
      const ufuns = [...sides, ...edges.map(({ ufun }) => ufun)];
      const utilities = ufuns.map((ufun) => [ufun.reservedValue, ...ufun.evaluateAll()].map((it) => it.toFixed(12)));
      return [name, notes, [centre, ...edges].map((it) => it.name), utilities];
    };
    const expected = await listCentreScenarios(`generated:${generator}:count=2:seed=3`);
    expect((await listCentreScenarios(folder)).map(tables)).toEqual(expected.map(tables));
  },
);

test('generate does not leave an earlier edge among the new ones', async () => {
  const folder = scratchFolder({});
  await counteroffer('generate', 'dinners', folder);
  const { err } = await counteroffer('generate', 'dinners:nEdges=2', folder, '--overwrite');
  expect(err).toContain('holds other edges: "friend3.yml"');
  expect((await listCentreScenarios(folder))[0].edges).toHaveLength(3);
});

test.each([
  ['generate dinners nowhere --to genius', '--to does not apply'],
  ['tournament generated:dinners --strategies micro,tough --time-limit 9 --time-budget 5', 'at least the 27 s'],
  ['run generated:dinners --show-ufuns', '--show-ufuns does not apply'],
  ['run generated:dinners:count=2', '2 scenarios, where one is needed'],
  ['run generated:dinners --strategies micro,micro,micro', 'one for each role'],
  ['tournament generated:dinners --strategies micro,tough --league 2024', '--league does not apply'],
  ['tournament generated:dinners --strategies micro,tough --no-self-play', '--no-self-play does not apply'],
  ['tournament generated:random --strategies micro,tough --league 2025', '"jobHunt", "targetQuantity", "dinners"'],
  ['tournament generated:random --strategies micro,tough --fillers micro', 'only for a centre'],
  ['analyze generated:dinners', 'is a centre with several edges. Play it with "counteroffer run" or'],
  ['run generated:diners', 'Those of a centre and its edges are "jobHunt"'],
  ['run generated:dinners generated:random', 'No other makes a centre'],
  ['run generated:random --strategies lookAhead', 'plays only in a scenario of a centre'],
  ['run generated:random --strategies greedyVoter', '"greedyVoter" cannot play under "alternatingOffers"'],
  ['run generated:dinners --strategies lookAhead,greedyVoter', '"greedyVoter" cannot play under "alternatingOffers"'],
])('%s is refused', async (line, message) => {
  expect(await counteroffer(...line.split(' '))).toMatchObject({ code: 1, err: expect.stringContaining(message) });
});

test('a folder of centres is refused with the flag that plays it, and their games are not replayed', async () => {
  const folder = scratchFolder({});
  const at = (name) => `${folder}/${name}`;
  await counteroffer('generate', 'dinners', at('all'));
  const args = ['tournament', at('all'), '--strategies', 'micro,tough', '--workers', '0', '--out', at('out')];
  expect((await counteroffer(...args)).err).toContain('"counteroffer tournament --league 2025"');
  expect((await counteroffer(...args, '--league', '2025')).code).toBe(0);
  for (const scenarios of [[], [at('all')]]) {
    expect((await counteroffer('replay', at('out'), ...scenarios, '--game', '0')).err).toContain(
      'holds no negotiations',
    );
  }
});
