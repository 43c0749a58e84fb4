import { readFileSync } from 'node:fs';
import { categorical, outcomeSpace, stepped } from '@counteroffer/outcomes';
import { affineValue, linearAdditive, randomUfunPair, withPrivateConstraint } from '@counteroffer/preferences';
import { expect, test } from 'vitest';
import {
  editScenario,
  readScenario,
  scenarioFromData,
  scenarioToData,
  tabulateScenario,
  writeScenario,
} from '../browser.ts';

const text = readFileSync(new URL('../../../release/samples/scenario-v2.yaml', import.meta.url), 'utf8');
const sample = await readScenario(text);
const scenarioOf = (ufuns) => ({
  name: 'deal',
  space: ufuns[0].space,
  profiles: ufuns.map((ufun, at) => ({ name: `p${at}`, file: '', ufun })),
});
const reread = async (scenario, options) => readScenario(await writeScenario(scenario, options));

function overPrices(price) {
  const space = outcomeSpace({ price, speed: categorical(['slow', 'fast']) });
  const slope = 1 / (price.max - price.min);
  const lines = [
    affineValue({ slope, bias: -slope * price.min }),
    affineValue({ slope: -slope, bias: slope * price.max }),
  ];
  const weights = { price: 0.75, speed: 0.25 };
  return scenarioOf(
    lines.map((line) => linearAdditive(space, { values: { price: line, speed: { slow: 0, fast: 1 } }, weights })),
  );
}

test('a file has steps, private constraints and ignored issues', () => {
  const [buyer, seller] = sample.profiles.map(({ ufun }) => ufun);
  const deal = { price: 11.47, quantity: 250, delivery: 'standard' };
  expect(buyer.evaluate(deal)).toBeCloseTo(0.356, 12);
  const rationalFor = (changes) => [buyer, seller].map((ufun) => ufun.isRational({ ...deal, ...changes }));
  expect([{}, { quantity: 350 }, { delivery: 'express' }].map(rationalFor)).toEqual([
    [true, true],
    [false, true],
    [true, false],
  ]);
});

test.each(['yaml', 'json'])('they come back from %s bit for bit', async (syntax) => {
  const copy = await reread(sample, { syntax });
  expect([copy.space.equals(sample.space), scenarioToData(copy)]).toEqual([true, scenarioToData(sample)]);
  expect(copy.profiles[0].ufun.evaluateAll()).toEqual(sample.profiles[0].ufun.evaluateAll());
});

test('only a scenario that needs version 2 is given it, so that release 1.0.0 opens the rest', () => {
  const plain = scenarioOf(randomUfunPair(outcomeSpace({ speed: categorical(['slow', 'fast']) })));
  const constrained = editScenario(plain, (draft) => {
    draft.profiles[0].constraints = [{ bounds: { speed: { oneOf: ['fast'] } } }];
  });
  const versions = [plain, constrained, overPrices(stepped(0, 1, 0.5))].map((it) => scenarioToData(it).counteroffer);
  expect(versions).toEqual([1, 2, 2]);
});

test.each(['counteroffer', 'genius', 'geniusweb', 'negmas'])('%s holds exact decimals', async (format) => {
  const scenario = overPrices(stepped(-0.3, 0.3, 0.05));
  const copy = await reread(scenario, { format });
  expect([...copy.space.issues[0]].map(String)).toEqual([...scenario.space.issues[0]].map(String));
  const rounded = ({ profiles }) =>
    profiles.map(({ ufun }) => Array.from(ufun.evaluateAll(), (it) => Math.round(1e9 * it) + 0));
  expect(rounded(copy)).toEqual(rounded(scenario));
});

test('10^9 prices are written as a range where a format has steps, and refused by name elsewhere', async () => {
  const scenario = overPrices(stepped(0, 1e7, 0.01));
  for (const format of ['counteroffer', 'geniusweb']) {
    const copy = await reread(scenario, { format });
    expect(copy.space.equals(scenario.space)).toBe(true);
    expect(copy.profiles[0].ufun.evaluate({ price: 5000000.01, speed: 'slow' })).toBeCloseTo(0.37500000075, 12);
  }
  for (const format of ['genius', 'negmas']) {
    await expect(writeScenario(scenario, { format })).rejects.toThrow('cannot express the step of issue "price"');
  }
});

test.each(['genius', 'geniusweb', 'negmas'])('%s refuses a private constraint unless it is dropped', async (format) => {
  const free = overPrices(stepped(1, 2, 0.5));
  const scenario = scenarioOf(
    free.profiles.map(({ ufun }) => withPrivateConstraint(ufun, { bounds: { price: { max: 1.5 } } })),
  );
  await expect(writeScenario(scenario, { format })).rejects.toThrow('cannot express a private constraint');
  expect(await writeScenario(scenario, { format, drop: ['constraints'] })).toEqual(
    await writeScenario(free, { format }),
  );
});

test('a constraint that is a function is refused, and tabulating keeps the rules', () => {
  const { ufun } = sample.profiles[1];
  expect(() => scenarioToData(scenarioOf([withPrivateConstraint(ufun, () => true)]))).toThrow('that is a function');
  const listed = withPrivateConstraint(ufun, { bounds: { price: { oneOf: [9.51, 12] } } });
  const thin = scenarioFromData(scenarioToData(tabulateScenario(scenarioOf([listed]), { maxOutcomes: 8 })));
  const allowed = [...thin.space].filter((outcome) => listed.isRational(outcome));
  expect([allowed.length, [...thin.profiles[0].ufun.allowed]]).toEqual([3, allowed]);
});

test.each([
  ['step: 0.01', 'step: 0.3', /line 4.*whole number of steps/s],
  ['step: 50', 'step: 0.5', /line 5.*not all whole/s],
  ['[price, quantity]', '[price, amount]', /line 11.*"amount"/s],
  ['product: [price, quantity], ', '', /line 11.*must have one of/s],
  ['ignore: [delivery]', 'ignore: []', /no value function for issue "delivery"/],
  ['ignore: [delivery]', 'ignore: [delivery, price]', /line 16.*ignored issue/s],
])('%s as %s is refused', async (right, wrong, cause) => {
  await expect(readScenario(text.replace(right, wrong))).rejects.toThrow(cause);
});
