import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sourceOfFiles } from '../model/own-files.ts';
import { fileNamed, HOSTILE, HOSTILE_FILE, setupWith } from '../setups.fixtures.ts';
import { literal, textBlock } from './literal.ts';
import { play } from './play.ts';

async function expectRepeated(setup) {
  const { script, summary } = await play(setup);
  const folder = mkdtempSync(path.join(tmpdir(), 'playground-'));
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => {
    log.mockRestore();
    rmSync(folder, { recursive: true });
  });
  writeFileSync(path.join(folder, 'deal.mjs'), `${script}\nexport { result };`);
  const { result } = await import(path.join(folder, 'deal.mjs'));

  const { offers, status, agreement, payoffs, distance } = summary.session;
  const moves = (list) => list.map(({ party, outcome }) => [party, Object.entries(outcome)]);
  expect(offers.length).toBeGreaterThan(2);
  expect(moves(result.offers)).toEqual(moves(offers));
  expect(log.mock.calls).toEqual([
    [status, agreement, payoffs],
    [expect.any(String), distance.pareto],
  ]);
  return script;
}

test.each([
  { kind: 'jobOffer' },
  { kind: 'supplyContract' },
  { kind: 'random', seed: 4, issues: 3, values: 4, conflict: 0.9 },
  { kind: 'league2024', seed: 2 },
  { kind: 'itemDivision', seed: 3 },
])('the script repeats $kind, with its seed', (source) =>
  expectRepeated(setupWith({ source, players: ['micro', 'sparring'], seed: 5, nSteps: 9 })),
);

test.each(['accept', 'end'])("the script repeats a person's moves up to %s, among hostile names", async (last) => {
  const moves = [HOSTILE.map(() => HOSTILE[1]), HOSTILE.map((_, at) => HOSTILE[at % 3]), last];
  const source = { kind: 'files', folder: HOSTILE[2], files: [HOSTILE_FILE] };
  await expectRepeated(setupWith({ source, profiles: [2, 0], players: ['tough', 'person'], moves }));
  expect(globalThis.hacked).toBeUndefined();
});

test('the script holds the bytes of a file that is not UTF-8', async () => {
  const source = await sourceOfFiles([new File([Buffer.from(`\ufeff${HOSTILE_FILE.text}`, 'utf16le')], 'wide.json')]);
  expect(await expectRepeated(setupWith({ source, players: ['boulware', 'linear'] }))).toContain('base64');
});

test('the script names the domain that was played, among several', async () => {
  const files = ['a.json', 'b.json'].map(fileNamed);
  const setup = setupWith({ source: { kind: 'files', files }, players: ['boulware', 'linear'] });
  expect(await expectRepeated(setup)).toContain("{ domain: 'a.json' }");
});

test('any text comes back from its literal, also through UTF-8', () => {
  const piece = fc.oneof(
    fc.constantFrom(...HOSTILE, '\\', '$', '{', '`', '\ud800', '\r\n', '\0'),
    fc.string({ unit: 'binary' }),
  );
  const evaluate = (code) => new Function(`'use strict'; return ${Buffer.from(code)}`)();
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 4 }), (pieces) => {
      const text = pieces.join('');
      expect(evaluate(textBlock(text))).toBe(text);
      expect(Object.entries(evaluate(literal({ [text]: [text] })))).toEqual([[text, [text]]]);
    }),
  );
});
