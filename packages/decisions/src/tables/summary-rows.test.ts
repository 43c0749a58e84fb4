import { describe, expect, test } from 'vitest';
import { line, parent } from '../hierarchy/nodes.fixtures.ts';
import { assess, hierarchy, parseAlternatives, parseAnswers } from '../index.ts';

const wide = (name) => ({ ...line(name), range: [0, 1000] });
const objectives = hierarchy({ root: parent([wide('price'), wide('staff')]) });

function read(rows, options) {
  const alternatives = parseAlternatives(`name,price,staff\n${rows}`, objectives, { file: 'a.csv', ...options });
  return { names: alternatives.map(({ name }) => name).join(), warnings: assess(objectives, alternatives).warnings };
}
const SHOPS = 'a,10.5,1\nb,20,2\nc,40,7\n';
const leftOut = (name, at) => expect.stringContaining(`a.csv, line ${at}: "${name}" is left out`);

test.each([
  ...[
    'Total',
    'TOTAL:',
    'Sum',
    'Total (EUR)',
    'Summe',
    'Gesamtkosten',
    'Tot.',
    'Summary',
    'Totaal',
    'Итого',
    'Yhteensä',
    'Σύνολο',
    '合計',
    '합계',
    'All shops total',
  ].map((name) => [name, '70.5,10']),
  ...['Average', 'Mittelwert', 'Moyenne', 'Média', '平均'].map((name) => [name, '23.5,3.3']),
  ['Total', '70.5,'],
  ['Total', '70.5,3.33'],
  ['Total', ','],
  ['Grand Total', '99,9'],
  ['Total général', '99,9'],
  ['Общий итог', '99,9'],
  ['Max', '40,7'],
])('%s with %j is left out, with a warning', (name, cells) => {
  expect(read(`${SHOPS}${name},${cells}`)).toEqual({ names: 'a,b,c', warnings: [leftOut(name, 5)] });
});

test('a total may come first, and a subtotal after each block', () => {
  expect(read(`Total,70.5,10\n${SHOPS}`)).toEqual({ names: 'a,b,c', warnings: [leftOut('Total', 2)] });
  const blocks = read(
    `${SHOPS}North Total,70.5,10\nd,5,1\ne,6,1\nTotal,11,2\nMean,5.5,1\nTotal,81.5,12\nMedian,10.5,1`,
  );
  expect(blocks.names).toBe('a,b,c,d,e');
  expect(blocks.warnings).toHaveLength(5);
});

test('a total that counts an earlier one is left out too', () => {
  expect(read(`${SHOPS}Total,70.5,10\nTotal,141,20`).names).toBe('a,b,c');
});

test('a company called Total is ranked, with a warning, and counts towards the total', () => {
  expect(read(`${SHOPS}Total,30,10\nSum,100.5,20`)).toEqual({
    names: 'a,b,c,Total',
    warnings: [expect.stringContaining('line 5: "Total" is kept'), leftOut('Sum', 6)],
  });
  expect(read('Total,9,1\nTotal,8,2\nTotal,17,3', { samples: true }).warnings).toHaveLength(1);
});

test('other names pass without a word', () => {
  expect(read(`${SHOPS}Total Energies,30,3\nMax,40,2\nSumatra,140.5,15`).warnings).toEqual([]);
});

test('a table of nothing but a total is refused', () => {
  expect(() => read('Grand total,1,1')).toThrow('the only rows under this header are totals');
});

describe('among answers', () => {
  const answers = [0, 0.5, 1].map((utility) => ({ amount: 10 * utility, utility }));

  test.each([
    'respondent,amount,utility\nrespondent,0,0\nrespondent,5,0.5\nrespondent,10,1\nTotal,15,1.5',
    'respondent,amount,utility\nrespondent,0,0\nrespondent,5,0.5\nrespondent,10,1\nTotal,15,',
    'amount,utility\n0,0\n5,0.5\n10,1\nTotal,1.5',
  ])('a total is no answer: %#', (text) => {
    expect(parseAnswers(text, { file: 'a.csv' })).toEqual([
      { name: 'respondent', answers, warnings: [leftOut('Total', 5)] },
    ]);
  });

  test('the average answers keep all their rows', () => {
    const rows = ['a', 'Average'].flatMap((name) =>
      answers.map(({ amount, utility }) => `${name},${amount},${utility}`),
    );
    expect(parseAnswers(`respondent,amount,utility\n${rows.join('\n')}`)[1].answers).toEqual(answers);
  });
});
