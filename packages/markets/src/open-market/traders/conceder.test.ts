import { createRng } from '@counteroffer/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { FULL_TERMS, spaceOf } from '../../core/negotiation/term-choices.ts';
import { sum } from '../../core/terms.ts';
import { conceder } from './conceder.ts';
import { weightsOf } from './utilities.ts';

const space = spaceOf({ quantity: [1, 3], deliveryDay: [0, 1], unitPrice: [0, 4], penalty: [0, 0.5] }, FULL_TERMS, 0.5);
const nSteps = 8;

describe('the conceder', () => {
  it('offers and accepts as a pass over all outcomes says', () => {
    const row = fc.record({
      base: fc.integer({ min: -9, max: 9 }),
      slope: fc.nat(3),
      floor: fc.integer({ min: -20, max: 12 }),
    });
    const rows = fc.array(row, { minLength: 12, maxLength: 12 });
    const reserved = fc.oneof(fc.constant(-Infinity), fc.integer({ min: -9, max: 20 }));
    const directions = fc.constantFrom([1, 'higherPrice'], [-1, 'lowerPrice'], [1, undefined]);
    const property = fc.property(
      rows,
      reserved,
      directions,
      fc.nat(107),
      (rows, reservedValue, [sign, prefers], index) => {
        const utility = ({ quantity, deliveryDay, unitPrice, penalty }) => {
          const { base, slope, floor } = rows[(quantity - 1) * 4 + deliveryDay * 2 + penalty * 2];
          const value = base + sign * slope * unitPrice;
          return value < floor ? -Infinity : value;
        };
        const negotiator = conceder({ utility, reservedValue, prefers }).create({ space, nSteps });
        const values = [...space].map(utility).filter(Number.isFinite);
        const [best, least] = [Math.max(...values), Math.max(Math.min(...values), reservedValue)];
        const offer = space.at(index);
        for (let step = 0; step < nSteps; step++) {
          const aspiration = best < least ? Infinity : least + (best - least) * (1 - ((step + 1) / nSteps) ** 4);
          const proposal = negotiator.propose({ step });
          expect(proposal === 'end' ? Infinity : utility(proposal)).toBe(
            Math.min(...values.filter((value) => value >= aspiration)),
          );
          const isGood = utility(offer) >= aspiration && utility(offer) > reservedValue;
          expect(negotiator.respond({ step, offer })).toBe(isGood ? 'accept' : 'reject');
        }
      },
    );
    fc.assert(property);
  });

  it('values few of a vast range of prices, and anew when what it depends on changes', () => {
    const vast = spaceOf({ quantity: 1, deliveryDay: 0, unitPrice: [0, 1e9] }, FULL_TERMS, 0.5);
    let [ceiling, nValued] = [10, 0];
    const utility = ({ unitPrice }) => ++nValued && Math.min(unitPrice, ceiling);
    const negotiator = conceder({ utility, prefers: 'higherPrice', dependsOn: () => ceiling }).create({
      space: vast,
      nSteps,
    });
    expect(negotiator.propose({ step: 3 }).unitPrice).toBe(9.5);
    ceiling = 160;
    expect(negotiator.propose({ step: 3 }).unitPrice).toBe(150);
    expect(nValued).toBeLessThan(150);
    expect(() => conceder({ utility }).create({ space: vast, nSteps }).propose({ step: 0 })).toThrow(
      'Say which price it prefers',
    );
  });

  it.each([NaN, Infinity, '3', undefined])('refuses a utility of %s', (value) => {
    const negotiator = conceder({ utility: () => value }).create({ space, nSteps });
    expect(() => negotiator.propose({ step: 0 })).toThrow(expect.objectContaining({ code: 'invalid-ufun' }));
  });
});

it("weights are drawn with a Dirichlet distribution's mean and variance", () => {
  const rng = createRng(1);
  const firsts = Array.from({ length: 4000 }, () => weightsOf([0.5, 1.5, 0], 0.1, rng)[0]);
  expect(sum(firsts) / 4000).toBeCloseTo(1 / 4, 1.7);
  expect(sum(firsts.map((first) => (first - 1 / 4) ** 2)) / 4000).toBeCloseTo(1 / 16, 2);
});
