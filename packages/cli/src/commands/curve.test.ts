import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { counteroffer, tempFile } from '../command-line.fixtures.ts';

const MARGINS = 'docs/examples/catering/margins.csv';
const curve = (...args) => counteroffer('curve', ...args);

test('each respondent gets a line and a figure', async () => {
  const report = tempFile('out.html', '');
  const { out } = await curve(MARGINS, '--report', report);
  expect(out).toMatch(/^owner +10000 +1.381 .*\nchef +10000 +-0.613 /m);
  expect(readFileSync(report, 'utf8').match(/<svg/g)).toHaveLength(2);
});

test('a mode gives all its runs, unless one is named', async () => {
  expect((await curve(MARGINS, '--mode', 'weak', '--csv')).out.trim().split('\n')).toHaveLength(25);
  const { out } = await curve(MARGINS, '--mode', 'imputation', '--smoothing', '50', '--subset', '3', '--json');
  expect(JSON.parse(out).respondents[0].curves).toMatchObject([{ subset: 3, smoothing: 50, maxAmount: 50 }]);
});

test('too little data is a warning, or an error if nobody has enough', async () => {
  const some = tempFile('a.csv', `${readFileSync(MARGINS)}guest,5,1\n`);
  expect(await curve(some, '--smoothing', '9')).toMatchObject({
    code: 0,
    err: expect.stringContaining('"guest": There is too little data'),
  });
  expect(await curve(tempFile('b.csv', 'amount,utility\n5,1'))).toMatchObject({ code: 1, out: '' });
});

test('a percentage among shares is named, on the error stream and in the data', async () => {
  const file = tempFile('a.csv', 'amount,utility\n0,0\n14,0.25\n33,50\n60,0.75\n100,1\n');
  const { out, err } = await curve(file, '--smoothing', '9', '--json');
  const [warning] = JSON.parse(out).respondents[0].warnings;
  expect(warning).toContain('a.csv, line 4: the utility is 50');
  expect(err).toContain(`warning: ${warning}\n`);
});

test('too many answers are refused with the name of their file', async () => {
  const { err } = await curve(tempFile('a.csv', `amount,utility${'\n1,1'.repeat(1001)}`));
  expect(err).toMatch(/a\.csv: .*1,001 answers/);
});
