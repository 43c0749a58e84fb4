import { continuous, integer, outcomeSpace } from '@counteroffer/outcomes';
import { affine, expDiscounted, mapping } from '@counteroffer/preferences';
import { createScenario } from '@counteroffer/scenarios';
import { expect, test } from 'vitest';
import { JOB_OFFER, run } from '../command-line.fixtures.ts';
import { judgementAsText } from './run-judgement.ts';

const DEALS = [
  [0.9, 0.3],
  [0.7, 0.7],
  [0.4, 0.3],
  [1, 0.1],
];

function judged(deal, { reservedValue = 0.2, first = 'a', change = (ufun) => ufun } = {}) {
  const space = outcomeSpace({ deal: integer(0, DEALS.length - 1) });
  const [a, b] = [0, 1].map((party) => mapping(space, { utilities: (it) => DEALS[it.deal][party], reservedValue }));
  const profiles = [
    { name: first, ufun: change(a) },
    { name: 'b', ufun: b },
  ];
  return judgementAsText({ name: 'deals', space, profiles }, deal === null ? null : { deal }, {});
}

test.each([
  [1, 'The deal is on the Pareto frontier, at the Nash point: no party can gain unless another loses.\n'],
  [0, 'The deal is on the Pareto frontier, 0.447 from the Nash point: no party can gain unless another loses.\n'],
  [2, 'The deal is 0.500 from the Pareto frontier.\nA better deal is worth 0.700 to a, 0.700 to b:\n  deal: 1\n'],
  [3, 'For some party, the deal is worse than none.\n'],
  [null, 'A deal was to be had, and is worth 0.700 to a, 0.700 to b:\n  deal: 1\n'],
])('deal %s is judged', (deal, text) => {
  expect(judged(deal)).toBe(text);
});

test('no deal can be the right end', () => {
  expect(judged(null, { reservedValue: 0.8 })).toMatch(/^No outcome is better than no deal/);
});

test('it says that discounts are left aside, and escapes names', () => {
  const text = judged(2, { first: '\u001b[2J', change: (ufun) => expDiscounted(ufun, { discount: 0.5 }) });
  expect(text).toMatch(/0\.700 to \\u001b\[2J.*This leaves discounts aside/s);
});

test('a space without end is searched, and no optimum is claimed', () => {
  const space = outcomeSpace({ x: continuous(0, 1), y: continuous(0, 1) });
  const ufuns = { a: affine(space, { weights: { x: 1, y: 1 } }), b: affine(space, { weights: { x: -1, y: 1 } }) };
  const scenario = createScenario(space, { name: 'plane', ufuns });
  expect(judgementAsText(scenario, { x: 0.5, y: 0 }, {})).toMatch(/A better deal.*y: (1|0\.99\d*)\n.*is approximate/s);
  expect(judgementAsText(scenario, { x: 0.5, y: 1 }, {})).toMatch(/^No deal was found.*is approximate/s);
});

test('a ufun that fails on an outcome that nobody offered does not fail the run', () => {
  const change = ({ space }) => mapping(space, { utilities: ({ deal }) => (deal === 3 ? Number.NaN : 1) });
  expect(judged(1, { change })).toMatch(/^The result is not judged\. .*NaN/);
});

test('the command judges for the parties as seated', async () => {
  const seats = ['--profiles', 'employer,candidate'];
  const { out } = await run(JOB_OFFER, ...seats, '--strategies', 'boulware', '--steps', '15');
  expect(out).toMatch(
    /\n\nThe deal is 0\.\d+ from the Pareto frontier\.\n.* to employer, .* to candidate:\n {2}Salary/,
  );
});
