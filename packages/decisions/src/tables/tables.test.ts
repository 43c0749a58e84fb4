import { describe, expect, test } from 'vitest';
import { line, parent } from '../hierarchy/nodes.fixtures.ts';
import { hierarchy, parseAlternatives, parseAnswers } from '../index.ts';

const tier = { name: 'tier', kind: 'discrete', attribute: 'tier', values: { none: 0, 1.5: 0.5, true: 1 } };
const objectives = hierarchy({ root: parent([line('unit price'), tier]) });
const read = (content, options) => parseAlternatives(content, objectives, { file: 'a.csv', ...options });
const prices = (text, options) => read(text, options).map(({ rows }) => rows[0]['unit price']);

const CLEAN = 'shop,unit price,tier\nCafé,1234.5,none\nDeli,,1.5\nKiosk,2,true\n';
const EXPECTED = [
  { name: 'Café', rows: [{ 'unit price': 1234.5, tier: 'none' }] },
  { name: 'Deli', rows: [{ 'unit price': null, tier: '1.5' }] },
  { name: 'Kiosk', rows: [{ 'unit price': 2, tier: 'true' }] },
];

test.each(
  Object.entries({
    'a clean file': CLEAN,
    'a byte-order mark and CRLF': Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`),
    'UTF-16 with tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'semicolons and decimal commas': 'sep=;\nshop;unit price;tier\nCafé;1.234,50;none\nDeli;n/a;1,5\nKiosk;2;TRUE',
    'quoted thousands': CLEAN.replace('1234.5', '"1,234.50"'),
    'a title and empty rows': `Shops, by tier\n,,\n\n${CLEAN.replace('Deli', ',,\n\nDeli')},,\n`,
    'another header case': CLEAN.replace('unit price,tier', ' Unit_Price , TIER'),
    'empty columns': CLEAN.replace(/^(.+)$/gm, ',$1,,'),
    'other columns first': 'tier,id,shop,unit price\nnone,1,Café,1234.5\n1.5,2,Deli,\ntrue,3,Kiosk,2',
    'a repeated header': CLEAN.replace('Deli', 'shop,unit price,tier\nDeli'),
  }),
)('%s is read', (_, content) => {
  expect(read(content)).toEqual(EXPECTED);
});

test('an ambiguous number takes its meaning from the others or from an option, and is otherwise refused', () => {
  const table = (...cells) => `unit price;tier\n${cells.map((cell) => `${cell};none\n`).join('')}`;
  expect(prices(table('1.250', '0,5'))).toEqual([1250, 0.5]);
  expect(prices(table('1.250', '0.5'))).toEqual([1.25, 0.5]);
  expect(prices(table('1,250'), { decimal: 'comma' })).toEqual([1.25]);
  expect(prices('unit price,tier\n1.250,none')).toEqual([1.25]);
  expect(() => read(table('3', '1,250'))).toThrow(
    'a.csv, line 3: "1,250" in column "unit price" could be 1250 or 1.25',
  );
  expect(() => read(table('1.250', '0,5', '0.5'))).toThrow('could be');
  expect(() => read(table('0,5'), { decimal: 'point' })).toThrow('not a number with a decimal point');
});

test('another code page is named, not garbled', () => {
  const bytes = Buffer.from(CLEAN.replace('Café', '\xca\xe0\xf4\xe5'), 'latin1');
  expect(() => read(bytes)).toThrow(/line 2: .* It could be .*"Кафе" in windows-1251/);
  expect(read(bytes, { encoding: 'windows-1251' })[0].name).toBe('Кафе');
});

test('a column may be absent only by request', () => {
  expect(() => read(CLEAN.replace('tier', 'teer'))).toThrow('line 1: there is no column "tier". Did you mean "teer"?');
  expect(read('shop,unit price\nDeli,2', { without: ['tier'] })).toEqual([
    { name: 'Deli', rows: [{ 'unit price': 2 }] },
  ]);
  expect(() => read(CLEAN, { without: ['teer'] })).toThrow('no attribute "teer" to do without');
});

test('a repeated name is a sample only by request', () => {
  const text = CLEAN.replace('Kiosk', 'Café');
  expect(() => read(text)).toThrow('line 4: "Café" comes twice');
  expect(read(text, { samples: true }).map(({ rows }) => rows.length)).toEqual([2, 1]);
});

test.each([
  [CLEAN.replace('1234.5', '1234,5'), 'line 2: this row has 4 cells, but the header has 3'],
  [CLEAN.replace('Café', '"Ca\nfé"').replace('2,true', '2'), 'line 5: this row has 2 cells'],
  [CLEAN.replace('1234.5', '12 kg'), '"12 kg" in column "unit price" is not a number'],
  [CLEAN.replace('Deli', '"Deli'), 'a quote is left open'],
  [CLEAN.replace('shop', 'tier'), 'columns 1 and 3 are both "tier"'],
  ['shop,unit price,tier', 'no rows under this header'],
  ['', 'the file is empty'],
  ['PK\x03\x04\0\0', 'Save a workbook as CSV'],
])('a broken table is refused: %#', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a currency format is read, but neither mixed currencies nor a percentage of unknown scale', () => {
  const table = (...cells) => `unit price;tier\n${cells.map((cell) => `${cell};none\n`).join('')}`;
  expect(prices(table('1.250\u00a0€', '0,50 €', '-3€', '7'))).toEqual([1250, 0.5, -3, 7]);
  expect(prices(table('$1,250.00', '-$2', '$ -2', '１２．５'))).toEqual([1250, -2, -2, 12.5]);
  expect(() => read(table('$1', '£1'))).toThrow('line 3: "£1" in column "unit price" is in another unit than the $');
  expect(() => read(table('7%'))).toThrow('"7%" in column "unit price" could be 7 or 0.07');
  for (const cell of ['$-', '10²', '$5€']) expect(() => read(table(cell))).toThrow('is not a number');
});

test('a level is known again after a spreadsheet has respelt it', () => {
  const values = { true: 1, false: 0, '007': 0.1, '2.50': 0.2, 'sea view': 0.3, Wahr: 0.4 };
  const levels = hierarchy({ root: { ...tier, values } });
  const cells = ['WAHR', 'FAUX', '7', '2,5', 'sea\u00a0 view', 'Wahr', 'Sea view'];
  const alternatives = parseAlternatives(`tier;\n${cells.join(';\n')};`, levels);
  expect(alternatives.map(({ rows }) => rows[0].tier).join()).toBe('true,false,007,2.50,sea view,Wahr,Sea view');
});

test('a name retyped in another case does not split its rows', () => {
  const text = CLEAN.replace('Kiosk', 'CAFÉ');
  const clash = 'line 4: "CAFÉ" differs only in case or spacing from "Café" in line 2';
  expect(() => read(text, { samples: true })).toThrow(clash);
  expect(read(text)).toHaveLength(3);
  expect(() => parseAnswers('respondent,amount,utility\nA b,0,0\na  b,1,1')).toThrow('differs only in case');
});

describe('answers', () => {
  test('are grouped by respondent', () => {
    expect(parseAnswers('Who;Amount;Utility\na;1,5;0,25\nb;;0,5\na;9;1', { respondent: 'who' })).toEqual([
      {
        name: 'a',
        answers: [
          { amount: 1.5, utility: 0.25 },
          { amount: 9, utility: 1 },
        ],
      },
      { name: 'b', answers: [{ amount: null, utility: 0.5 }] },
    ]);
  });

  test('may be formatted as money and percentages', () => {
    expect(parseAnswers('amount,utility\n"$1,200",12.5%\n$30,1')[0].answers).toEqual([
      { amount: 1200, utility: 0.125 },
      { amount: 30, utility: 1 },
    ]);
  });

  test('are never pooled because a column has another name', () => {
    expect(parseAnswers('amount,utility\n1,1')).toHaveLength(1);
    expect(() => parseAnswers('respondant,amount,utility\na,1,1')).toThrow('Did you mean "respondant"?');
  });

  test('need a utility, and cannot be losses', () => {
    expect(() => parseAnswers('amount,utility\n1,')).toThrow('line 2: this row has an amount but nothing');
    expect(() => parseAnswers('amount,utility\n-1,0')).toThrow('line 2: a number is negative');
  });
});
