import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkLineCount, rowsOf } from './csv-rows.ts';

const cellsOf = (text) => Array.from(rowsOf(text, 'a.csv', ','), ({ cells }) => cells);

test('rows are those that the parser gives for the whole text', () => {
  const cell = fc.constantFrom('', 'a', ' b ', '"c"', '""', ' "d"', '"e,f"', '"g\nh"', '"i""j"', '5" disk');
  fc.assert(
    fc.property(fc.array(fc.array(cell, { maxLength: 3 }), { maxLength: 3 }), (rows) => {
      const text = rows.map((cells) => cells.join()).join('\n');
      const records = parse(text, { relax_column_count: true, relax_quotes: true, ltrim: true });
      expect(cellsOf(text)).toEqual(
        records.map((it) => it.map((each) => each.trim())).filter((it) => it.some(Boolean)),
      );
    }),
  );
});

test('a long table is never parted within a cell, and keeps its lines', () => {
  const note = 'a\n'.repeat(500).trim();
  const rows = [...rowsOf(`"${note}",1\n\n`.repeat(200), 'a.csv', ',')];
  expect(rows).toEqual(
    Array.from({ length: 200 }, (_, at) => ({ file: 'a.csv', line: 1 + 501 * at, cells: [note, '1'] })),
  );
});

test('a table may have only so many lines, of only such a length', () => {
  expect(() => checkLineCount('1\n'.repeat(2_000_001), 'a.csv')).toThrow(
    'a.csv: the table has more than 2,000,000 lines',
  );
  expect(() => cellsOf(','.repeat(3e6))).toThrow('a row has more than 1,048,576 characters');
});
