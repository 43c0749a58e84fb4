import { expect, test } from 'vitest';
import { VARIANTS } from '../../scenarios/src/folders.fixtures.ts';
import { counteroffer, JOB_OFFER, scratchFolder } from './command-line.fixtures.ts';

test.each([
  ['run', '--steps', '2'],
  ['analyze'],
  ['bench', '--inverters', 'invert', '--queries', '2'],
  ['tournament', '--strategies', 'linear', '--steps', '2', '--workers', '0'],
])('%s can settle what a folder leaves open', async (command, ...flags) => {
  const folder = scratchFolder(VARIANTS)();
  await counteroffer('convert', JOB_OFFER, `${folder}/own.yaml`);
  const choosing = (...choice) => counteroffer(command, folder, ...flags, ...choice);
  expect((await choosing()).err).toContain('several formats');
  expect((await choosing('--format', 'xml')).err).toContain("option '--format <name>' argument 'xml' is invalid");
  if (command !== 'tournament') expect((await choosing('--format', 'genius')).err).toMatch(/several domains.*--domain/);
  expect(await choosing('--format', 'genius', '--domain', 'Flat-B-domain.xml')).toMatchObject({
    code: 0,
    err: expect.stringMatching(/passed over "own.yaml".*Chose "Flat-B-domain.xml", "Flat-B-1.xml".*"Flat-A-1.xml"/s),
  });
});
