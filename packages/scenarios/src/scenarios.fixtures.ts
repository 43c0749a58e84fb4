import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createRng } from '@counteroffer/core';
import { expect, onTestFinished } from 'vitest';
import { readScenario, writeScenario } from './browser.ts';

export const EXAMPLES = new URL('../../../docs/examples/', import.meta.url);
export const TIME = { step: 3, relativeTime: 0.5, elapsed: 2 };

export const asFiles = (contents) => Object.entries(contents).map(([name, content]) => ({ name, content }));

/** Reads a folder that is given as contents by file name. */
export const readFolder = (contents, options?) => readScenario(asFiles(contents), options);

/** Writes a scenario and reads it back. */
export async function through(scenario, options) {
  return readScenario(
    await writeScenario(scenario, { onWarning: () => {}, ...options }),
    scenario.profiles.length > 0 ? {} : { profiles: [] },
  );
}

/** A folder that is removed after the test. */
export function scratchFolder(contents = {}) {
  const folder = mkdtempSync(path.join(tmpdir(), 'scenario-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const { name, content } of asFiles(contents)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

/** Random outcomes and, where every combination is one, those with all issues at their first or last values. */
export function probesOf(space, count = 20) {
  const rng = createRng(1);
  const end = (pick) => Object.fromEntries(space.issues.map((it) => [it.name, pick(it.values ?? [it.min, it.max])]));
  const ends = [end((values) => values[0]), end((values) => values.at(-1))].filter((it) => space.contains(it));
  return [...ends, ...Array.from({ length: count }, () => space.random(rng))];
}

/** An outcome in a space that may hold its values as text. */
export function translated(outcome, space) {
  return Object.fromEntries(
    space.issues.map(({ name, contains }) => [name, contains(outcome[name]) ? outcome[name] : String(outcome[name])]),
  );
}

/** The greatest difference in utility between two scenarios' profiles, now and later. */
export function difference(actual, expected, outcomes = probesOf(expected.space)) {
  expect(actual.space.issues.map(({ name }) => name)).toEqual(expected.space.issues.map(({ name }) => name));
  expect(actual.space.cardinality).toBe(expected.space.cardinality);
  expect(actual.profiles).toHaveLength(expected.profiles.length);
  const gaps = expected.profiles.flatMap(({ ufun }, at) =>
    outcomes.flatMap((outcome) =>
      [undefined, TIME].map((time) =>
        Math.abs(
          actual.profiles[at].ufun.evaluate(translated(outcome, actual.space), time) - ufun.evaluate(outcome, time),
        ),
      ),
    ),
  );
  return Math.max(0, ...gaps);
}

/** The warnings of what a scenario's files say in vain. */
export const ignoredIn = ({ selection }) =>
  selection.notes.filter(({ kind }) => kind === 'ignored').map(({ message }) => message);
