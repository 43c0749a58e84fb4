import * as library from 'counteroffer';
import { describe, expect, test } from 'vitest';
import { checkInverter } from '../index.ts';
import { bucketed, PLANTED, sorted } from './planted.fixtures.ts';

const { builtInInverters, integer, invert, outcomeSpace, randomUfun, repeatIssue, withInverter } = library;
/** These search anew for every answer. */
const SLOW = ['localSearch', 'monteCarlo'];

function failureOf(factory, options) {
  try {
    checkInverter(factory, options);
  } catch (error) {
    return error;
  }
}

test.each(Object.entries({ ...builtInInverters, invert }))('%s passes', (name, factory) =>
  checkInverter(factory, { runs: SLOW.includes(name) ? 12 : 40 }),
);

test.each([
  ['exact', sorted()],
  ['bounded', bucketed()],
  ['silent', () => ({ oneIn: () => null })],
  ['completed', (ufun) => invert(withInverter(ufun, bucketed()))],
])("a user's %s inverter passes", (_, factory) => checkInverter(factory));

test.each(PLANTED)('catches %s', (_, law, factory) => {
  expect(failureOf(factory)).toMatchObject({ code: 'failed-check', message: expect.stringMatching(`\\((${law})\\)`) });
});

describe('a failure', () => {
  const [, , factory] = PLANTED.find(([name]) => name === 'a neighbour for an empty range');

  test('is shrunk', () => {
    expect(failureOf(factory).message).toMatchInlineSnapshot(`
      "The inverter breaks the law that an answer lies in its range (inRange).

      The smallest case found:

        const space = outcomeSpace({ a: categorical(["a1", "a2"]) });
        const ufun = linearAdditive(space, { values: { a: { a1: 0, a2: 1 } } });
        factory(ufun).worstIn([-1, -0.000001]);

      It gives { a: "a1" }, worth 0."
    `);
  });

  test('holds code that shows it', () => {
    const [, source] = failureOf(factory).message.match(/found:\n\n(.*?)\n\n/s);
    const run = new Function(...Object.keys(library), 'factory', source.replace('factory(', 'return factory('));
    expect(run(...Object.values(library), factory)).not.toBeNull();
    expect(run(...Object.values(library), sorted())).toBeNull();
  });

  test('keeps what was thrown, and names the case to turn off', () => {
    const cause = new TypeError('no terms');
    const forSums = (ufun) => {
      if (ufun.kind !== 'linearAdditive') throw cause;
      return sorted()(ufun);
    };
    expect(failureOf(forSums)).toMatchObject({ cause, message: expect.stringContaining('{ nonlinear: false }') });
    checkInverter(forSums, { cases: { nonlinear: false } });
  });
});

test('a given ufun may be huge, and its private constraints count', () => {
  const huge = randomUfun(outcomeSpace(repeatIssue(integer(0, 9), 12)));
  checkInverter(library.bidsInverter, { ufun: huge });
  expect(failureOf(() => ({ exact: true, oneIn: () => null }), { ufun: huge }).message).toContain('(answered)');
  const ufun = library.withPrivateConstraint(randomUfun(outcomeSpace({ x: integer(0, 9) })), {
    bounds: { x: { max: 4 } },
  });
  checkInverter(sorted(), { ufun });
  const careless = ({ space, evaluate }) => sorted()({ allowed: space, evaluate });
  expect(failureOf(careless, { ufun }).message).toContain('(validAnswers)');
});

test('a given space is kept', () => {
  const space = outcomeSpace({ price: integer(1, 9) });
  checkInverter((ufun) => (ufun.space === space ? sorted()(ufun) : null), { space });
});

test('a factory that refuses nearly all does not pass', () => {
  const refusing = () => {
    throw new library.CounterofferError('unsupported', 'Not this one.');
  };
  expect(failureOf(refusing).message).toMatch(/refuses 100 of 100 .* Not this one/);
});

test.each([
  [invert(randomUfun(outcomeSpace({ x: integer(0, 1) }))), {}, 'the factory'],
  [() => ({}), {}, 'an object with oneIn'],
  [() => ({ oneIn: () => null, errorBound: Number.NaN }), {}, 'errorBound'],
  [invert, { cases: { discounts: false } }, 'no option "discounts"'],
  [invert, { runs: 0 }, 'runs'],
])('bad input %# is refused by name', (factory, options, message) => {
  expect(failureOf(factory, options)).toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining(message),
  });
});
