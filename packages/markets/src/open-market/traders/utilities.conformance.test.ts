import { createRng } from '@counteroffer/core';
import { expect, test } from 'vitest';
import { near } from '../../reference.fixtures.ts';
import { CONSUMER_TASTE, MINER_TASTE, tasteOf } from '../config/tastes.ts';
import { casesOf } from '../production/reference.fixtures.ts';
import { minerPreferences } from './miner.ts';
import { consumerUtility } from './utilities.ts';

const ISSUES = { t: 'day', q: 'quantity', u: 'price' };
const ROLES = { alpha: 'Weight', beta: 'Scale', tau: 'Exponent' };

/** With alpha_q as quantityWeight, and so on. */
function tasteFrom(profile, defaults) {
  const rename = (name) => name.replace(/^(\w+)_(\w)$/, (_, role, issue) => ISSUES[issue] + ROLES[role]);
  const fields = Object.fromEntries(Object.entries(profile).map(([name, value]) => [rename(name), value]));
  return tasteOf('profile', { ...fields, deviation: 0 }, defaults);
}

test.each(casesOf('utility'))('utility %i', (_, { kind, profile, outcomes, cfp }, expected) => {
  const terms = outcomes.map(({ time, quantity, unit_price }) => ({
    deliveryDay: time,
    quantity,
    unitPrice: unit_price,
  }));
  if (kind === 'miner') {
    const call = { deliveryDay: [0, cfp.max_time], quantity: [1, cfp.max_quantity] };
    const { utility, reservedValue } = minerPreferences(
      tasteFrom(profile, MINER_TASTE),
      call,
      cfp.money_resolution,
      createRng(0),
    );
    expect({ utilities: terms.map(utility), reserved_value: reservedValue }).toEqual(near(expected));
  } else {
    const utility = consumerUtility(tasteFrom(profile, CONSUMER_TASTE), createRng(0));
    const schedule = [profile.schedule].flat();
    expect({ utilities: terms.map((one) => utility(one, schedule[one.deliveryDay % schedule.length])) }).toEqual(
      near(expected),
    );
  }
});
