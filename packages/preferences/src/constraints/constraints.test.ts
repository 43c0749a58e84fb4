import { createRng } from '@counteroffer/core';
import {
  categorical,
  constrain,
  continuous,
  integer,
  listedSpace,
  outcomeSpace,
  repeatIssue,
  stepped,
} from '@counteroffer/outcomes';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  affine,
  bruteForceInverter,
  expDiscounted,
  extremes,
  halvesInverter,
  invert,
  linearAdditive,
  linearDiscounted,
  localSearchInverter,
  mapping,
  normalize,
  presortingInverter,
  samplingInverter,
  ufunFromDefinition,
  weightedSum,
  withPrivateConstraint,
} from '../index.ts';

const space = outcomeSpace({
  price: stepped(1, 2, 0.1),
  lots: stepped(50, 200, 50),
  speed: categorical(['slow', 'fast']),
});
const values = { price: (price) => price - 3, lots: (lots) => lots / 200, speed: { slow: 0, fast: 0.25 } };
const free = linearAdditive(space, { values });
const cents = (price) => Math.round(100 * price);

const CONSTRAINTS = [
  [{ bounds: { price: { max: 1.45 }, speed: { oneOf: ['slow'] } } }, (it) => it.price < 1.45 && it.speed === 'slow'],
  [{ bounds: { lots: { oneOf: [150, 50] } } }, (it) => it.lots === 50 || it.lots === 150],
  [
    { when: { speed: { oneOf: ['fast'] } }, bounds: { lots: { max: 100 } } },
    (it) => it.speed === 'slow' || it.lots <= 100,
  ],
  [{ product: ['price', 'lots'], max: 110 }, (it) => cents(it.price) * it.lots <= 11_000],
  [{ sum: { price: 100, lots: -1 }, min: -40, max: 60 }, (it) => Math.abs(cents(it.price) - it.lots - 10) <= 50],
  [(it) => it.price !== 1.2, (it) => it.price !== 1.2],
  [{ issues: ['lots'], allows: (it) => Object.keys(it).length === 1 && it.lots < 200 }, (it) => it.lots < 200],
];
const chosen = fc.subarray(CONSTRAINTS, { minLength: 1, maxLength: 3 });
const constrained = (ufun, pairs) =>
  pairs.reduce((last, [constraint]) => withPrivateConstraint(last, constraint), ufun);
const meetsAll = (pairs) => (outcome) => pairs.every(([, allows]) => allows(outcome));

test('the space stays, and `allowed` and every inverter hold just what meets the constraints', () => {
  const wholes = [
    free,
    mapping(space, { utilities: (it) => Math.sin(free.evaluate(it)) }),
    linearAdditive(
      constrain(space, (it) => it.price !== 1.3),
      { values },
    ),
    mapping(listedSpace([...space]), { utilities: (it) => free.evaluate(it) }),
  ];
  const builds = fc.constantFrom(invert, presortingInverter, bruteForceInverter, samplingInverter);
  fc.assert(
    fc.property(fc.constantFrom(...wholes), chosen, builds, (whole, pairs, build) => {
      const ufun = constrained(whole, pairs);
      const expected = [...whole.space].filter(meetsAll(pairs));
      expect(ufun.space).toBe(whole.space);
      expect([...ufun.allowed]).toEqual(expected);
      const utilities = expected.map(whole.evaluate).sort((a, b) => b - a);
      const walked = [...build(ufun).descending()];
      expect(walked.every(meetsAll(pairs))).toBe(true);
      expect(walked.map(ufun.evaluate)).toEqual(utilities);
      expect(extremes(ufun)).toMatchObject({ min: utilities.at(-1), max: utilities[0] });
      expect(expected).toContainEqual(localSearchInverter(ufun, { moves: 50 }).best());
    }),
  );
});

test('what breaks a constraint is finite, and below no deal and all the rest, at any time and on any scale', () => {
  const wrappers = fc.constantFrom(
    (ufun) => ufun,
    normalize,
    (ufun) => expDiscounted(ufun, { discount: 0.5, dynamicReservation: false }),
    (ufun) => linearDiscounted(ufun, { cost: 5 }),
    (ufun) => ufunFromDefinition(space, ufun.definition, { constraints: ufun.constraints }),
  );
  fc.assert(
    fc.property(chosen, fc.constantFrom(-Infinity, -9, -1, 3), wrappers, fc.nat(9), (pairs, reserved, wrap, step) => {
      const ufun = wrap(constrained(free, pairs).withReservedValue(reserved));
      const time = { step };
      const broken = [...space].filter((outcome) => !meetsAll(pairs)(outcome));
      const rest = [...ufun.evaluateAll([...ufun.allowed, null], time)].filter(Number.isFinite);
      const [worth, ...others] = new Set(ufun.evaluateAll(broken, time));
      expect([others, Number.isFinite(worth), worth < Math.min(...rest)]).toEqual([[], true, true]);
      expect(broken.some((outcome) => ufun.isRational(outcome, time))).toBe(false);
      expect(ufun.evaluate(broken[0])).toBeLessThan(ufun.rationalFloor(time));
      expect(ufun.evaluateAll(space, time)).toEqual(ufun.evaluateAll([...space], time));
      expect(ufun.distribution(broken[0], time).mean).toBe(worth);
    }),
  );
});

describe('in a large space', () => {
  const items = outcomeSpace(repeatIssue(integer(0, 9), 30, (at) => `x${at}`));
  const each = (entry) => Object.fromEntries(items.issues.map(({ name }, at) => [name, entry(at)]));
  const worth = affine(items, { weights: each((at) => at + 1) });

  test('constraints on a few issues keep the bounded inverter, though no random outcome meets them', () => {
    const pairs = Array.from({ length: 15 }, (_, at) => [{ sum: { [`x${at}`]: 1, [`x${at + 15}`]: 1 }, max: 1 }]);
    const ufun = constrained(worth, pairs);
    const inverter = invert(ufun);
    expect(inverter.best()).toEqual(each((at) => Number(at >= 15)));
    expect(inverter.errorBound).toBeLessThan(0.1);
    const found = [inverter.worstIn([199.5, 300]), ufun.allowed.random(createRng(1))];
    expect([ufun.evaluate(found[0]), ...found.map((it) => ufun.isRational(it))]).toEqual([200, true, true]);
  });

  test('a tight budget over all issues is searched', () => {
    const ufun = withPrivateConstraint(worth, { sum: each(() => 1), max: 30 });
    const inverter = localSearchInverter(ufun, { moves: 10_000 });
    expect([inverter.exact, ufun.isRational(inverter.best()), ufun.isRational(inverter.oneIn([300, 310]))]).toEqual([
      false,
      true,
      true,
    ]);
    expect(inverter.max()).toBeGreaterThan(0.9 * (9 * (30 + 29 + 28) + 3 * 27));
  });

  test('bounds narrow long ranges, which are still solved for', () => {
    const wide = outcomeSpace({ price: stepped(0, 1e7, 0.01), share: continuous(0, 1) });
    const bounds = { price: { min: 11.466, max: 12 }, share: { max: 0.5 } };
    const inverter = invert(withPrivateConstraint(affine(wide, { weights: { price: -1, share: 1 } }), { bounds }));
    expect([inverter.exact, inverter.best()]).toEqual([true, { price: 11.47, share: 0.5 }]);
  });
});

test('a function need not be defined where a constraint is broken', () => {
  const partial = mapping(space, { utilities: ({ lots }) => 50 / (lots - 50), reservedValue: 0.5 });
  for (const constraint of [{ bounds: { lots: { min: 100 } } }, ({ lots }) => lots > 50]) {
    expect(Math.max(...normalize(withPrivateConstraint(partial, constraint)).evaluateAll())).toBeCloseTo(1, 12);
  }
});

test('a rule is copied, so that changing it later changes nothing', () => {
  const rule = { bounds: { price: { max: 1.5 } } };
  const ufun = withPrivateConstraint(free, rule);
  rule.bounds.price.max = 2;
  expect([ufun.constraints, free.constraints]).toEqual([[{ bounds: { price: { max: 1.5 } } }], []]);
});

test.each([
  [{ bounds: { cost: { max: 1 } } }, '"cost"'],
  [{ bounds: { price: { max: 0.5 } } }, 'No value of issue "price"'],
  [{ bounds: { speed: { max: 1 } } }, 'not numbers'],
  [{ bounds: {} }, 'one or more'],
  [{ bounds: { price: { max: 2 } }, max: 1 }, 'no option "max"'],
  [{ sum: { speed: 1 }, max: 1 }, 'are numbers'],
  [{ product: ['price'] }, 'min or max'],
  [{ price: { max: 1 } }, 'have bounds, sum, product or allows'],
  [{ product: ['price', 'lots'], max: 1 }, 'No outcome meets'],
  [() => 1, 'true or false'],
])('%o is refused', (constraint, cause) => {
  expect(() => invert(withPrivateConstraint(free, constraint))).toThrow(cause);
});

test('what would lose a constraint refuses it', () => {
  const ufun = withPrivateConstraint(free, CONSTRAINTS[3][0]);
  expect(() => weightedSum([ufun, free])).toThrow('has a private constraint');
  expect(() => halvesInverter(ufun)).toThrow('Use invert(ufun)');
});
