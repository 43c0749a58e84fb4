import { readFileSync } from 'node:fs';
import path from 'node:path';
import { loadScenario } from '@counteroffer/scenarios';
import { runTournament } from '@counteroffer/tournaments';
import { expect, test } from 'vitest';
import { counteroffer, run } from '../command-line.fixtures.ts';
import { SCENARIOS, tempFiles, tempFolder } from './tournament.fixtures.ts';

const tournament = (...args) =>
  counteroffer('tournament', ...SCENARIOS, '--strategies', 'micro', '--workers', '0', ...args);

test("the flags stand for the library's options", async () => {
  const flags = '--opponents random,linear --field-games --steps 5..40 --p-end 0.05 --time-limit 500..600 --json';
  const scenarios = await Promise.all(SCENARIOS.map((source) => loadScenario(source)));
  const options = { opponents: ['random', 'linear'], fieldGames: true, nSteps: [5, 40], pEnd: 0.05, workers: 0 };
  const result = await runTournament({ ...options, strategies: ['micro'], scenarios, timeLimit: [500, 600] });
  expect(JSON.parse((await tournament(...flags.split(' '))).out)).toEqual({ version: 1, seed: 0, ...result });
});

test.each([
  [[], 'The opponents met only the entrants, and so are not ranked.'],
  [['--field-games'], 'An opponent is scored against that field too'],
])('with %j, the tables and the report say what the ranking compares', async (flags, sentence) => {
  const page = path.join(tempFolder(), 'report.html');
  const { out } = await tournament('--opponents', 'tough,linear', '--steps', '80..99', '--report', page, ...flags);
  const [cell] = /(?<=^linear +)0\.\d{3} : 0\.\d{3}$/m.exec(out);
  for (const text of [out, readFileSync(page, 'utf8')]) {
    for (const part of ['the same field of 2 opponents', sentence, cell]) expect(text).toContain(part);
    expect(text).not.toContain('self-play');
  }
  expect(readFileSync(page, 'utf8')).toContain('80 to 99 steps');
});

test.each([
  ['--league 2024', { league: 2024 }],
  ['--league 2024 --steps 5..50 --no-log-uniform --no-show-ufuns --repetitions 2', { nSteps: [5, 50], repetitions: 2 }],
  [
    '--steps 5..50 --log-uniform --show-ufuns --hidden-time-limit 99',
    { nSteps: [5, 50], logUniform: true, showUfuns: true },
  ],
  ['--league 2026', { scoreEstimates: true }],
  ['--score-estimates --hidden-time-limit none', { scoreEstimates: true }],
])('%s gives the result of %j', async (flags, options) => {
  const seer = tempFiles({
    'seer.mjs': `export default { name: 'seer', create: ({ partnerUfun, ufun, space, nSteps }) => ({
      propose: () => space.at(nSteps % 9), respond: () => (partnerUfun ? 'accept' : 'end'), estimate: () => ufun }) };`,
  })('seer.mjs');
  const scenarios = await Promise.all(SCENARIOS.map((source) => loadScenario(source)));
  const result = await runTournament({ ...options, strategies: [seer], scenarios, workers: 0 });
  const { out } = await counteroffer(
    'tournament',
    ...SCENARIOS,
    '--strategies',
    seer,
    '--workers',
    '0',
    '--json',
    ...flags.split(' '),
  );
  expect(JSON.parse(out)).toEqual({ version: 1, seed: 0, ...result });
});

test('the scores of 2026 are in the table, the CSV, the report and a replay', async () => {
  const folder = tempFolder();
  const { out } = await tournament('--league', '2026', '--keep-offers', '--out', folder);
  const saved = (name) => readFileSync(path.join(folder, name), 'utf8');
  expect(out).toMatch(/Name +Score +± +p +Advantage +Accuracy +Partner's .*\n.*\nScore is the advantage/);
  expect(saved('ranking.csv')).toMatch(/leagueScore,.*,accuracy,.*,partnerAccuracy,/);
  for (const part of ['rules of the 2026 league', 'The league score is', 'Partner accuracy'])
    expect(saved('report.html')).toContain(part);
  expect((await counteroffer('replay', folder, ...SCENARIOS, '--game', '0')).out).toContain(
    'Accuracy of estimates: micro 0.000',
  );
});

test("run --show-ufuns shows a party its partner's ufun", async () => {
  const spy = tempFiles({
    'spy.mjs': `export default { name: 'spy', create: ({ partnerUfun, space }) =>
      ({ propose: () => ({ outcome: space.at(0), data: partnerUfun?.reservedValue ?? 'none' }), respond: () => 'end' }) };`,
  })('spy.mjs');
  const told = async (...flags) =>
    JSON.parse((await run(SCENARIOS[0], '--strategies', `${spy},tough`, '--json', ...flags)).out).offers[0].data;
  expect([await told(), await told('--show-ufuns')]).toEqual(['none', 0]);
});

test("run --show-names tells a party its partner's strategy", async () => {
  const spy = tempFiles({
    'spy.mjs': `export default { name: 'spy', create: ({ partyNames, space }) =>
      ({ propose: () => ({ outcome: space.at(0), data: partyNames ?? 'none' }), respond: () => 'end' }) };`,
  })('spy.mjs');
  const told = async (...flags) =>
    JSON.parse((await run(SCENARIOS[0], '--strategies', `${spy},tough`, '--json', ...flags)).out).offers[0].data;
  expect([await told(), await told('--show-names')]).toEqual(['none', ['spy', 'tough']]);
});

test.each([
  ['--steps 9..3', /from low to high/],
  ['--steps 3..', /positive integer/],
  ['--time-limit 1...5', /from low to high/],
  ['--league 2023', /2024, 2025 or 2026/],
  ['--log-uniform', /needs a range/],
  ['--p-end 2', /from 0 to 1/],
  ['--keep-offers micro', /player=/],
  ['--keep-offers', /Name a folder/],
  ['--reuse nowhere', /Cannot read "nowhere"/],
])('refuses %s', async (flags, message) => {
  expect(await tournament(...flags.split(' '))).toEqual({ code: 1, out: '', err: expect.stringMatching(message) });
});
