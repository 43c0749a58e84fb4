import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DRAFT, FLAT, folderIn, SAME_SIDE, VARIANTS } from '../../scenarios/src/folders.fixtures.ts';
import { counteroffer, scratchFolder } from './command-line.fixtures.ts';

const TOURNAMENT = ['--strategies', 'linear', '--steps', '2', '--workers', '0'];
const PLAYERS = [['run', '--steps', '2'], ['analyze'], ['tournament', ...TOURNAMENT]];
const WITH_LONE_PROFILE = { ...VARIANTS, ...folderIn('genius', { 'Flat-C-domain': FLAT, 'Flat-C-1': [FLAT, 4] }) };

async function selectionOf(command, ...args) {
  const { out, err } = await counteroffer(command, ...args, '--json');
  const { selection, selections, scenarios } = JSON.parse(out);
  return { err, ...(selection ?? selections?.[0] ?? scenarios[0].selection) };
}

test.each([...PLAYERS, ['bench', '--inverters', 'invert', '--queries', '2'], ['convert'], ['list']])(
  '%s warns of a draft, in words and as data',
  async (command, ...flags) => {
    const target = command === 'convert' ? [scratchFolder()('flat.yaml')] : [];
    expect(await selectionOf(command, scratchFolder(DRAFT)(), ...target, ...flags)).toMatchObject({
      err: expect.stringContaining('Passed over "draft.xml"'),
      domain: 'domain.xml',
      parties: ['owner', 'tenant'],
      notes: [{ kind: 'unreadable', files: ['draft.xml'] }],
    });
  },
);

test.each(PLAYERS)('%s seats the first two that differ, and warns if there are none', async (command, ...flags) => {
  const { err, parties } = await selectionOf(command, scratchFolder(SAME_SIDE)(), ...flags);
  expect(parties).toEqual(['owner', 'tenant']);
  expect(err).toContain('The parties are "owner", "tenant", the first 2 of 3 profiles that differ.');
  expect(err).not.toContain('uncertain');
  const { 'tenant.xml': _, ...twins } = SAME_SIDE;
  expect((await counteroffer(command, scratchFolder(twins)(), ...flags)).err).toMatch(/ranking of 4.*same utilities/s);
});

test('a tournament plays each domain with its own profiles, and saves no notes', async () => {
  const [folder, out] = [scratchFolder(WITH_LONE_PROFILE)(), scratchFolder()];
  const { out: printed, err } = await counteroffer('tournament', folder, ...TOURNAMENT, '--json', '--out', out());
  expect(err).toContain('/Flat-B-domain: The parties are "Flat-B-1", "Flat-B-2".');
  expect(err).toMatch(/Cannot play ".*Flat-C-domain.xml"/);
  const { unplayable, ...result } = JSON.parse(printed);
  expect([result.scenarios.length, unplayable.length]).toEqual([2, 1]);
  expect(JSON.parse(readFileSync(out('result.json'), 'utf8'))).toEqual(result);
});

test('list shows each domain with its parties', async () => {
  const folder = scratchFolder(WITH_LONE_PROFILE)();
  const { out, err } = await counteroffer('list', folder);
  expect(out).toMatch(/\/Flat-B-domain +Flat-B-domain.xml +2 +2 +Flat-B-1, Flat-B-2\n$/);
  expect(err).toContain('needs two profiles, but has 1');
  expect(JSON.parse((await counteroffer('list', folder, '--json')).out)).toMatchObject({
    scenarios: [{ issues: FLAT.issues }, { profiles: [{ name: 'Flat-B-1' }, { file: 'Flat-B-2.xml' }] }],
    unplayable: [{ path: expect.stringContaining('Flat-C-domain.xml') }],
  });
});
