import { randomOffers } from '@counteroffer/sao';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { adapted, cab, can, car, tau, wab, wan, war } from '../index.ts';
import { anyTables, fourOf, isOptimal, partiesOf, rationalForAll, table, traceOf } from '../scenarios.fixtures.ts';

const SIX = [cab, can, car, wab, wan, war];
const RUNS = { numRuns: 300 };
const anyRule = fc.constantFrom('once', 'every');
const play = (tables, factories, acceptance = 'once', seed = 0) =>
  tau({ acceptance }).negotiate({
    seed,
    parties: partiesOf(
      tables,
      factories.map((make) => make()),
    ),
  });
const check = (...parts) => fc.assert(fc.property(...parts), RUNS);

test('a session takes at most one step more than there are outcomes', () => {
  const erratic = () => adapted({ strategy: randomOffers({ pEnd: 0 }), accept: 'own' });
  check(anyTables(), fourOf(...SIX, erratic), anyRule, fc.nat(), (tables, factories, acceptance, seed) => {
    const { status, step } = play(tables, factories, acceptance, seed);
    expect(status).not.toBe('timedOut');
    expect(step).toBeLessThanOrEqual(tables[0].utilities.length);
  });
});

test('any mix of the six agrees only on what is rational for all', () => {
  check(anyTables(), fourOf(...SIX), anyRule, (tables, factories, acceptance) => {
    expect([undefined, ...rationalForAll(tables)]).toContain(play(tables, factories, acceptance).agreement?.id);
  });
});

test('without ties, any mix of the six agrees only on an optimal outcome', () => {
  check(anyTables({ ties: false }), fourOf(...SIX), anyRule, (tables, factories, acceptance) => {
    const { agreement } = play(tables, factories, acceptance);
    expect(agreement === null || isOptimal(tables, agreement.id)).toBe(true);
  });
});

test.each([
  ['car and war, for any number of parties', 4, [car, war]],
  ['cab, can and car, for two parties', 2, [cab, can, car]],
])('any mix of %s, is complete', (_, maxParties, choices) => {
  check(anyTables({ maxParties }), fourOf(...choices), anyRule, (tables, factories, acceptance) => {
    expect(play(tables, factories, acceptance).agreement !== null).toBe(rationalForAll(tables).length > 0);
  });
});

test('without ties, two of cab, can and car agree as soon as both have come to one outcome', () => {
  check(anyTables({ ties: false, maxParties: 2 }), fourOf(cab, can, car), (tables, factories) => {
    fc.pre(rationalForAll(tables).length > 0);
    const worseRank = (id) =>
      Math.max(...tables.map(({ utilities }) => utilities.filter((u) => u > utilities[id]).length));
    const { agreement, step } = play(tables, factories);
    expect(agreement).toEqual(play(tables, [car]).agreement);
    expect([worseRank(agreement.id), step]).toEqual(Array(2).fill(Math.min(...rationalForAll(tables).map(worseRank))));
  });
});

test('two cab are optimal even with ties', () => {
  check(anyTables({ maxParties: 2 }), (tables) => {
    const { agreement } = play(tables, [cab]);
    expect(agreement === null || isOptimal(tables, agreement.id)).toBe(true);
  });
});

test('an increasing function of the utilities changes no move', () => {
  const increasing = fourOf(
    Math.exp,
    (u) => u ** 3 - 7,
    (u) => u / 1000 + 5,
    (u) => 1e12 ** u,
  );
  check(anyTables(), fourOf(...SIX), increasing, (tables, factories, curves) => {
    const bent = tables.map(({ reserved, utilities }, at) =>
      table(...[reserved, ...utilities].map((u) => curves[at](u))),
    );
    expect(traceOf(play(bent, factories))).toEqual(traceOf(play(tables, factories)));
  });
});

test('without ties, against car or war, war never gets less than car would', () => {
  check(anyTables({ ties: false }), fourOf(car, war), fc.nat(3), (tables, factories, draw) => {
    const seat = draw % tables.length;
    const utilityWith = (own) => play(tables, factories.with(seat, own)).utilities[seat];
    expect(utilityWith(war)).toBeGreaterThanOrEqual(utilityWith(car));
  });
});

test.each([
  ['three cab', cab, [table(1, 0, 1, 2), table(-1, 1, 0, 2), table(1, 2, 1, 0)]],
  ['two wab', wab, [table(0, 0, 1), table(1, 1, 0)]],
  ['two wan', wan, [table(0, 0, 1), table(1, 1, 0)]],
])('%s are not complete', (_, factory, tables) => {
  expect(rationalForAll(tables)).not.toEqual([]);
  expect(play(tables, [factory]).status).toBe('ended');
});

test('two car are not optimal with ties', () => {
  const tables = [table(2, 2, 3), table(0, 0, 0)];
  expect(isOptimal(tables, play(tables, [car]).agreement.id)).toBe(false);
});
