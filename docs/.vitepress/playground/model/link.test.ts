import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { HOSTILE, HOSTILE_FILE, setupWith } from '../setups.fixtures.ts';
import { fragmentOf, setupIn } from './link.ts';

const packed = (text) => `#v1.${deflateSync(text).toString('base64url')}`;
const linkWith = (part) => packed(JSON.stringify(setupWith(part)));

test('a link gives back its setup', async () => {
  const source = { kind: 'files', files: [HOSTILE_FILE] };
  const setup = setupWith({
    source,
    profiles: [2, 1],
    players: ['person', 'micro'],
    moves: [HOSTILE, [0.1 + 0.2, true], 'end'],
  });
  const fragment = await fragmentOf(setup);
  expect(fragment).toMatch(/^#v1\.[\w-]+$/);
  expect(await setupIn(fragment)).toEqual(setup);
});

test('a link of version 1 goes on opening', async () => {
  const sample = new URL('../../../../packages/release/samples/playground-link-v1.txt', import.meta.url);
  const link = readFileSync(sample, 'utf8').trim();
  expect(await setupIn(link)).toEqual({
    source: { kind: 'jobOffer' },
    players: ['boulware', 'person'],
    nSteps: 12,
    seed: 3,
    moves: [[75, 'full', '28 days', 'now'], 'accept'],
  });
});

test.each(['', '#', '#VPContent'])('the anchor "%s" is no link', async (fragment) => {
  expect(await setupIn(fragment)).toBeUndefined();
});

test.each([
  ['a later version', '#v2.abc', /version 2/],
  ['no base 64', '#v1.<b>', /damaged/],
  ['one cut short', linkWith({}).slice(0, -9), /cut short/],
  ['no JSON', packed('{'), /damaged/],
  ['no setup', packed('null'), /its content/],
  ['a long one', `#v1.${'A'.repeat(600_000)}`, /too long/],
  ['one that unpacks to too much', packed(' '.repeat(20e6)), /holds too much/],
  ['too many steps', linkWith({ nSteps: 1e9 }), /nSteps/],
  ['an unknown strategy', linkWith({ players: ['negmas:os.system', 'micro'] }), /players\.0/],
  ['two people', linkWith({ players: ['person', 'person'] }), /Only one/],
  ['a huge scenario', linkWith({ source: { kind: 'random', seed: 0, issues: 1e6, values: 2, conflict: 0 } }), /issues/],
])('a bad link is refused: %s', (_, fragment, cause) => expect(setupIn(fragment)).rejects.toThrow(cause));

test('no link is made that could not be read', async () => {
  const files = [{ name: 'noise.xml', base64: randomBytes(400_000).toString('base64') }];
  await expect(fragmentOf(setupWith({ source: { kind: 'files', files } }))).rejects.toThrow(/too large for a link/);
});
