import { expect, test } from 'vitest';
import { dealsAsText } from './bench-report.ts';

test.each([
  [7.4e-17, '0'],
  [-7.4e-17, '0'],
  [0.03, '+3.0e-2'],
  [-1e-9, '-1.0e-9'],
])('a change in utility of %d is shown as %s', (utilityChange, shown) => {
  const figures = { agreementRate: 1, utility: 0.7, partnerUtility: 0.5, step: 83, sameDeals: 0, offerGap: 0.001 };
  const row = { problem: 'job', outcomes: '756', inverter: 'mine', seed: 0, error: null, ...figures, utilityChange };
  expect(/^mine +100% +0\.700 +(\S+)/m.exec(dealsAsText([row]))[1]).toBe(shown);
});
