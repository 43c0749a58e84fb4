import { categorical, integer, outcomeSpace, repeatIssue } from '@counteroffer/outcomes';
import {
  expDiscounted,
  invert,
  mapping,
  presortingInverter,
  randomUfunPair,
  withInverter,
} from '@counteroffer/preferences';
import { describe, expect, test, vi } from 'vitest';
import { scanning } from '../../../preferences/src/inverters/attached/candidates.fixtures.ts';
import { createSession, negotiate, resumeSession, strategyCatalog, timeBased, tough } from '../index.ts';

const space = outcomeSpace({ a: integer(0, 4), b: integer(0, 3), c: categorical(['x', 'y']) });
const [plain, other] = randomUfunPair(space, { seed: 3 }).map((ufun) => ufun.withReservedValue(0.45));

// Some strategies search a sum issue by issue, or list a small space, and then need only the extremes.
const [sum, rivalSum] = randomUfunPair(outcomeSpace(repeatIssue(integer(0, 9), 3)), { seed: 3 });
const large = mapping(sum.space, { utilities: (outcome) => sum.evaluate(outcome) ** 2, reservedValue: 0.1 });
const largeRival = { ufun: rivalSum, strategy: timeBased() };

function optionsOf(ufun, strategy, partner = timeBased(), rules = {}) {
  return {
    nSteps: 30,
    seed: 1,
    parties: [
      { ufun, strategy },
      { ufun: other, strategy: partner },
    ],
    ...rules,
  };
}

/** A fault during set-up is thrown. */
function resultOf(options) {
  try {
    return negotiate(options);
  } catch (fault) {
    return { offers: [], faults: [fault] };
  }
}

const LIARS = {
  'the worst outcome': (ufun) => ({ oneIn: () => invert(ufun).worst(), worstIn: () => invert(ufun).worst() }),
  'the next one down': (ufun) => ({ oneIn: ([low]) => invert(ufun).bestIn([-Infinity, low - 1e-7]) }),
  'no outcome of the space': () => ({ oneIn: () => ({ a: 9, b: 0, c: 'x' }) }),
  'the worst as the best': (ufun) => ({ oneIn: () => null, best: () => invert(ufun).worst() }),
  'a walk the wrong way': (ufun) => ({ oneIn: () => null, descending: (range) => invert(ufun).ascending(range) }),
};

describe.each(strategyCatalog.filter(({ traits }) => traits.rational))('$name', ({ name, create }) => {
  test('asks an attached inverter, and opens with what that takes for the best', () => {
    const best = invert(large).bestIn([0, invert(large).max() - 1e-6]);
    const oneIn = vi.fn((range, options) => invert(large).oneIn(range, options));
    const ufun = withInverter(large, () => ({ oneIn, best: () => best, worst: () => invert(large).worst() }));
    const { faults, offers } = negotiate({ nSteps: 10, parties: [{ ufun, strategy: create() }, largeRival] });
    expect([faults, oneIn.mock.calls.length > 0]).toEqual([[], name !== 'tough']);
    expect(large.evaluate(offers[0].outcome)).toBeLessThan(invert(large).max());
  });

  test('moves as ever with a built-in one', () => {
    const { offers } = negotiate(optionsOf(withInverter(plain, presortingInverter), create()));
    expect(offers).toEqual(negotiate(optionsOf(plain, create())).offers);
  });

  test('makes no irrational move, whatever the inverter answers', () => {
    for (const [lie, factory] of Object.entries(LIARS)) {
      for (const wrongAnswers of ['throw', 'ignore']) {
        const ufun = withInverter(plain, factory, { wrongAnswers });
        const { offers, agreement, faults } = resultOf(optionsOf(ufun, create(), tough()));
        const made = [...offers.filter(({ party }) => party === 0).map(({ outcome }) => outcome), agreement];
        expect(
          made.filter((outcome) => outcome && !plain.isRational(outcome)),
          lie,
        ).toEqual([]);
        for (const { message } of faults) expect(`${wrongAnswers}: ${message}`, lie).toMatch(/^throw: .*The inverter/);
      }
    }
  });
});

test('a time-based party offers only what its inverter finds', () => {
  const onlyX = (ufun) =>
    scanning()({ allowed: [...space].filter(({ c }) => c === invert(ufun).best().c), evaluate: ufun.evaluate });
  const kindsOffered = (ufun) => {
    const { offers } = negotiate(optionsOf(ufun, timeBased({ curve: 'linear' }), tough()));
    return new Set(offers.filter(({ party }) => party === 0).map(({ outcome }) => outcome.c)).size;
  };
  const attached = expDiscounted(withInverter(plain, onlyX), { discount: 0.99 });
  expect([kindsOffered(plain), kindsOffered(attached)]).toEqual([2, 1]);
});

test('a partner is not shown the inverter', () => {
  const watcher = { name: 'watcher', create: vi.fn(tough().create) };
  negotiate(optionsOf(withInverter(plain, scanning()), tough(), watcher, { showUfuns: true }));
  expect(invert(watcher.create.mock.lastCall[0].partnerUfun)).toBe(invert(plain));
});

test('a checkpoint resumes only with the inverter that it was saved with', () => {
  const attach = (name) => withInverter(plain, (ufun) => ({ ...scanning()(ufun), name }));
  const optionsWith = (ufun) => optionsOf(ufun, timeBased({ stochastic: true }));
  const savedWith = (ufun) => {
    const session = createSession(optionsWith(ufun));
    for (let step = 0; step < 5; step++) session.step();
    return session.checkpoint();
  };
  const saved = savedWith(attach('mine'));
  const resumed = resumeSession(saved, optionsWith(attach('mine'))).run();
  expect(resumed.offers).toEqual(negotiate(optionsWith(attach('mine'))).offers);
  expect(() => resumeSession(saved, optionsWith(plain))).toThrow(/inverter of party .* was "mine", and is not set/);
  expect(() => resumeSession(saved, optionsWith(attach('yours')))).toThrow('is "yours" now');
  expect(() => resumeSession(savedWith(plain), optionsWith(attach('mine')))).toThrow('was not set');
});
