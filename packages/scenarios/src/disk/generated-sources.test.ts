import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  itemDivisionScenario,
  league2024Scenario,
  listScenarios,
  loadScenario,
  randomScenario,
  scenarioToData,
} from '../index.ts';

const listed = async (...sources) => (await listScenarios(sources)).scenarios;

test.each([
  ['random:issues=2,3:conflict=0.5', randomScenario, { issues: [2, 3], conflict: 0.5 }],
  ['random:issues=4:parties=3', randomScenario, { issues: [4], parties: 3 }],
  ['league2024:outcomes=20:kind=zeroSum', league2024Scenario, { outcomes: 20, kind: 'zeroSum' }],
  ['itemDivision:kinds=4:total=30', itemDivisionScenario, { kinds: 4, total: 30 }],
])('%s is the function with the seed that the name shows', async (text, create, options) => {
  const scenario = await loadScenario(`generated:${text}:seed=3:first=17`);
  expect(scenario.name).toMatch(/-3-0017$/);
  expect(scenarioToData(scenario)).toEqual(scenarioToData(create({ ...options, seed: '3-0017' })));
});

test('a scenario is the same whatever the count, and names sort in their order', async () => {
  const texts = fc.constantFrom('random:issues=2,2', 'league2024:outcomes=12', 'itemDivision');
  const count = fc.integer({ min: 1, max: 12 });
  await fc.assert(
    fc.asyncProperty(texts, fc.integer(), count, count, async (text, seed, first, count) => {
      const all = await listed(`generated:${text}:seed=${seed}:count=${first - 1 + count}`);
      const part = await listed(`generated:${text}:seed=${seed}:first=${first}:count=${count}`);
      expect(part.map((it) => scenarioToData(it))).toEqual(all.slice(first - 1).map((it) => scenarioToData(it)));
      const names = all.map(({ name }) => name);
      expect([...new Set(names)].sort()).toEqual(names);
    }),
    { numRuns: 30 },
  );
});

test('scenarios that would share a name are known by texts that give them', async () => {
  const scenarios = await listed('generated:random:conflict=0.2:count=2', 'generated:random:issues=3,3');
  expect(scenarios.map(({ name }) => name)).toEqual([
    'generated:random:conflict=0.2:seed=0:first=1',
    'random-0-0002',
    'generated:random:issues=3,3:seed=0:first=1',
  ]);
  expect(scenarioToData(await loadScenario(scenarios[2].name)).profiles).toEqual(scenarioToData(scenarios[2]).profiles);
});

test('profiles are chosen by name', async () => {
  const { profiles, selection } = await loadScenario('generated:random:parties=3', { profiles: ['party3', 'party1'] });
  expect(profiles.map(({ name }) => name)).toEqual(['party3', 'party1']);
  expect(selection).toMatchObject({ isNamed: true, parties: ['party3', 'party1'] });
  await expect(loadScenario('generated:random', { profiles: ['buyer'] })).rejects.toThrow('no profile "buyer"');
});

test.each([
  ['generated:', 'There is no generator ""'],
  ['generated:league', 'The generators are "random", "league2024", "itemDivision"'],
  ['generated:random:cuont=2', 'random has no option "cuont"'],
  ['generated:random:50', 'write "50" as option=value'],
  ['generated:random:count=0', 'count must be an integer that is at least 1'],
  ['generated:random:first=9999:count=2', 'count must be an integer that is at least 1 and at most 1'],
  ['generated:random:seed=../x', 'seed must be an integer'],
  ['generated:random:issues=4x4', 'issues must be a list of sizes such as 4,4,10'],
  ['generated:random:parties=1', 'needs two profiles, but has 1'],
  ['generated:league2024:count=9999', 'hold over 5,000,000 scores'],
  ['./generated:random', 'it does not exist'],
])('refuses %s', async (text, message) => {
  await expect(listScenarios(text)).rejects.toThrow(message);
});

test('where one scenario is needed, refuses more', async () => {
  await expect(loadScenario('generated:random:count=2')).rejects.toThrow('is 2 scenarios, where one is needed');
  await expect(loadScenario(['domain.xml', 'generated:random'])).rejects.toThrow('must stand alone');
});
