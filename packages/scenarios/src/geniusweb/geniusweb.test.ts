import { categorical, continuous, outcomeSpace } from '@counteroffer/outcomes';
import { constant, expDiscounted } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import { createScenario, editScenario, randomScenario, writeScenario } from '../browser.ts';
import { changed, GENIUSWEB_PROFILE, UTILITIES, utilitiesOf } from '../samples.fixtures.ts';
import { readFolder, through } from '../scenarios.fixtures.ts';

const WEB = { format: 'geniusweb' };
const read = (from, to) => readFolder({ 'guest.json': changed(GENIUSWEB_PROFILE, from, to) });
const RANGE = /\{ "low".*?\}/;

test.each([
  ['DiscreteValueSetUtilities', 'discreteutils'],
  ['NumberValueSetUtilities', 'numberutils'],
  [RANGE, '["1", "3", "1"]'],
])('reads the older spelling of %s', async (from, to) => {
  expect(utilitiesOf(await read(from, to))).toEqual(UTILITIES);
});

test('steps through a range in exact decimals, and scores 0 outside the ends of the line', async () => {
  const scenario = await read(RANGE, '{ "low": 0.9, "high": 1.35, "step": 0.1 }');
  expect(scenario.space.issue('price').values).toEqual([0.9, 1, 1.1, 1.2, 1.3]);
  expect(utilitiesOf(await read('"highValue": 3', '"highValue": 2')).slice(0, 3)).toEqual([0.6, 1, 0.6]);
});

test.each([
  ['{ "issuevalues": { "drink": "10", "price": 2 } }', 0.35],
  ['{ "issuevalues": {} }', 0],
  ['null', -Infinity],
])('the reservation bid %s is worth %d', async (bid, reserved) => {
  expect((await read(/\{ "issuevalues".*/, bid)).profiles[0].ufun.reservedValue).toBeCloseTo(reserved, 12);
});

test.each([
  ['"price": 0.4, ', '', 'line 6: LinearAdditiveUtilitySpace.issueWeights has no weight for issue "price".'],
  ['"drink": "10" }', '"drink": "tea" }', 'must be a value of issue "drink", but is "tea".'],
  ['"step": 1', '"step": 1e-19', 'a number holds 15 digits'],
  ['LinearAdditiveUtilitySpace', 'SumOfGroupsUtilitySpace', 'line 1: SumOfGroupsUtilitySpace cannot be read'],
])('refuses %j as %j', async (from, to, message) => {
  await expect(read(from, to)).rejects.toThrow(message);
});

test('refuses profiles of different domains', async () => {
  const other = changed(GENIUSWEB_PROFILE, '"high": 3', '"high": 4');
  await expect(readFolder({ 'a.json': GENIUSWEB_PROFILE, 'b.json': other })).rejects.toThrow(
    'b.json, line 3: LinearAdditiveUtilitySpace.domain differs from that of "a.json" in issue "price".',
  );
});

test('writes weights whose decimals add up to exactly 1', async () => {
  const [, { content }] = await writeScenario(randomScenario({ issues: [3, 3, 3, 3, 3, 3, 3] }), WEB);
  const weights = Object.values(JSON.parse(content).LinearAdditiveUtilitySpace.issueWeights);
  expect(weights.every((weight) => Number(weight.toFixed(15)) === weight)).toBe(true);
  expect(weights.reduce((sum, weight) => sum + BigInt(weight.toFixed(15).replace('.', '')), 0n)).toBe(10n ** 15n);
});

test('writes a reserved value as a bid that is worth it, and refuses one that no bid is worth', async () => {
  const scenario = await readFolder({ 'guest.json': GENIUSWEB_PROFILE });
  const reserving = (reservedValue) =>
    editScenario(scenario, ({ profiles }) => Object.assign(profiles[0], { reservedValue }));
  for (const reserved of [0, 0.2, 0.55]) {
    expect((await through(reserving(reserved), WEB)).profiles[0].ufun.reservedValue).toBeCloseTo(reserved, 12);
  }
  await expect(through(reserving(0.3), WEB)).rejects.toThrow('cannot express the reserved value 0.3');
  expect((await through(reserving(0.3), { ...WEB, drop: ['reservedValue'] })).profiles[0].ufun.reservedValue).toBe(
    -Infinity,
  );
});

test.each([
  ['issue "a", which is continuous', continuous(0, 1), (ufun) => ufun],
  ['the exponential discount', categorical(['b']), (ufun) => expDiscounted(ufun, { discount: 0.5 })],
])('refuses to write %s', async (what, a, change) => {
  const space = outcomeSpace({ a });
  const scenario = createScenario(space, { ufuns: { ufun: change(constant(space, { utility: 1 })) } });
  await expect(writeScenario(scenario, WEB)).rejects.toThrow(`GeniusWeb JSON cannot express ${what}`);
});
