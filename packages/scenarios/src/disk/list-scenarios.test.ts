import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DRAFT, FLAT, folderIn, TWO_DOMAINS, VARIANTS, within } from '../folders.fixtures.ts';
import { listScenarios, loadScenario, randomScenario, scenarioToData } from '../index.ts';
import { scratchFolder } from '../scenarios.fixtures.ts';

const partiesOf = ({ scenarios }) => Object.fromEntries(scenarios.map((it) => [it.name, it.selection.parties.join()]));
const own = (seed) => JSON.stringify(scenarioToData(randomScenario({ seed, issues: [2, 3] })));
const TOO_FEW = folderIn('genius', { domain: FLAT, owner: [FLAT, 0], tenant: [FLAT, 'draft'] });

test('gives each domain of each folder its own profiles, and says what cannot be played', async () => {
  const root = scratchFolder({
    ...within('2012/flat', { ...VARIANTS, ...folderIn('genius', { 'Flat-C-domain': FLAT, 'Flat-C-1': [FLAT, 4] }) }),
    ...within('broken', TOO_FEW),
    ...within('mixed', TWO_DOMAINS),
    ...within('.git', DRAFT),
    'results/result.json': '{}',
  });
  symlinkSync(root, path.join(root, '2012/up'));
  const found = await listScenarios(root);
  expect(partiesOf(found)).toEqual({
    'flat/Flat-A-domain': 'Flat-A-1,Flat-A-2',
    'flat/Flat-B-domain': 'Flat-B-1,Flat-B-2',
    'mixed/house': 'agent,family',
    'mixed/van': 'dealer,plumber',
  });
  expect(found.scenarios.flatMap(({ selection }) => selection.notes)).toEqual([]);
  expect(found.unplayable).toEqual([
    { path: path.join(root, '2012/flat/Flat-C-domain.xml'), message: expect.stringContaining('needs two profiles') },
    { path: path.join(root, 'broken'), message: expect.stringContaining('tenant.xml, line 1') },
  ]);
});

test("does not play a scenario's subfolders, even if it is broken", async () => {
  const { scenarios } = await listScenarios(
    scratchFolder({ ...DRAFT, ...within('old', VARIANTS), 'out/a.json': '{}' }),
  );
  expect(scenarios).toHaveLength(1);
  expect(scenarios[0].selection.notes.at(-1)).toMatchObject({ kind: 'subfolders', files: ['old'] });
  const broken = scratchFolder({ ...TOO_FEW, ...within('old', VARIANTS) });
  await expect(listScenarios(broken)).rejects.toThrow(`The file is in "${broken}"`);
});

test('takes a collection of our own files and folders', async () => {
  const files = { 'a.json': own(1), 'a 2.json': own(1), 'b.json': own(2), 'c.json': own(3).slice(0, -9) };
  const found = await listScenarios(scratchFolder({ ...files, ...within('flat', DRAFT) }));
  expect(Object.keys(partiesOf(found))).toEqual(['random-1', 'random-2', 'flat']);
  expect(found.unplayable).toMatchObject([{ message: expect.stringContaining('c.json, line 1') }]);
});

test('tells namesakes apart by their paths, and takes one domain on request', async () => {
  const root = scratchFolder({ ...within('a/flat', VARIANTS), ...within('b/flat', VARIANTS) });
  expect(partiesOf(await listScenarios(root, { domain: 'Flat-B-domain.xml' }))).toEqual({
    [path.relative('', `${root}/a/flat`)]: 'Flat-B-1,Flat-B-2',
    [path.relative('', `${root}/b/flat`)]: 'Flat-B-1,Flat-B-2',
  });
});

test('refuses a source without a scenario', async () => {
  await expect(listScenarios([scratchFolder(DRAFT), scratchFolder()])).rejects.toThrow('holds no scenario');
  await expect(listScenarios('nowhere')).rejects.toThrow('does not exist');
});

test('a folder of more drafts than profiles is listed with notes, and loads only by naming its profiles', async () => {
  const drafts = Object.fromEntries(['x', 'y', 'z'].map((name) => [name, [FLAT, 'draft']]));
  const folder = scratchFolder(folderIn('genius', { domain: FLAT, owner: [FLAT, 0], tenant: [FLAT, 1], ...drafts }));
  expect((await listScenarios([folder])).scenarios[0].selection.notes).toHaveLength(3);
  await expect(loadScenario(folder)).rejects.toThrow(/3 of the 5 profiles of .* cannot be read\. .*"x\.xml"/);
  expect((await loadScenario(folder, { profiles: ['owner', 'tenant'] })).profiles).toHaveLength(2);
});
