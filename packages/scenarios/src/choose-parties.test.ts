import { integer, outcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive, mapping } from '@counteroffer/preferences';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chooseParties, createScenario, scenarioToData } from './browser.ts';
import { SAME_SIDE } from './folders.fixtures.ts';
import { readFolder } from './scenarios.fixtures.ts';

const namesOf = ({ profiles }) => profiles.map(({ name }) => name);
const kindsOf = ({ selection }) => selection.notes.map(({ kind }) => kind);

test('the first two that differ play, and all stay loaded', async () => {
  const scenario = await readFolder(SAME_SIDE);
  expect(namesOf(scenario)).toEqual(['owner', 'owner50', 'tenant']);
  expect([scenario.selection.parties, kindsOf(scenario)]).toEqual([
    ['owner', 'tenant'],
    ['uncertain', 'sameUtilities'],
  ]);
  const chosen = chooseParties(scenario);
  expect([namesOf(chosen), kindsOf(chosen)]).toEqual([['owner', 'tenant'], ['sameUtilities']]);
  expect(namesOf(chooseParties(scenario, 3))).toEqual(namesOf(scenario));
  expect(scenarioToData(scenario)).toEqual(scenarioToData({ ...scenario, selection: undefined }));
});

test('profiles that are named play as named, with a note', async () => {
  const chosen = chooseParties(await readFolder(SAME_SIDE, { profiles: ['owner50', 'owner', 'tenant'] }));
  expect(namesOf(chosen)).toEqual(['owner50', 'owner']);
  expect(chosen.selection.notes.at(-1).message).toBe('"owner" has the same utilities as "owner50".');
});

test('profiles differ if one outcome does, in a small space or a large one', () => {
  const peaks = fc.array(fc.nat(2), { minLength: 3, maxLength: 5 });
  const property = fc.property(fc.constantFrom(500, 1e9), peaks, (size, peaks) => {
    const space = outcomeSpace({ x: integer(0, size) });
    const ufuns = Object.fromEntries(
      peaks.map((x, at) => [`p${at}`, mapping(space, { utilities: [[{ x }, 1]], default: 0 })]),
    );
    const second = Math.max(
      1,
      peaks.findIndex((x) => x !== peaks[0]),
    );
    expect(namesOf(chooseParties(createScenario(space, { ufuns })))).toEqual(['p0', `p${second}`]);
  });
  fc.assert(property, { numRuns: 30 });
});

test('rounded weights make no difference, and functions that a sample cannot tell apart do', () => {
  const space = outcomeSpace({ x: integer(0, 1e9) });
  const parties = (...scores) => {
    const ufuns = scores.map(([x, weight], at) => [
      `p${at}`,
      linearAdditive(space, { values: { x }, weights: { x: weight } }),
    ]);
    return namesOf(chooseParties(createScenario(space, { ufuns: Object.fromEntries(ufuns) })));
  };
  expect(parties([Math.sqrt, 0.3004], [Math.sqrt, 0.3], [Math.cbrt, 1])).toEqual(['p0', 'p2']);
  expect(parties([Math.sqrt, 0.31], [Math.sqrt, 0.3], [Math.cbrt, 1])).toEqual(['p0', 'p1']);
  expect(parties([(x) => +(x === 1), 1], [(x) => +(x === 2), 1], [Math.cbrt, 1])).toEqual(['p0', 'p1']);
});
