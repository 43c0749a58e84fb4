import { randomInt } from 'node:crypto';
import { variant } from '../deal.fixtures.ts';

const acceptingWhen = (condition) => () =>
  variant((context, lawful) => ({
    respond: (state) => (condition(context, state) ? 'accept' : lawful.respond(state)),
  }));

const proposing = (propose) => () =>
  variant((context, lawful) => ({ propose: (state) => propose(context, state, lawful.propose(state)) }));

const throwingWhen = (condition) =>
  proposing((context, state, offer) => {
    if (condition(context, state)) throw new RangeError('Out of my depth');
    return offer;
  });

/** Stands firm while `isFirm`, which is how the leaks and the dice below show in the moves. */
const firmWhen = (isFirm, hooks = () => ({})) =>
  variant((context, lawful) => ({
    ...hooks(context),
    propose: (state) =>
      isFirm(context, state) ? lawful.propose({ ...state, relativeTime: 0 }) : lawful.propose(state),
  }));

const LEAK = ['isolated', 'repeatable'];

/** `[what it does wrong, the laws that may be reported, a function that makes it afresh]` */
export const FAULTY = [
  ['throws late in a long session', ['noExceptions'], throwingWhen((_, state) => state.step > 200)],
  ['throws on one outcome', ['noExceptions'], throwingWhen(({ space }) => space.cardinality === 1n)],
  ['throws on one step', ['noExceptions'], throwingWhen(({ nSteps }) => nSteps === 1)],
  [
    'throws on ties',
    ['noExceptions'],
    throwingWhen(({ space, inverter }) => space.cardinality > 1 && inverter.min() === inverter.max()),
  ],
  [
    'throws on many outcomes',
    ['noExceptions'],
    throwingWhen(({ space }) => space.cardinality > 100 && space.cardinality < Infinity),
  ],
  [
    'throws on a discount and one step',
    ['noExceptions'],
    throwingWhen(({ ufun, nSteps }) => ufun.discounts.length > 0 && nSteps === 1),
  ],
  [
    'throws when its own offer comes back',
    ['noExceptions'],
    acceptingWhen((_, state) => state.alreadyAccepted && state.missing.field),
  ],
  ['lists a continuous space', ['noExceptions'], proposing(({ space }, _, offer) => [...space] && offer)],
  ['counts on nSteps', ['noExceptions'], proposing(({ nSteps }, _, offer) => new Array(nSteps) && offer)],
  [
    'counts on a reserved value',
    ['noExceptions'],
    proposing(({ ufun, inverter }, _, offer) =>
      offer === 'end'
        ? offer
        : inverter.worstIn([ufun.reservedValue + (inverter.max() - ufun.reservedValue) / 2, Infinity]),
    ),
  ],
  [
    'throws in being set up',
    ['noExceptions'],
    () => variant(({ inverter }) => inverter.worstIn([0, Infinity]).a && {}),
  ],
  ['throws on hearing of no deal', ['noExceptions'], () => variant(() => ({ onEnd: ({ agreement }) => agreement.a }))],

  ['offers half an outcome', ['validMoves'], proposing((_, __, offer) => (offer === 'end' ? offer : { a: offer.a }))],
  ['forgets to return', ['validMoves'], proposing((_, __, offer) => (offer === 'end' ? undefined : offer))],
  ['responds with a boolean', ['validMoves'], () => variant(() => ({ respond: () => false }))],
  ['has no propose', ['validMoves'], () => variant(() => ({ propose: undefined }))],

  ['offers its best when nothing is rational', ['rationalOffers'], proposing(({ inverter }) => inverter.best())],
  [
    'offers its worst in the last step',
    ['rationalOffers'],
    proposing(({ inverter, nSteps }, { step }, offer) => (step === nSteps - 1 ? inverter.worst() : offer)),
  ],
  [
    'offers a hair below its reserved value',
    ['rationalOffers'],
    proposing(({ ufun, inverter }) => inverter.worstIn([ufun.reservedValue - 1e-4, Infinity])),
  ],

  ['accepts anything at the deadline', ['rationalAcceptances'], acceptingWhen((_, state) => state.relativeTime > 0.98)],
  [
    'accepts a hair below its reserved value',
    ['rationalAcceptances'],
    acceptingWhen(({ ufun }, { offer }) => ufun.evaluate(offer) >= ufun.reservedValue - 1e-4),
  ],
  [
    'takes a share of its reserved value for a bar',
    ['rationalAcceptances'],
    acceptingWhen(({ ufun }, { offer }) => ufun.evaluate(offer) >= ufun.reservedValue * 1.1),
  ],
  [
    'discounts only the reserved value',
    ['rationalAcceptances'],
    acceptingWhen(({ ufun }, state) => ufun.evaluate(state.offer) >= ufun.evaluate(null, state)),
  ],
  [
    'discounts only the offer',
    ['rationalAcceptances'],
    acceptingWhen(({ ufun }, state) => ufun.evaluate(state.offer, state) >= ufun.reservedValue),
  ],

  ['uses Math.random', ['repeatable'], () => firmWhen(() => Math.random() < 0.5)],
  ['uses Math.random once in a million', ['repeatable'], () => firmWhen(() => Math.random() < 1e-6)],
  [
    'uses Math.random under another name',
    ['repeatable'],
    () => ((random) => firmWhen(() => random() < 0.5))(Math.random),
  ],
  ['uses crypto', ['repeatable'], () => firmWhen(() => randomInt(2) === 0)],
  ['reads the clock', LEAK, () => firmWhen(() => Date.now() % 2 === 0)],

  ['counts turns across sessions', LEAK, (turns = 0) => firmWhen(() => turns++ < 30)],
  [
    'counts sessions',
    LEAK,
    (sessions = 0) =>
      firmWhen(
        () => sessions > 300,
        () => void sessions++,
      ),
  ],
  [
    'resets a shared counter for each session',
    ['isolated'],
    (turns = 0) =>
      firmWhen(
        () => turns++ < 2,
        () => {
          turns = 0;
        },
      ),
  ],
  [
    'resets a shared counter at the end',
    ['isolated'],
    (turns = 0) =>
      firmWhen(
        () => turns++ < 2,
        () => ({ onEnd: () => (turns = 0) }),
      ),
  ],
  [
    'bears a grudge from its last session',
    LEAK,
    (grudge = false) =>
      firmWhen(
        () => grudge,
        () => ({ onEnd: ({ agreement }) => (grudge = !agreement) }),
      ),
  ],
  [
    'remembers each ufun',
    ['isolated'],
    (met = new WeakSet()) =>
      firmWhen(
        ({ ufun }) => met.has(ufun),
        ({ ufun }) => ({ onEnd: () => met.add(ufun) }),
      ),
  ],
  [
    'keeps the offers of every session',
    [...LEAK, 'noExceptions'],
    (seen = []) =>
      variant(({ ufun }, lawful) => ({
        respond: (state) =>
          seen.push(state.offer) > 9 && ufun.evaluate(seen[0]) > 2 ? 'reject' : lawful.respond(state),
      })),
  ],
  [
    'holds out for the best offer of any session',
    LEAK,
    (best = -Infinity) =>
      variant(({ ufun }, lawful) => ({
        respond(state) {
          best = Math.max(best, ufun.evaluate(state.offer));
          return ufun.evaluate(state.offer) < best ? 'reject' : lawful.respond(state);
        },
      })),
  ],
  [
    'keeps its first best outcome',
    ['isolated'],
    (best = undefined) =>
      proposing(({ inverter }, _, offer) => {
        best ??= inverter.best();
        return offer === 'end' ? offer : best;
      })(),
  ],
];
