import { expect, test } from 'vitest';
import { plotInverterBenchmark, plotInverterGrowth } from './index.ts';
import { parse, textsOf } from './summaries.fixtures.ts';

const unmeasured = Object.fromEntries(
  'error setupSeconds querySeconds bytes answered inRange meanError maxError diversity'
    .split(' ')
    .map((key) => [key, null]),
);
const row = (inverter, figures) => ({ problem: 'grid', inverter, outcomes: '1000000', ...unmeasured, ...figures });

test('each figure is written out, and times are on a logarithmic scale', () => {
  const figure = parse(
    plotInverterBenchmark([
      row('quick', { setupSeconds: 2e-6, bytes: 0, inRange: 0.999, meanError: 0.0123 }),
      row('middling', { setupSeconds: 2e-3, inRange: 1 }),
      row('slow', { setupSeconds: 2 }),
    ]),
  );
  const expected = ['grid · 1,000,000 outcomes', 'quick', '2 µs', '2 ms', '2 s', '0 B', '>99%', '100%', '0.012'];
  expect(textsOf(figure, 'text')).toEqual(expect.arrayContaining(expected));
  const [a, b, c, ...others] = [...figure.querySelectorAll('circle')].map((dot) => Number(dot.getAttribute('cx')));
  expect([b - a, others]).toEqual([expect.closeTo(c - b, 0), []]);
  expect(b).toBeGreaterThan(a);
});

test('a failure shows its message as text, and a huge count is short', () => {
  const svg = plotInverterBenchmark([row('<b>', { error: '<i>too large', outcomes: `1${'0'.repeat(250)}` })]);
  expect(textsOf(parse(svg), 'text')).toEqual(
    expect.arrayContaining(['<b>', '<i>too large', 'grid · 1.00e250 outcomes']),
  );
  expect(svg).not.toMatch(/NaN|undefined/);
});

test('an inverter that threw on some queries keeps its figures', () => {
  const svg = plotInverterBenchmark([row('moody', { error: 'tired', answered: 0.25, meanError: 0.75 })]);
  expect(textsOf(parse(svg), 'text')).toEqual(expect.arrayContaining(['25%', '0.75']));
});

test('anything but rows is refused', () => {
  for (const rows of [[], {}, [null]]) expect(() => plotInverterBenchmark(rows)).toThrow('one or more rows');
});

test('several seeds make one line, with their median', () => {
  const rows = [5, 1, 2].map((seconds, seed) => row('mine', { seed, firstAnswerSeconds: seconds }));
  const texts = textsOf(parse(plotInverterBenchmark(rows)), 'text');
  expect(texts.filter((text) => /^(mine|\d s)$/.test(text))).toEqual(['mine', '2 s']);
  expect(texts).toContain('grid · 1,000,000 outcomes · median and range of 3 seeds');
});

test('growth puts a power law on a straight line, through the medians, and leaves out what was not measured', () => {
  const rows = [2, 20, 200].flatMap((issues) => [
    ...[1, 0.5, 3 * issues].map((factor, seed) =>
      row('<mine>', { issues, seed, kind: 'affine', querySeconds: factor * 1e-6 * issues ** 2, bytes: 0 }),
    ),
    row('refusing', { issues, kind: 'affine', error: 'too large' }),
  ]);
  const svg = plotInverterGrowth(rows);
  const dots = [...parse(svg).querySelectorAll('circle')].map((dot) =>
    ['cx', 'cy'].map((name) => Number(dot.getAttribute(name))),
  );
  expect(dots).toHaveLength(3 + 2);
  const [a, b, c] = dots;
  for (const axis of [0, 1]) expect(b[axis] - a[axis]).toBeCloseTo(c[axis] - b[axis], 0);
  expect(c[1]).toBeLessThan(a[1]);
  expect(textsOf(parse(svg), 'text')).toEqual(expect.arrayContaining(['<mine>', 'affine ufuns', '200', '1 µs']));
  expect(svg).not.toMatch(/NaN|undefined/);
});

test('growth needs the number of issues, and one is enough', () => {
  expect(() => plotInverterGrowth([row('old')])).toThrow('a number of issues');
  expect(plotInverterGrowth([row('one', { issues: 3, querySeconds: 1 })])).not.toMatch(/NaN|undefined/);
});

test.each([0, 0.5, 1])('growth draws rows in which every figure is %d', (figure) => {
  const figures = { firstAnswerSeconds: figure, querySeconds: figure, bytes: figure, answered: figure };
  const svg = plotInverterGrowth([row('a', { issues: 2, ...figures }), row('a', { issues: 3, answered: 1 })]);
  expect(parse(svg).querySelectorAll('circle')).toHaveLength((figure > 0 ? 4 : 1) + 2);
});
