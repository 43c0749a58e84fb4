// Users' snapshots hold moves in these scenarios and against these partners, so no number or name here may change.
// Other ones need a new version of the format, beside this one.
import { categorical, integer, outcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, linearAdditive, mapping } from '@counteroffer/preferences';
import { naiveTitForTat, randomOffers, timeBased, tough } from '@counteroffer/sao';
import type { NamedPartners, NamedScenarios } from '../named-options.ts';

export function fixedScenarios(): NamedScenarios {
  return { price: price(), job: job(), lots: lots(), impasse: impasse() };
}

export function fixedPartners(): NamedPartners {
  return {
    tough: tough(),
    linear: timeBased({ curve: 'linear' }),
    titForTat: naiveTitForTat(),
    random: randomOffers({ pAccept: 0 }),
  };
}

/** What one side gains, the other loses. */
function price() {
  const space = outcomeSpace({ price: integer(0, 64) });
  return [
    linearAdditive(space, { values: { price: (price) => (64 - price) / 64 }, reservedValue: 0.25 }),
    linearAdditive(space, { values: { price: (price) => price / 64 }, reservedValue: 0.125 }),
  ];
}

/** The sides care about different issues, and the strategy's utilities shrink with time. */
function job() {
  const space = outcomeSpace({
    pay: integer(1, 8),
    place: categorical(['home', 'mixed', 'office']),
    car: categorical(['yes', 'no']),
  });
  const applicant = linearAdditive(space, {
    values: {
      pay: (pay) => (pay - 1) / 16,
      place: { home: 29 / 64, mixed: 18 / 64, office: 0 },
      car: { yes: 7 / 64, no: 0 },
    },
    reservedValue: 0.25,
  });
  const employer = linearAdditive(space, {
    values: {
      pay: (pay) => (8 - pay) / 16,
      place: { home: 0, mixed: 9 / 64, office: 10 / 64 },
      car: { yes: 0, no: 26 / 64 },
    },
    reservedValue: 0.25,
  });
  return [expDiscounted(applicant, { discount: 0.75, factor: 'relativeTime', dynamicReservation: false }), employer];
}

/** Amounts of money, some of them losses, which are no sum over the issues. */
function lots() {
  const space = outcomeSpace({ units: integer(1, 6), price: integer(10, 20) });
  return [
    mapping(space, { utilities: ({ units, price }) => units * (100 * price - 1150 - 40 * units), reservedValue: 150 }),
    mapping(space, {
      utilities: ({ units, price }) => 2100 * Math.min(units, 4) - 100 * units * price,
      reservedValue: 0,
    }),
  ];
}

/** No outcome is rational for both. */
function impasse() {
  const space = outcomeSpace({ share: integer(0, 8) });
  return [
    linearAdditive(space, { values: { share: (share) => share / 8 }, reservedValue: 0.625 }),
    linearAdditive(space, { values: { share: (share) => (8 - share) / 8 }, reservedValue: 0.625 }),
  ];
}
