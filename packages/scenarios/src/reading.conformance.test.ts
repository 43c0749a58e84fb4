import { invert } from '@counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { listScenarios, loadScenario } from './index.ts';
import { entries, folderOf, loadSound, soundProfiles } from './reference.fixtures.ts';

const KINDS = { categorical: 'discrete', ordered: 'discrete', integer: 'integer', continuous: 'real' };

const time = { step: 9, relativeTime: 0.5, elapsed: 3 };

const expectClose = (actual, expected, tolerance = 1e-9) =>
  expect(actual === expected ? 0 : Math.abs(actual - expected)).toBeLessThanOrEqual(tolerance);

test('there are scenarios', () => {
  expect(entries.length).toBeGreaterThan(0);
});

describe.each(entries)('$folder', (entry) => {
  const folder = folderOf(entry);
  const sound = soundProfiles(entry);
  const load = () => loadSound(entry);

  test('has its issues', async () => {
    const { space } = await load();
    const issues = space.issues.map(({ name, kind, size, min, max }) => ({
      name,
      kind: KINDS[kind],
      size,
      ...(KINDS[kind] !== 'discrete' && { min, max }),
    }));
    expect(issues).toEqual(entry.issues.map((it) => ({ ...it, size: it.size ?? Infinity })));
    expect(space.cardinality).toBe(entry.cardinality === null ? Infinity : BigInt(entry.cardinality));
  });

  test('gives its utilities', async () => {
    const { profiles } = await load();
    expect(profiles.map(({ file }) => file)).toEqual(sound.map(({ file }) => file));
    for (const [index, { ufun }] of profiles.entries()) {
      const { discount, utilities, linear_cost: cost = 0 } = sound[index];
      const reserved = sound[index].reserved ?? -Infinity;
      const elapsed = entry.format === 'genius' ? time.relativeTime : time.step;
      const discounted = (utility) => utility * discount ** elapsed - cost * elapsed;
      expectClose(ufun.reservedValue, reserved);
      expectClose(ufun.evaluate(null, time), discounted(reserved));
      for (const [at, outcome] of entry.outcomes.entries()) {
        expectClose(ufun.evaluate(outcome), utilities[at]);
        expectClose(ufun.evaluate(outcome, time), discounted(utilities[at]));
      }
    }
  });

  test.runIf(entry.cardinality !== null)('has its extremes', async () => {
    // Those of nonlinear profiles are found by a search, which does not promise the last digit.
    const tolerance = entry.best_welfare == null ? 1e-9 : 0.02;
    for (const [index, { ufun }] of (await load()).profiles.entries()) {
      expectClose(invert(ufun).min(), sound[index].min, tolerance);
      expectClose(invert(ufun).max(), sound[index].max, tolerance);
    }
  });

  test.each(entry.profiles.filter((profile) => profile.error))('refuses $file', async ({ file, error }) => {
    if (sound.length < Math.max(2, entry.profiles.length / 2)) {
      await expect(loadScenario(folder)).rejects.toMatchObject({ code: 'invalid-file' });
    }
    if (sound.length >= 2) {
      const { notes } = (await listScenarios([folder])).scenarios[0].selection;
      expect(notes).toContainEqual(expect.objectContaining({ kind: 'unreadable', files: [file] }));
    }
    for (const mention of error.mentions) {
      await expect(loadScenario(folder, { profiles: [file] })).rejects.toThrow(mention);
    }
  });
});
