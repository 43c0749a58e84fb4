import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { counteroffer, scratchFolder } from '../command-line.fixtures.ts';
import { shareOrNames, variedOption } from './tune-flags.ts';

const GAMES = ['generated:random:count=4', '--opponents', 'conceder,linear', '--steps', '8', '--workers', '0'];
const tune = (...args) =>
  counteroffer('tune', ...GAMES, '--strategy', 'timeBased:curve=0.2', '--games', '300', ...args);

test('prints the rounds and the held-out figures, and last the winner as --strategies takes it', async () => {
  const at = scratchFolder();
  const { code, out, err } = await tune(
    '--vary',
    'curve=-1..9',
    '--vary',
    'stochastic=false,true',
    '--out',
    at('tuning'),
  );
  const stored = JSON.parse(readFileSync(at('tuning', 'winner.json'), 'utf8'));

  expect(code).toBe(0);
  expect(err).toMatch(/^0\/300 round 1 of \d.*^playoff: \d candidates, \d+ games; \+0\.\d+ for timeBased:curve=/ms);
  expect(out).toMatch(
    /Dropped \d+ candidate.*curve=-.* was refused.*2 held-out scenarios.*Winner.*Defaults.*Gain +\+0/s,
  );
  expect(out.endsWith(`\n\n${stored.winner.strategy}\n`)).toBe(true);
  expect((await counteroffer('tournament', ...GAMES, '--strategies', stored.winner.strategy)).code).toBe(0);
});

test("hands on a tournament's settings, the score and the scenarios to hold out", async () => {
  const at = scratchFolder();
  const { tunedOn } = JSON.parse((await tune('--vary', 'curve=1,4', '--json')).out);
  const flags = ['--p-end', '0.1', '--normalize', '--seed', '4', '--score', 'welfare', '--hold-out', tunedOn[0]];
  const { out } = await tune('--vary', 'curve=1,4', ...flags, '--out', at('tuning'), '--json');

  expect(JSON.parse(out)).toMatchObject({ version: 1, seed: 4, rankedBy: 'welfare', heldOut: [tunedOn[0]] });
  expect(JSON.parse(readFileSync(at('tuning', 'tuning.json'), 'utf8')).plan).toMatchObject({
    seed: '4',
    settings: { nSteps: 8, pEnd: 0.1, normalize: true },
  });
});

test('says so if nothing beats the defaults', async () => {
  expect((await tune('--vary', 'curve=0.01,0.02')).out).toMatch(
    /No candidate beat the defaults.\n\ntimeBased:curve=0.2\n$/,
  );
});

test.each([
  ['e=-1..0.5', { min: -1, max: 0.5 }],
  ['e=1..100:log:int', { min: 1, max: 100, log: true, integer: true }],
  ['e=2, fast,true', [2, 'fast', true]],
  ['e=../a,../b', ['../a', '../b']],
])('reads --vary %s', (text, values) => {
  expect(variedOption(text, { other: [1, 2] })).toEqual({ other: [1, 2], e: values });
});

test('reads --hold-out as a share or as names', () => {
  expect([shareOrNames('0.3'), shareOrNames('2024'), shareOrNames('b,c', ['a'])]).toEqual([0.3, ['2024'], [...'abc']]);
});

test.each([
  [['--vary', 'curve'], 'an option and its values'],
  [['--vary', 'curve=3..1'], 'from low to high'],
  [['--vary', 'curve=1...3'], 'from low to high'],
  [['--vary', 'curve=1..3:steps'], 'Only :int and :log'],
  [['--vary', 'curve=1,2:log'], 'cannot hold a colon'],
  [['--vary', 'curve=1,2', '--vary', 'curve=3,4'], 'varied twice'],
  [['--vary', 'kurve=1,2'], 'no option "kurve"'],
  [['--vary', 'curve=1,2', '--hold-out', '0.5', '--hold-out', 'a'], 'one share, or names'],
  [['--vary', 'curve=1,2', '--league', '2025'], 'It must be 2024 or 2026.'],
  [['--vary', 'curve=1,2', '--memory'], "unknown option '--memory'"],
])('refuses %j', async (args, message) => {
  expect(await tune(...args)).toMatchObject({ code: 1, out: '', err: expect.stringContaining(message) });
});
