import { describe, expect, it } from 'vitest';
import { play, smallWorld } from '../world/markets.fixtures.ts';

/** Ann borrows 40 at 50% on day 0, to be repaid on day 1, and hides all but 15. */
function indebted(ann, rules) {
  const terms = { interestRate: 0.5, installmentInterest: 0.25, maxInterest: null, interestPerDay: 0, ...rules };
  const small = smallWorld({ ann }, { rules: terms });
  expect(small.ann.borrow({ amount: 40, startDay: 1 })).toMatchObject({ total: 60, installment: 60 });
  small.ann.factory.hideMoney(125);
  play(small.world, 2);
  return small;
}

describe('the bank', () => {
  it('collects an installment each morning', () => {
    const { world, ann } = smallWorld({}, { rules: { interestRate: 0.25, interestPerDay: 0 } });
    ann.borrow({ amount: 32, nInstallments: 2, startDay: 1 });
    const days = world
      .run()
      .days.slice(0, 4)
      .map(({ factories: [{ wallet, loans }] }) => [wallet, loans]);
    expect(days).toEqual([
      [132, 50],
      [107, 25],
      [82, 0],
      [82, 0],
    ]);
  });

  it('lends within the credit limit, and not at all if there is no bank', () => {
    const quote = (amount, rules) => smallWorld({}, { rules }).ann.quoteLoan({ amount })?.amount;
    expect([quote(90), quote(91), quote(91, { creditLimit: 1 }), quote(1, { hasBank: false })]).toEqual([
      90,
      undefined,
      91,
      undefined,
    ]);
    expect(() => quote(-1)).toThrow("A loan's amount must be a number that is above 0");
  });

  it('settles what is unpaid with a forced loan', () => {
    const { ann } = indebted({}, { creditLimit: null });
    expect([ann.factory.wallet, ann.factory.loans, ann.creditRating]).toEqual([0, 45 * 1.25, 1]);
  });

  it('lowers the rating of one that it refuses, which makes loans dearer', () => {
    const { ann } = indebted({}, { creditLimit: 0 });
    expect([ann.factory.loans, ann.creditRating, ann.isBankrupt('ann')]).toEqual([45, 0.25, false]);
    ann.factory.unhideMoney(Infinity);
    expect(ann.quoteLoan({ amount: 1 }).interest).toBeCloseTo(0.575, 12);
  });

  it('makes one that declines bankrupt, and takes what its stock fetches, but nothing hidden', () => {
    const { ann } = indebted({ confirmLoan: () => false }, { creditLimit: null });
    const { wallet, loans, hiddenMoney, storage } = ann.factory;
    expect([ann.isBankrupt('ann'), wallet, loans, hiddenMoney, storage]).toEqual([true, 0, 25, 125, {}]);
  });
});
