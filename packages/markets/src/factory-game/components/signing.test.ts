import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import * as parts from './index.ts';
import { SalesRoom } from './sales-room.ts';
import { byDay, offer, smallWorld } from './worlds.fixtures.ts';

const play = (given, exogenous, changes) => smallWorld([parts.composeAgent('a', given)], exogenous, changes).run();
const signed = (given, exogenous) => play(given, exogenous).contracts.map(({ status }) => status !== 'cancelled');
const runs = (given, exogenous, changes) =>
  play(given, exogenous, changes).days.map(({ factories }) => factories[0].production.runs);

test('signPossible takes the dearest sales that the lines can cover, and remembers earlier days', () => {
  const offers = [
    offer('sell', 4, 2),
    offer('sell', 4, 2, { unitPrice: 31 }),
    offer('buy', 99, 7),
    offer('sell', 3, 3, { revealedOn: 1 }),
  ];
  expect(signed({ signing: parts.signPossible() }, offers)).toEqual([false, true, true, false]);
});

test('signNeeded takes the best prices first, up to the need in its window', () => {
  const trading = { create: () => ({ units: () => 1 }) };
  const offers = [offer('buy', 2, 4, { unitPrice: 11 }), offer('buy', 2, 4), offer('sell', 2, 1), offer('sell', 2, 2)];
  expect(signed({ trading, signing: parts.signNeeded() }, offers)).toEqual([false, true, false, true]);
});

test('signNeeded wants free slots', () => {
  const trading = { create: () => ({ units: () => 9 }) };
  const offers = [offer('sell', 6, 3), offer('sell', 1, 3, { revealedOn: 1 })];
  expect(signed({ trading, signing: parts.signNeeded() }, offers)).toEqual([true, true]);
  expect(signed({ trading, signing: parts.signNeeded(), production: parts.demandDriven() }, offers)).toEqual([
    true,
    false,
  ]);
});

test('signGoodPrices keeps bad prices from the rule within', () => {
  const offers = [
    offer('buy', 1, 1, { unitPrice: 15 }),
    offer('buy', 1, 1, { unitPrice: 16 }),
    offer('sell', 1, 2, { unitPrice: 9 }),
    offer('sell', 9, 2),
  ];
  expect(signed({ signing: parts.signGoodPrices(parts.signPossible()) }, offers)).toEqual([true, false, false, false]);
});

test('the room for sales is the least that any later day has to spare', () => {
  const sales = fc.array(fc.nat(6), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(sales, fc.nat(7), fc.nat(7), fc.nat(9), (sold, a, b, outputStock) => {
      const [today, day] = [Math.min(a, b), Math.max(a, b)];
      const room = new SalesRoom({ nDays: 8, day: today, outputStock }, 3);
      for (const [at, units] of sold.entries()) room.sell(at, units);
      const spare = byDay((at) => outputStock + 3 * (at - today) - sum(sold.slice(today, at + 1)));
      expect(room.on(day)).toBe(Math.min(...spare.slice(day)));
    }),
  );
});

test('supply-driven production uses all its input, on the cheapest lines', () => {
  const { days } = play({ production: parts.supplyDriven() }, [offer('buy', 4, 0)]);
  expect(days.slice(0, 3).map(({ factories }) => factories[0].production.cost)).toEqual([6, 1, 0]);
  const processes = [{ inputs: 2, outputs: 1 }];
  expect(runs({ production: parts.supplyDriven() }, [offer('buy', 5, 0)], { processes })[0]).toBe(2);
});

test('two contracts for one day do not share slots', () => {
  const offers = [offer('buy', 4, 1), offer('sell', 2, 6), offer('sell', 2, 6)];
  expect(runs({ production: parts.demandDriven() }, offers)).toEqual([0, 0, 0, 0, 1, 3, 0, 0]);
  expect(runs({ production: parts.tradeDriven() }, [offer('buy', 2, 1), offer('buy', 2, 1)])).toEqual([
    0, 3, 1, 0, 0, 0, 0, 0,
  ]);
});
