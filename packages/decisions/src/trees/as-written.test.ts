import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseUtilityTree, rankAlternatives } from '../index.ts';

function rank(rating, node = '[1] Cost') {
  const tree = parseUtilityTree(`-- Utility\n* ${node}\n* [2] Size\n-- Alternatives\n* North\n${rating}\nSize: 1/10`);
  const { alternatives, warnings } = rankAlternatives(tree);
  return { score: alternatives.at(0).score, warnings: [...tree.warnings, ...warnings] };
}
const scored = (score, warnings = []) => ({ score: expect.closeTo(score, 12), warnings });

test.each([
  'Cost: 9/10 (cheap)',
  'Cost: 9/10 - cheap: see the quote',
  'Cost: 9/10, cheap',
  'Cost: 9/10 (was 7/10)',
  'Cost: 9/10 cheap',
  'Cost: 9/10.',
  'Cost: 9 / 10',
  'Cost: 9 out of 10',
  'Cost\u00a0: 9/10',
  'Cost: 4.5/5',
  'Cost: 4,5/5',
  'Cost: 4½/5',
  'Cost: .9/1',
  'Cost：９／１０（安い）',
  '\tcost:9/10',
  '- Cost: 9/10',
  '  * Cost: 9/10',
  '1. Cost: 9/10',
  '**Cost:** 9/10',
])('%j is a rating', (rating) => {
  expect(rank(rating)).toEqual(scored(0.7));
});

test('a half point counts', () => {
  expect(rank('Cost: 8.5/10')).toEqual(scored(0.6625));
});

test.each([
  'Qualité',
  'CO2',
  'Time-to-market',
  '価格',
  'Цена',
  'Rent: 1st year',
  'I/O < 3 ms',
  'Open 24/7',
  '- 5 °C',
  'size',
])('a node labelled %j can be rated', (label) => {
  expect(rank(`${label.normalize('NFD')}: 9/10`, `[1] ${label}`)).toEqual(scored(0.7));
});

test('any label can be rated', () => {
  const labels = fc.string({ unit: 'grapheme', minLength: 1 }).filter((it) => !/^\s*$|^\s*(\*|--)|\[\d+\]/.test(it));
  fc.assert(
    fc.property(labels, (label) => {
      expect(rank(`${label}: 9/10`, `[1] ${label}`).score).toBeCloseTo(0.7, 12);
    }),
  );
});

test.each([
  'Cost: 9',
  'Cost: 1 of 10',
  'Cost: 90%',
  'Cost: high',
  'Cost:',
  'Cost: -1/10',
  'Cost: 7-8/10',
  'Cost: 8 1/2/10',
  'Cost: 9/10/2024',
  'Cost: 24/7 by phone',
  'Cost: 500/1,000',
  'Cost: 1,500/2000',
  'Cost = 9/10',
  'Cost 9/10',
  'Cots: 9/10 (cheap)',
  'Cost in 2 years: 9/10',
])('%j does not count, and is reported', (rating) => {
  expect(rank(rating)).toEqual(scored(0.025, [expect.stringContaining(`line 6: "${rating}" does not count`)]));
});

test.each([
  ['Cost: 9/10, Size: 2/10', 0.7, 'Give each rating a line'],
  ['Cost: 1/2 price', 0.4, 'if it is a measure, reword it'],
  ['* Cost: 9/10', 0.025, 'this is read as a title'],
])('%j may mean something else, and is reported', (rating, score, warning) => {
  expect(rank(rating)).toEqual(scored(score, expect.arrayContaining([expect.stringContaining(warning)])));
});

test('a description stays one', () => {
  expect(rank('Note: see https://example.org/1\nCost is low.\nCost: 9/10')).toEqual(scored(0.7));
});

test.each(['[ 1 ] Cost', 'Cost [#1]', '[1st] Cost', '［１］Cost'])('%j has a rank', (node) => {
  expect(rank('Cost: 9/10', node)).toEqual(scored(0.7));
});

test.each(['[1.5] Cost', '[60%] Cost', '[-1] Cost', 'Cost (1)', '1. Cost', 'Cost: 0.6', '[1 Cost'])(
  '%j has no rank, and is reported',
  (node) => {
    expect(rank('', node).warnings).toEqual([expect.stringContaining(`line 2: "${node}" has no rank`)]);
  },
);

test('weights in the place of ranks are reported', () => {
  expect(parseUtilityTree('-- Utility\n* [60] a\n* [40] b').warnings).toEqual([expect.stringContaining('all weigh 0')]);
  expect(rank('Cost: 9/10', '[3] Cost').warnings).toEqual([expect.stringContaining('"Cost" weighs 0')]);
  expect(rank('', 'Cost [2] [1]').warnings).toEqual([expect.stringContaining('the rank is the first, 2')]);
  expect(rank('', '[1] Cost\n- [1] Rent').warnings).toEqual([expect.stringContaining('starts with an asterisk')]);
});

test('a file may have only so many lines, of only such a length', () => {
  expect(() => parseUtilityTree(`-- Utility\n* ${'a'.repeat(100_000)}`)).toThrow('line 2: the line has over 100,000');
  expect(() => parseUtilityTree(`-- Utility${'\n* a'.repeat(200_000)}`)).toThrow('more than 200,000 lines');
});
