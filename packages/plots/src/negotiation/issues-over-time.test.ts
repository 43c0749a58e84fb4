import { summarize } from 'counteroffer/analysis';
import { categorical, integer, outcomeSpace, repeatIssue } from 'counteroffer/outcomes';
import { randomUfun } from 'counteroffer/preferences';
import { expect, test } from 'vitest';
import { plotIssuesOverTime } from '../index.ts';
import { cornersOf, dotsOf, POINTS, parse, summaryOf, textsOf } from '../summaries.fixtures.ts';

function figureOf(issues, outcomes, options) {
  const space = outcomeSpace(issues);
  const parties = [0, 1].map((seed) => ({ ufun: randomUfun(space, { seed }) }));
  const offers = outcomes.map((outcome, at) => ({ step: at >> 1, party: at % 2, outcome }));
  return parse(plotIssuesOverTime(summarize(parties, { result: { agreement: outcomes.at(-1), offers } }), options));
}

const rowsOf = (figure) => textsOf(figure, '[aria-label="y-axis tick label"] text');

test("a price has each party's path, to scale, and the agreement at its end", () => {
  const figure = figureOf(
    { price: integer(0, 100) },
    [0, 100, 20, 80, 50].map((price) => ({ price })),
  );
  const [buyer, seller] = [...figure.querySelectorAll('.offers path')].map(cornersOf);
  const priceAt = ([, y]) => Math.round((100 * (buyer[0][1] - y)) / (buyer[0][1] - seller[0][1]));
  expect([buyer.map(priceAt), seller.map(priceAt)]).toEqual([
    [0, 20, 50],
    [100, 80],
  ]);
  expect(seller[0][1]).toBeLessThan(buyer[0][1]);
  expect(dotsOf(figure, 'agreement')).toEqual([buyer[2]]);
});

test("labels have rows in the issue's order, and a few numbers in theirs", () => {
  const issues = { size: categorical(['S', 'M', 'L', 'XL']), lot: categorical([100, 50]) };
  const figure = figureOf(issues, [
    { size: 'L', lot: 100 },
    { size: 'S', lot: 50 },
    { size: 'M', lot: 50 },
  ]);
  expect(textsOf(figure, '.issue text')).toEqual(['size', 'lot']);
  expect(rowsOf(figure)).toEqual(['S', 'M', 'L', '50', '100']);
});

test("of many labels, the agreement's keeps its row", () => {
  const cities = Array.from({ length: 30 }, (_, at) => `city ${at}`);
  const rows = rowsOf(
    figureOf(
      { city: categorical(cities) },
      cities.map((city) => ({ city })),
    ),
  );
  expect([rows.length, ...rows.slice(-2)]).toEqual([12, 'city 29', '19 others']);
});

test('of many issues, those in dispute are shown, or those that are asked for', () => {
  const issues = repeatIssue(integer(0, 1), 13);
  const space = outcomeSpace(issues);
  const [first, last] = [space.issues[0].name, space.issues[12].name];
  const offers = [space.at(0), { ...space.at(0), [last]: 1 }];
  const figure = figureOf(issues, offers);
  expect(textsOf(figure, '.issue text')).toEqual([last]);
  expect(textsOf(figure, 'text')).toContain('Left out: 12 issues');
  expect(textsOf(figureOf(issues, offers, { issues: [first] }), '.issue text')).toEqual([first]);
});

test('thousands of offers that swing to and fro are a bounded number of dots', () => {
  const figure = figureOf(
    { x: integer(0, 996) },
    Array.from({ length: 30_000 }, (_, at) => ({ x: (at * at) % 997 })),
  );
  expect(figure.querySelectorAll('.offers path')).toHaveLength(0);
  expect([...figure.querySelectorAll('.offer-dots')].map((dots) => cornersOf(dots).length)).toEqual([4500, 4500]);
});

test('no offers are said to be none, and misuse is refused', () => {
  const summary = summaryOf(POINTS, { offers: [] });
  expect(plotIssuesOverTime(summary)).toContain('No offer was made');
  expect(() => plotIssuesOverTime(summary, { issues: ['price'] })).toThrow(/"deal".*"price"/);
  expect(() => plotIssuesOverTime(summaryOf(POINTS))).toThrow('summarize(parties, { result })');
});
