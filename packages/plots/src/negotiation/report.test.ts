import { summarize } from 'counteroffer/analysis';
import { createRng } from 'counteroffer/core';
import { integer, outcomeSpace, repeatIssue, sample } from 'counteroffer/outcomes';
import { expDiscounted, linearAdditive } from 'counteroffer/preferences';
import { describe, expect, test } from 'vitest';
import { negotiationReport } from '../index.ts';
import { dotsOf, POINTS, parse, summaryOf, textsOf } from '../summaries.fixtures.ts';

test('the page has the verdict, the figures and the trace, and needs nothing else', () => {
  const html = negotiationReport(summaryOf(POINTS, { offers: [0, 3, 1], agreement: 1 }), { title: 'Supply' });
  const page = parse(html);
  expect(textsOf(page, 'h1, h2').slice(0, 2)).toEqual(['Supply', 'Agreement after 3 offers']);
  expect(page.querySelectorAll('section > svg')).toHaveLength(3);
  expect(textsOf(page, 'section:last-of-type tr:last-child td')).toEqual([
    '1',
    'buyer',
    'concession',
    '0.800',
    '0.700',
    'deal 1',
  ]);
  expect(html).not.toMatch(/<script|<link|src=|href=|url\(|@import/);
});

test.each([
  '</title></text></svg></td><script>alert(1)</script>',
  "\"><img src=x onerror='a'>",
  '&lt;b&gt; & ]]> <!--',
  '__proto__',
])('the name %s stays text', (name) => {
  const report = (text) =>
    parse(
      negotiationReport(summaryOf(POINTS, { names: [text, 'b'], issue: text, offers: [0, 1], agreement: 1 }), {
        title: text,
        subtitle: text,
      }),
    );
  const structure = (page) => [...page.querySelectorAll('*')].map((node) => [node.localName, node.getAttributeNames()]);
  const page = report(name);
  expect(structure(page)).toEqual(structure(report('plain')));
  expect(textsOf(page, 'h1')).toEqual([name]);
  expect(textsOf(page, 'td')).toContain(`${name} 1`);
});

test('characters that XML forbids or that reverse a line do not reach the page', () => {
  const html = negotiationReport(
    summaryOf(POINTS, { names: ['a\0\x1b\u202e\ud800\uffff', `${'x'.repeat(30)}😀😀`], offers: [0] }),
  );
  expect(html.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\u202e\uffff]/u);
});

test.each([
  ['one outcome', [[1, 1]], { offers: [0], agreement: 0 }],
  ['no offers', POINTS, { offers: [] }],
  ['no rational outcome', POINTS, { reserved: [Infinity, 2], offers: [0, 3] }],
  [
    'tiny and huge utilities',
    [
      [1e-12, -1e15],
      [3e-12, -2e15],
    ],
    { offers: [0, 1] },
  ],
  ['parties of one name', POINTS, { names: ['a', 'a'], offers: [0, 1] }],
])('%s still gives numbers everywhere', (_, points, options) => {
  const html = negotiationReport(summaryOf(points, options));
  expect(html).toContain('<svg');
  expect(html).not.toMatch(/NaN|undefined|Infinity|null/);
});

test('an approximate frontier says so', () => {
  expect(negotiationReport(summaryOf(POINTS, { epsilon: 0.25 }))).toContain('approximate, right to within 0.25');
  expect(negotiationReport(summaryOf(POINTS, { search: true, evaluations: 9 }))).toContain('no bound on its error');
});

test('390,625 outcomes and 20,000 offers stay under 1 MB, with both ends of the trace', () => {
  const rng = createRng(1);
  const space = outcomeSpace(repeatIssue(integer(0, 4), 8));
  const values = () => Object.fromEntries(space.issues.map(({ name }) => [name, () => rng.next()]));
  const parties = ['買い手'.repeat(20), 'b'].map((name) => ({
    name,
    ufun: linearAdditive(space, { values: values() }),
  }));
  const offers = sample(space, 20_000).map((outcome, at) => ({ step: at >> 1, party: at % 2, outcome }));
  const html = negotiationReport(summarize(parties, { result: { agreement: null, offers } }));
  expect(Buffer.byteLength(html)).toBeLessThan(1e6);
  const trace = html.slice(html.indexOf('<h2>Trace'));
  const steps = [...trace.matchAll(/<tr><td class="n">(\d+)/g)].map(([, step]) => Number(step));
  expect([steps[0], steps.at(-1)]).toEqual([0, 9999]);
  expect(trace).toContain(`Rows left out: ${(20_000 - steps.length).toLocaleString('en')}`);
});

describe('where outcomes tie for a solution', () => {
  const line = Array.from({ length: 9 }, (_, at) => [at, 8 - at]);
  const pageOf = (points, agreement) => parse(negotiationReport(summaryOf(points, { offers: [agreement], agreement })));
  const welfareRow = (page) =>
    [...page.querySelectorAll('tr')].map((row) => textsOf(row, 'td')).find(([name]) => name?.startsWith('Greatest'));

  test.each([1, 9])('the deal is marked if it is one of them, even as the twin of another: %i', (agreement) => {
    const page = pageOf([...line, line[1]], agreement);
    const row = welfareRow(page);
    expect([row[0], row.at(-1)]).toEqual(['Greatest welfare (the deal, 1 of 9)', `deal ${agreement}`]);
    expect(dotsOf(page, 'welfare')).toEqual(dotsOf(page, 'agreement').slice(0, 1));
  });

  test('otherwise it is the one that the distance is measured to', () => {
    const row = welfareRow(pageOf([...line, [6, 0]], 9));
    expect([row[0], row[1], row.at(-1)]).toEqual(['Greatest welfare (1 of 9)', '1.414', 'deal 7']);
  });
});

test.each([
  [{ price: 2000 }, ['2,000', '× 0.5 per step', '500']],
  [null, ['800', '× 0.5 per step', '200']],
])('a discount stands between the utility before and after it: %o', (agreement, cells) => {
  const plain = linearAdditive(outcomeSpace({ price: integer(0, 3000) }), {
    values: { price: (price) => price },
    reservedValue: 800,
  });
  const ufuns = [expDiscounted(plain, { discount: 0.5 }), plain];
  const result = { agreement, utilities: ufuns.map((ufun) => ufun.evaluate(agreement, 2)) };
  const page = parse(
    negotiationReport(
      summarize(
        ufuns.map((ufun) => ({ ufun })),
        { result },
      ),
    ),
  );
  const row = [...page.querySelectorAll('tr')].find((it) => it.textContent.includes('● party 0'));
  expect(textsOf(row, 'td').slice(1, -1)).toEqual(['0', '3,000', '800', ...cells]);
});
