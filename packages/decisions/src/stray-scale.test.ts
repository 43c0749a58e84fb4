import { expect, test } from 'vitest';
import { line, parent } from './hierarchy/nodes.fixtures.ts';
import { assess, fitCurve, fitStudy, hierarchy, parseAlternatives, parseAnswers } from './index.ts';

const AMOUNTS = [0, 14, 33, 60, 100];
const SHARES = [0, 0.25, 0.5, 0.75, 1];

function respondents(amounts, utilities) {
  return parseAnswers(`amount,utility\n${amounts.map((it, at) => `${it},${utilities[at]}`).join('\n')}`, {
    file: 'a.csv',
  });
}
const places = (...columns) => respondents(...columns)[0].warnings?.map((it) => /line \d+: the \w+/.exec(it)[0]);

test.each([1, 2, 3, 4])('a stray number in answer %i is named by its line', (at) => {
  const scaled = (values, factor) => values.with(at, values[at] * factor);
  const percentages = SHARES.map((share) => share * 100);
  for (const utilities of [scaled(SHARES, 100), scaled(SHARES, 10), scaled(percentages, 0.01)]) {
    expect(places(AMOUNTS, utilities), String(utilities)).toEqual([`line ${at + 2}: the utility`]);
  }
  for (const factor of [100, 1000, 0.001]) {
    expect(places(scaled(AMOUNTS, factor), SHARES), String(factor)).toEqual([`line ${at + 2}: the amount`]);
  }
});

test('each of several stray numbers is named', () => {
  expect(places(AMOUNTS, [0, 25, 50, 0.75, 1])).toEqual(['line 3: the utility', 'line 4: the utility']);
});

test.each([
  [AMOUNTS, SHARES],
  [AMOUNTS, [0, 1, 25, 75, 100]],
  [AMOUNTS, [0, 1, 2, 3, 4]],
  [AMOUNTS, [0, 0.001, 0.5, 0.75, 1]],
  [[0, 1, 100, 10_000, 1e6], SHARES],
  [[0, 1, 40, 70, 100], SHARES],
  [[0, 40, 33, 60, 100], SHARES],
])('%j with %j is no cause for a warning', (amounts, utilities) => {
  expect(places(amounts, utilities)).toBeUndefined();
});

test('scripts get the warning with the curves', () => {
  const read = respondents(AMOUNTS, SHARES.with(2, 50));
  const [{ name, answers }] = read;
  const problem = 'the utility is 50, far above the others, which reach 1. It may be in another unit or scale.';
  expect(fitStudy(read, { smoothing: 9 })[0].warnings).toEqual([`a.csv, line 4: ${problem}`]);
  expect(fitStudy([{ name, answers }], { smoothing: 9 })[0].warnings).toEqual([`Answer 3: ${problem}`]);
  expect(fitCurve(answers, { smoothing: 9 }).warnings).toEqual([`Answer 3: ${problem}`]);
});

test('a share among percentages is named, though it is within the range', () => {
  const objectives = hierarchy({ root: parent([{ ...line('rate'), range: [0, 100] }]) });
  const warnings = (rows) => assess(objectives, parseAlternatives(`name,rate\n${rows}`, objectives)).warnings;
  expect(warnings('a,40\nb,0.35\nc,55')).toEqual([expect.stringContaining('line 3: "rate" is 0.35, far below')]);
  expect(warnings('a,40\nb,0\nc,55\nd,3\ne,')).toEqual([]);
});
