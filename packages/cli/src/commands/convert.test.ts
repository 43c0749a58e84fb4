import { readdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { loadScenario } from '@counteroffer/scenarios';
import { Command } from 'commander';
import { expect, test } from 'vitest';
import { difference, EXAMPLES, scratchFolder } from '../../../scenarios/src/scenarios.fixtures.ts';
import { addConvertCommand } from './convert.ts';

const [JOB_OFFER, SUPPLY] = ['job-offer', 'supply-contract.yaml'].map((name) => fileURLToPath(new URL(name, EXAMPLES)));

async function convert(...args) {
  let printed = '';
  const print = (text) => {
    printed += text;
  };
  const program = new Command().exitOverride().configureOutput({ writeOut: print, writeErr: print });
  addConvertCommand(program, { out: print, err: print });
  await program.parseAsync(['convert', ...args], { from: 'user' });
  return printed;
}

test('keeps the utilities through a chain of formats', async () => {
  const [own, negmas, genius] = ['own.yaml', 'negmas', 'genius'].map((name) => path.join(scratchFolder(), name));
  expect(await convert(JOB_OFFER, own)).toBe(`Wrote ${own}\n`);
  await convert(own, negmas, '--to', 'negmas');
  const report = JSON.parse(await convert(negmas, genius, '--to', 'genius', '--json'));
  const files = ['domain.xml', 'candidate.xml', 'employer.xml'].map((name) => path.join(genius, name));
  expect(report).toMatchObject({ version: 1, scenario: 'negmas', format: 'genius', files });
  expect(difference(await loadScenario(genius), await loadScenario(JOB_OFFER))).toBeLessThan(1e-12);
});

test('writes nothing that the format cannot express, until told to drop it', async () => {
  const folder = scratchFolder();
  await expect(convert(SUPPLY, folder, '--to', 'geniusweb')).rejects.toThrow(/"seller".*discount.*--drop discounts/);
  expect(readdirSync(folder)).toEqual([]);
  await convert(SUPPLY, folder, '--to', 'geniusweb', '--drop', 'discounts,reservedValue', '--profiles', 'seller');
  expect(readdirSync(folder)).toEqual(['domain.json', 'seller.json']);
});

test('tabulates, normalizes and overwrites on request', async () => {
  const issues = 'issues: [{ name: x, kind: continuous, min: 0, max: 4 }]';
  const profiles = 'profiles: [{ name: a, values: { x: { kind: quadratic, a2: 1 } } }]';
  const file = path.join(scratchFolder({ 'a.yaml': `counteroffer: 1\n${issues}\n${profiles}` }), 'a.yaml');
  await expect(convert(file, file)).rejects.toThrow('--overwrite');
  await convert(file, file, '--levels', '3', '--normalize', '--overwrite');
  const {
    space,
    profiles: [{ ufun }],
  } = await loadScenario(file);
  expect([...space].map((outcome) => [outcome.x, ufun.evaluate(outcome)])).toEqual([
    [0, 0],
    [2, 0.25],
    [4, 1],
  ]);
});

test('lists the formats for one that is unknown', async () => {
  await expect(convert(SUPPLY, scratchFolder(), '--to', 'csv')).rejects.toThrow(
    'counteroffer, genius, geniusweb, negmas',
  );
});

test('thins the space on request', async () => {
  const file = path.join(scratchFolder(), 'thin.yaml');
  await convert(SUPPLY, file, '--max-outcomes', '8');
  expect((await loadScenario(file)).space.cardinality).toBe(8n);
});

test('says which labels Genius will not read', async () => {
  const text =
    'counteroffer: 1\nissues: [{ name: x, values: ["> 5"] }]\nprofiles: [{ name: a, values: { x: { "> 5": 1 } } }]';
  const file = path.join(scratchFolder({ 'a.yaml': text }), 'a.yaml');
  expect(await convert(file, scratchFolder(), '--to', 'genius')).toMatch(/^warning: Genius 10.4 will not read.*"> 5"/);
});
