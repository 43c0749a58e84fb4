import { describe, expect, test } from 'vitest';
import { plotUtilityOverTime, plotUtilityPlane } from '../index.ts';
import { cornersOf, dotsOf, POINTS, parse, summaryOf, textsOf } from '../summaries.fixtures.ts';

const story = summaryOf(POINTS, { reserved: [0.4, 0], offers: [0, 3, 4, 2, 1], agreement: 1 });

describe('the utility plane', () => {
  const figure = parse(plotUtilityPlane(story));
  const outcomes = cornersOf(figure.querySelector('.outcomes path'));
  const at = (...indices) => indices.map((index) => outcomes[index]);

  test('has the first party across and the second up, to scale', () => {
    const [[right, bottom], [left, top]] = at(0, 3);
    expect([right > left, bottom > top]).toEqual([true, true]);
    expect(outcomes[1]).toEqual([
      expect.closeTo(left + 0.8 * (right - left), 0),
      expect.closeTo(bottom + 0.7 * (top - bottom), 0),
    ]);
    expect(textsOf(figure, 'text')).toEqual(expect.arrayContaining(['Utility to buyer', 'Utility to seller']));
  });

  test('puts the frontier, the solutions, the paths and the agreement on their outcomes', () => {
    expect(cornersOf(figure.querySelector('.frontier path'))).toEqual(at(0, 1, 2));
    expect([...figure.querySelectorAll('.offers path')].map(cornersOf)).toEqual([at(0, 4, 1), at(3, 2)]);
    for (const mark of ['nash', 'kalai', 'kalaiSmorodinsky', 'welfare', 'agreement'])
      expect(dotsOf(figure, mark)).toEqual(at(1));
  });

  test('rings and names highlights, at any width', () => {
    const highlights = [{ label: '<b>this</b>', utilities: story.frontier[1].utilities }];
    const narrow = parse(plotUtilityPlane(story, { width: 320, highlights }));
    const [ring] = narrow.querySelectorAll('.highlight circle');
    const place = ['cx', 'cy'].map((name) => Number(ring.getAttribute(name)));
    expect([place]).toEqual(dotsOf(narrow, 'agreement'));
    expect(textsOf(narrow, 'text')).toContain('<b>this</b>');
    expect(plotUtilityPlane(story, { width: 320 })).toMatch(/^<svg[^>]* width="320"/);
    expect(() => plotUtilityPlane(story, { width: 10 })).toThrow(/width/);
    for (const wrong of [null, [null], [{ label: 'a', utilities: [1] }], [{ label: 1, utilities: [1, 1] }]])
      expect(() => plotUtilityPlane(story, { highlights: wrong })).toThrow(/highlights/);
  });

  test('draws the reserved values that exist', () => {
    const [across, up] = figure.querySelectorAll('.reserved line');
    expect([Number(across.getAttribute('x1')), Number(up.getAttribute('y1'))]).toEqual([
      outcomes[4][0],
      outcomes[0][1],
    ]);
    expect(plotUtilityPlane(summaryOf(POINTS))).not.toMatch(/reserved/i);
  });

  test('says when the frontier is approximate', () => {
    expect(plotUtilityPlane(summaryOf(POINTS, { epsilon: 0.1 }))).toContain('Approximate frontier');
    expect(plotUtilityPlane(story)).not.toContain('Approximate');
  });

  test('shows any two of three parties', () => {
    const three = summaryOf(
      [
        [1, 0, 2],
        [0, 1, 3],
      ],
      { names: ['a', 'b', 'c'] },
    );
    expect(plotUtilityPlane(three, { parties: [2, 0] })).toContain('The utilities of c and a');
    expect(() => plotUtilityPlane(three, { parties: [0, 3] })).toThrow('two indices below 3');
  });

  test('shades a crowd of outcomes where they are', () => {
    const corner = (value) => new Float64Array(5000).fill(value);
    const crowded = { ...story, outcomes: { utilities: [corner(1), corner(1)], exact: true } };
    const paths = [...parse(plotUtilityPlane(crowded)).querySelectorAll('.outcomes path')];
    expect(paths.map((path) => path.getAttribute('d'))).toEqual(['', '', '', '', 'M125 4h1']);
  });
});

describe('utility over time', () => {
  test("has a panel for each party, with every party's offers", () => {
    const lines = [...parse(plotUtilityOverTime(story)).querySelectorAll('.offers path')].map(cornersOf);
    const rises = (line) => line.slice(1).map(([, y], step) => y < line[step][1]);
    expect(lines.map(rises)).toEqual([[false, true], [true], [true, true], [false]]);
  });

  test('keeps a single spike among 20,000 offers', () => {
    const offers = Array.from({ length: 20_000 }, (_, at) => (at === 7778 ? 3 : 0));
    const line = cornersOf(parse(plotUtilityOverTime(summaryOf(POINTS, { offers }))).querySelector('.offers path'));
    expect(line.length).toBeLessThan(1000);
    expect(new Set(line.map(([, y]) => y)).size).toBe(2);
  });

  test('needs a result', () => {
    expect(() => plotUtilityOverTime(summaryOf(POINTS))).toThrow('summarize(parties, { result })');
    expect(() => plotUtilityOverTime({ offers: [] })).toThrow('what summarize returns');
  });
});
