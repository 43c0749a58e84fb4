import { expect, test } from 'vitest';
import { editScenario, loadScenario, scenarioToData } from './index.ts';
import { EXAMPLES } from './scenarios.fixtures.ts';

const scenario = await loadScenario(new URL('supply-contract.yaml', EXAMPLES));
const deal = { price: 80, months: 6, delivery: 'express' };

test('changes a copy, which shares what was left alone', () => {
  const before = scenarioToData(scenario);
  const edited = editScenario(scenario, (draft) => (draft.profiles[0].weights.price = 1.5));
  expect(edited.profiles[0].ufun.evaluate(deal)).toBe(2);
  expect(edited.profiles[0].file).toBe('supply-contract.yaml');
  expect(edited.space).toBe(scenario.space);
  expect(edited.profiles[1].ufun).toBe(scenario.profiles[1].ufun);
  expect(scenarioToData(scenario)).toEqual(before);
  expect(editScenario(scenario, () => {})).toBe(scenario);
});

test('reorders profiles, and takes data that a recipe returns', () => {
  const names = (recipe) => editScenario(scenario, recipe).profiles.map(({ name, ufun }) => [name, ufun.reservedValue]);
  expect(names((draft) => draft.profiles.reverse())).toEqual([
    ['seller', 0.3],
    ['buyer', 0.25],
  ]);
  expect(names((draft) => ({ ...draft, profiles: draft.profiles.slice(1) }))).toEqual([['seller', 0.3]]);
});

test('moves every ufun to a changed space', () => {
  const edited = editScenario(scenario, (draft) => (draft.issues[0].min = 70));
  expect(
    edited.profiles.map(({ ufun }) => ufun.space === edited.space && ufun.evaluate({ ...deal, price: 70 })),
  ).toEqual([1, -0.1]);
});

test.each([
  [(draft) => draft.issues[2].values.push('drone'), 'profiles[0].values.delivery has no entry for value "drone"'],
  [(draft) => (draft.profiles[1].weights.prise = 1), 'profiles[1].weights.prise is not an issue'],
  [(draft) => (draft.profiles = null), 'profiles must be a list'],
  [async () => {}, 'must be ready at once, but is a promise'],
])('checks the result, %#', (recipe, message) => {
  expect(() => editScenario(scenario, recipe)).toThrow(message);
});

test("leaves what a recipe inserts or returns as the caller's own", () => {
  const data = scenarioToData(scenario);
  const profile = { ...data.profiles[0], name: 'agent' };
  const edited = editScenario(scenario, (draft) => draft.profiles.push(profile));
  editScenario(scenario, () => data);
  expect([profile, profile.weights, data, data.issues].filter(Object.isFrozen)).toEqual([]);
  profile.weights.price = 9;
  expect(edited.profiles[2].ufun.evaluate(deal)).toBe(scenario.profiles[0].ufun.evaluate(deal));
});

test('takes data that a recipe returns after changing its draft', () => {
  const edited = editScenario(scenario, (draft) => {
    draft.profiles.pop();
    return { ...draft, name: 'alone' };
  });
  expect([edited.name, edited.profiles.length]).toEqual(['alone', 1]);
});

test('refuses an async recipe, whose later rejection is not left unhandled', async () => {
  const recipe = async (draft) => (draft.name = await 'late');
  expect(() => editScenario(scenario, recipe)).toThrow('must be ready at once, but is a promise');
  await new Promise((resolve) => setTimeout(resolve));
});
