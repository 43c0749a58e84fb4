import { expect, test } from 'vitest';
import { formatDot, parseUtilityTree, rankAlternatives, rankOrderCentroids, treeWeights } from '../index.ts';

const TEXT = `Text may come first.
--- UTILITY
* [1] Cost
** Fuel [2]
- a line with one hyphen
** [1] Purchase
** [7] Colour
* Comfort
** [1] Seats
-- alternatives
* Bicycle
Cost/Purchase: 10/10
Cost/Fuel: 1/2
* Walking
* Van
Roomy.
purchase: 1/5
`;
const tree = parseUtilityTree(TEXT);
const close = (value) => expect.closeTo(value, 12);

test('centroids are the means of the tails of the harmonic series', () => {
  expect(rankOrderCentroids(3)).toEqual([11 / 18, 5 / 18, 2 / 18].map(close));
});

test('a weight is the product down the tree, and needs every rank on the way', () => {
  expect(tree.nodes.map(({ weight }) => weight)).toEqual([1, 0.75, close(5 / 24), close(11 / 24), 0, null, null]);
  expect(treeWeights(tree, { price: 'Cost/Purchase' })).toEqual({ price: close(11 / 24) });
  expect(() => treeWeights(tree, { price: 'Cost/Purchace' })).toThrow('Did you mean "Cost/Purchase"?');
  expect(() => treeWeights(tree, { seats: 'Seats' })).toThrow('has no weight');
});

test('alternatives are ranked by weight times rating, also those with no description', () => {
  const { alternatives, warnings } = rankAlternatives(tree);
  expect(alternatives).toMatchObject([
    { rank: 1, title: 'Bicycle', score: close(13.5 / 24), ratedWeight: close(16 / 24) },
    { rank: 2, title: 'Van', score: close(11 / 120) },
    { rank: 3, title: 'Walking', score: 0 },
  ]);
  expect([...tree.warnings, ...warnings]).toEqual([
    '"Walking": it scores 0 for "Fuel", "Purchase", which only others rate.',
    '"Van": it scores 0 for "Fuel", which only others rate.',
  ]);
});

test('a rating that does not count, or counts twice, is reported', () => {
  const faulty = parseUtilityTree(`${TEXT}Cost: 1/2\nFule: 1/2\nFuel: 1.5\n`, { file: 'a.ut' });
  expect(faulty.warnings).toEqual([expect.stringContaining('a.ut, line 20: "Fuel: 1.5" does not count')]);
  expect(rankAlternatives(faulty).warnings).toEqual([
    expect.stringContaining('"Van": a rating is left out, because the tree has no "Fule"'),
    '"Van": "Purchase" counts twice, since "Cost" is rated too.',
    '"Walking": it scores 0 for "Fuel", "Purchase", "Cost", which only others rate.',
  ]);
});

test.each([
  ['-- Utility\n* a\n– Alternatives\n* b', 'line 3: "– Alternatives" does not open a section'],
  ['-- Alternatives\n* a\n*b\n*stress* is fine', 'line 3: this line is no title'],
  ['-- Alternatives\nVan\nCost: 1/2', 'line 3: this rating is passed over'],
])('the slip in %j is reported', (text, warning) => {
  expect(parseUtilityTree(text).warnings).toEqual([expect.stringContaining(warning)]);
});

test('a file saved on Windows gives the same tree', () => {
  expect(parseUtilityTree(Buffer.from(`\ufeff${TEXT.replaceAll('\n', ' \r\n')}`, 'utf16le'))).toEqual(tree);
});

test.each([
  ['-- Utility\n* a\n*** b', 'line 3: a node of depth 3 needs one of 2'],
  ['-- Utility\n* [0] a', 'line 2: ranks start at 1'],
  ['-- Utilty\n* a', 'line 1: a section must be'],
  ['* a', 'no line "-- Utility"'],
  ['-- Alternatives\n* a\nb: 1/0', 'line 3: "b: 1/0" needs a maximum above 0'],
])('%j is refused', (text, message) => {
  expect(() => parseUtilityTree(text)).toThrow(message);
});

test('dot labels stay text, and halves round up', () => {
  const dot = formatDot(parseUtilityTree('-- Utility\n* [1] "a" \\N &lt;\n* [2] b\n** [2] c\n** [1] d\n** e\n** f'));
  expect(dot).toContain(String.raw`1 [label="\"a\" \\N &amp;lt;\nweight: 0.75"];`);
  expect(dot).toContain('5 [label="e"];');
  expect(dot.match(/\d -> \d/g)).toEqual(['0 -> 1', '0 -> 2', '2 -> 3', '2 -> 4', '2 -> 5', '2 -> 6']);
  expect(formatDot({ nodes: [{ id: 0, depth: 0, label: 'x', weight: 0.145 }], alternatives: [] })).toContain('0.15');
});
