import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DaySeries } from './day-series.ts';
import { UndoLog } from './undo-log.ts';

test('a series with bookmarks is an array with a stack of copies', () => {
  const step = fc.tuple(
    fc.constantFrom('add', 'add', 'add', 'bookmark', 'rollback', 'delete'),
    fc.nat(),
    fc.integer({ min: -50, max: 50 }),
  );
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 18 }), fc.array(step, { maxLength: 30, size: 'max' }), (nDays, steps) => {
      const log = new UndoLog();
      const series = new DaySeries(nDays, 7, log);
      let values = new Array(nDays).fill(7);
      const copies = [];
      for (const [kind, at, amount] of steps) {
        const day = at % nDays;
        if (kind === 'add') {
          series.addFrom(day, amount);
          values = values.map((value, other) => (other >= day ? value + amount : value));
        } else if (kind === 'bookmark') {
          log.bookmark();
          copies.push(values);
        } else if (kind === 'rollback') {
          log.rollback();
          values = copies.at(-1) ?? values;
        } else {
          log.deleteBookmark();
          copies.pop();
        }
        const rest = values.slice(day);
        expect([series.minFrom(day), series.maxFrom(day)]).toEqual([Math.min(...rest), Math.max(...rest)]);
      }
      expect(series.toArray()).toEqual(values);
    }),
  );
});

test('a trial is taken back exactly, unless its result is kept, even if it throws or leaves bookmarks', () => {
  const log = new UndoLog();
  const series = new DaySeries(3, 0.1, log);
  const cells = ['free'];
  const change = () => {
    series.addFrom(0, 0.2);
    log.bookmark();
    log.set(cells, 0, 'taken');
    return true;
  };
  log.trial(change);
  expect(() => log.trial(() => change() && JSON.parse('{'))).toThrow(SyntaxError);
  expect([series.at(2), cells, log.depth]).toEqual([0.1, ['free'], 0]);
  log.trial(change, Boolean);
  expect([series.at(2), cells, log.depth]).toEqual([0.1 + 0.2, ['taken'], 0]);
});
