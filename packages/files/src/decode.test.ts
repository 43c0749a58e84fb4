import { expect, test } from 'vitest';
import { decodeFile, decodeText } from './decode.ts';

const bytes = (text) => Buffer.from(text, 'latin1');

test.each([
  ['the euro sign of Windows-1252', 'a \x80 5', 'a € 5'],
  ['Windows-1252 that happens to hold a UTF-8 pair', '\x84gro\xdf\x93 f\xfcr', '„groß“ für'],
  ['the code page that XML declares', '<?xml encoding="windows-1251"?>\xe4\xe0', '<?xml encoding="windows-1251"?>да'],
  [
    'UTF-8 that is declared as something else',
    '<?xml encoding="ISO-8859-1"?>\xc3\xa9',
    '<?xml encoding="ISO-8859-1"?>é',
  ],
])('decodes %s', (_, content, text) => {
  expect(decodeText(bytes(content))).toBe(text);
});

const hex = (before, digits, after = '') => Buffer.concat([bytes(before), Buffer.from(digits, 'hex'), bytes(after)]);

test.each([
  ['gbk', 'bcdbb8f1', '价格'],
  ['gbk', 'b5cd', '低'],
  ['shift_jis', '89bf8a69', '価格'],
  ['shift_jis', '835283588367', 'コスト'],
  ['big5', 'bbf9aee6', '價格'],
  ['euc-kr', 'b0a1b0dd', '가격'],
  ['euc-jp', 'a5b3a5b9a5c8', 'コスト'],
  ['windows-1251', 'd6e5ede0', 'Цена'],
  ['windows-1251', 'c4e0', 'Да'],
  ['koi8-r', 'e3c5cec1', 'Цена'],
  ['windows-1253', 'd4e9ecde', 'Τιμή'],
  ['windows-1250', '57726f63b36177', 'Wrocław'],
])('undeclared %s is named, and read on request', (encoding, digits, word) => {
  const content = hex('a: 1\r\nname: ', digits, '\r\n');
  const { message } = decodeFile(content, 'a.yaml').garbled;
  expect(message).toContain('a.yaml, line 2: the encoding');
  expect(message).toContain(`"${word}" in ${encoding}`);
  expect(decodeFile(content, 'a.yaml', { encoding })).toEqual({ text: `a: 1\nname: ${word}\n` });
});

test('ISO-2022-JP does not pass for UTF-8', () => {
  const content = bytes('a: \x1b$B2A3J\x1b(B');
  expect(decodeFile(content, 'a').garbled.message).toContain('iso-2022-jp');
  expect(decodeFile(content, 'a', { encoding: 'iso-2022-jp' })).toEqual({ text: 'a: 価格' });
});

test.each(
  'é à Größe süß São ação créée été Ærø blåøyd þýðing þú jäätelö öö ¿qué? «ça» l’été 20°C m³/h ½ £million €€€ n° µg Ø20 ±5 3×4 ™ Ñuñoa'.split(
    ' ',
  ),
)('%j alone is Windows-1252', (word) => {
  const content = bytes(`a: ${word}`.replaceAll('€', '\x80').replace('’', '\x92').replace('™', '\x99'));
  expect(decodeFile(content, 'a')).toEqual({ text: `a: ${word}` });
});

test('another code page does no harm in a comment', () => {
  for (const content of [hex('a: 1 # ', 'bcdbb8f1'), hex('<a><!-- ', 'bcdbb8f1', ' --></a>')]) {
    expect(decodeFile(content, 'a', { hasComments: true }).garbled).toBeUndefined();
    expect(decodeFile(content, 'a').garbled).toBeDefined();
  }
});

test('a given code page yields to a byte-order mark, but not to bytes that pass for UTF-8', () => {
  expect(decodeFile(Buffer.from('\ufeffa: 价格'), 'a', { encoding: 'gbk' }).text).toBe('a: 价格');
  expect(decodeFile(hex('a: ', 'c4a3cabd'), 'a', { encoding: 'gbk' }).text).toBe('a: 模式');
});
