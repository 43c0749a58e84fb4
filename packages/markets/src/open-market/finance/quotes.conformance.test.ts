import { expect, test } from 'vitest';
import { sum } from '../../core/terms.ts';
import { near } from '../../reference.fixtures.ts';
import { rulesOf } from '../config/rules.ts';
import { casesOf } from '../production/reference.fixtures.ts';
import { rulesFrom } from '../world/reference.fixtures.ts';
import { insuranceRate } from './insurer.ts';
import { quoteLoan } from './loans.ts';

test.each(casesOf('loan'))('loan %i', (_, input, expected) => {
  const { wallet, loans, amount, installments, starts_in, ...options } = input;
  const rules = rulesOf(rulesFrom({ installment_interest: 0, ...options }));
  const borrower = { day: 3, balance: wallet - loans, initialWallet: wallet, creditRating: 1 };
  const loan = quoteLoan(rules, borrower, { amount, nInstallments: installments, startDay: 3 + starts_in });
  expect(loan).toEqual(expected && expect.objectContaining(near(expected)));
});

test.each(casesOf('insurance'))('insurance rate %i', (_, input, expected) => {
  const { partner_breach_levels, signed_at, delivery, at, ...options } = input;
  const exposure = { breachLevels: sum(partner_breach_levels), signedOn: signed_at, deliveryDay: delivery };
  expect(insuranceRate(rulesOf(rulesFrom(options)), exposure, at)).toEqual(near(expected));
});
