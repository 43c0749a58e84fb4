// In a process of its own, since other tests' garbage would make each collection slow.
import { manualClock } from '@counteroffer/core';
import { afterEach, expect, test, vi } from 'vitest';
import { benchmarkInverters, invert, presortingInverter } from '../index.ts';
import { ufunWith } from '../inverters/inverters.fixtures.ts';

const buffer = () => new Uint8Array(1e6);
/** An array of small integers takes 8 bytes an item. */
const array = () => Array(125_000).fill(1);
const holding = (kept) => ({ oneIn: () => (kept.length > 0 ? null : undefined) });
const rowsOf = (inverters, options) => benchmarkInverters({ inverters, sizes: [100], queries: 5, ...options });

const lateHolding = (make) => () => ({
  oneIn() {
    this.kept ??= make();
    return null;
  },
});

function cachedBy(keyOf, cache, make) {
  return (ufun) => {
    if (!cache.has(keyOf(ufun))) cache.set(keyOf(ufun), make());
    return cache.get(keyOf(ufun));
  };
}

afterEach(() => vi.unstubAllGlobals());

test.each([
  ['a buffer, beside one that is dropped', () => holding(new Uint8Array(new Uint8Array(9e6).length / 9))],
  ['an array', () => holding(array())],
  [
    'a buffer that is cached by ufun',
    cachedBy(
      (ufun) => ufun,
      new WeakMap(),
      () => holding(buffer()),
    ),
  ],
  [
    'an array that is cached by ufun for ever',
    cachedBy(
      (ufun) => ufun,
      new Map(),
      () => holding(array()),
    ),
  ],
  ['a buffer that the first query makes', lateHolding(buffer)],
])('1 MB in %s weighs the same before and after a larger inverter', (_, factory) => {
  const rows = rowsOf({ first: factory, larger: () => holding([array(), array(), buffer()]), again: factory });
  expect(rows.map(({ bytes }) => Math.round(bytes / 1e5))).toEqual([10, 30, 10]);
});

test('an inverter that leaves all to invert weighs what that builds', () => {
  const sorted = (inverter) => inverter.finishSetUp() ?? inverter;
  const deferring = (ufun) => ({ oneIn: (range) => sorted(invert(ufun)).oneIn(range) });
  const [own, deferred] = rowsOf({ presortingInverter, deferring }, { sizes: [2e5] });
  expect(own.bytes).toBeGreaterThan(8e5);
  expect(Math.abs(deferred.bytes - own.bytes)).toBeLessThan(1e5);
});

test('there is no figure for memory that all builds share', () => {
  const whole = cachedBy(
    ({ space }) => space,
    new Map(),
    () => holding(buffer()),
  );
  const part = cachedBy(({ space }) => space, new Map(), buffer);
  const wrapping = (ufun) => holding(part(ufun));
  const rows = rowsOf({ a: whole, b: whole, c: wrapping, d: wrapping });
  expect(rows.map(({ bytes }) => bytes)).toEqual([null, null, null, null]);
});

test('a factory that knows only the very ufun of the scenario is still measured', () => {
  const ufun = ufunWith([...Array(200).keys()]);
  const known = new Map([[ufun, invert(ufun)]]);
  const scenarios = [{ name: 's', profiles: [{ name: 'p', ufun }] }];
  const [row] = rowsOf({ mine: (given) => known.get(given) }, { scenarios, sizes: [] });
  expect(row).toMatchObject({ answered: 1, bytes: null, error: null });
});

test('work that is cached, or put off until the first query, counts as set-up', () => {
  const clock = manualClock();
  const work = () => clock.advance(2) ?? buffer();
  const cached = cachedBy(
    (ufun) => ufun,
    new WeakMap(),
    () => holding(work()),
  );
  const late = lateHolding(work);
  expect(rowsOf({ cached, late }, { clock }).map(({ setupSeconds }) => setupSeconds)).toEqual([2, 2]);
});

test.each([
  ['Bun', { versions: { bun: '1.2.0' } }],
  ['Deno', { versions: { deno: '2.3.0' } }],
  ['a runtime whose v8 module is a shell', { getBuiltinModule: () => ({}) }],
])('in %s memory is not weighed, and the rest is measured', (_, differences) => {
  vi.stubGlobal('process', { ...process, ...differences });
  const [row] = rowsOf({ presortingInverter }, { width: 0.2 });
  vi.unstubAllGlobals();
  expect(row).toMatchObject({ bytes: null, answered: 1, error: null });
});

test('memory that an inverter takes after many questions is weighed', () => {
  const clock = manualClock();
  const lazy = () => ({
    asked: 0,
    oneIn() {
      clock.advance(1e-6);
      if (++this.asked === 20) this.kept = clock.advance(0.01) ?? buffer();
    },
  });
  expect(Math.round(rowsOf({ lazy }, { clock })[0].bytes / 1e5)).toBe(10);
});

test('the records that a small space keeps are charged to nobody', () => {
  const [{ bytes }] = rowsOf({ listing: ({ space }) => holding([[...space].length]) }, { sizes: [1e4] });
  expect(bytes).toBeTypeOf('number');
  expect(bytes).toBeLessThan(1e5);
});
