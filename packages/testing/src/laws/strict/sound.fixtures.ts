import { variant } from '../../deal.fixtures.ts';

/** A strategy with a falling target. `change` may replace its time, its curve, its pick and its bar. */
const conceding = (change) =>
  variant((context) => {
    const { ufun, inverter } = context;
    const [floor, max] = [Math.max(inverter.min(), ufun.reservedValue), inverter.max()];
    const parts = {
      time: (state) => state.relativeTime,
      curve: (time) => time ** 2,
      pick: (target) => inverter.worstIn([target, Infinity]),
      accepts: (state, target) => ufun.evaluate(state.offer) >= target,
      quits: () => false,
      ...change({ ...context, floor, max }),
    };
    const target = (state) => Math.max(floor, max - (max - floor) * parts.curve(parts.time(state)));
    return {
      propose: (state) => (floor > max || parts.quits(state) ? 'end' : parts.pick(target(state), state)),
      respond: (state) =>
        ufun.isRational(state.offer, state) && parts.accepts(state, target(state)) ? 'accept' : 'reject',
    };
  });

const orWhen = (ufun, isDue) => (state, target) => isDue(state) || ufun.evaluate(state.offer) >= target;

/** `[what it does, the strategy]`. Each comes near to a strict law, and keeps it. */
export const SOUND = [
  ['concedes steadily, with no allowance for rounding', variant()],
  ['never concedes', conceding(() => ({ curve: () => 0 }))],
  ['concedes very early', conceding(() => ({ curve: (time) => time ** 0.125 }))],
  ['concedes in jumps', conceding(() => ({ curve: (time) => Math.floor(4 * time) / 4 }))],
  ['offers a fair share at once', conceding(() => ({ curve: () => 0.5 }))],
  ['concedes and hardens by turns', conceding(() => ({ curve: (time) => Math.sin(40 * time) ** 2 * time }))],
  [
    'draws any outcome above its target',
    conceding(({ inverter, rng }) => ({ pick: (low) => inverter.oneIn([low, Infinity], { rng }) })),
  ],
  [
    'lets the inverter choose without a stream',
    conceding(({ inverter }) => ({ pick: (low) => inverter.oneIn([low, Infinity]) })),
  ],
  [
    'draws any rational outcome',
    conceding(({ inverter, rng }) => ({ curve: () => 1, pick: (low) => inverter.oneIn([low, Infinity], { rng }) })),
  ],
  [
    'draws its curve for each session',
    conceding(({ rng }) => ((power) => ({ curve: (time) => time ** power }))(rng.pick([0.3, 1, 8]))),
  ],
  [
    'has a fixed tolerance',
    conceding(({ ufun, inverter, floor }) => ({
      pick: (low) => inverter.worstIn([Math.max(floor, low - 1e-3), Infinity]),
      accepts: ({ offer }, target) => ufun.evaluate(offer) >= target - 1e-3,
    })),
  ],
  [
    'counts steps and seconds in its own way',
    conceding(({ nSteps, timeLimit }) => ({
      time: ({ step, elapsed }) => (nSteps < Infinity ? step / Math.max(nSteps - 1, 1) : elapsed / timeLimit),
    })),
  ],
  [
    'holds out, and gives in at an end that it knows or guesses',
    conceding(({ ufun, nSteps }) => ({
      curve: () => 0,
      accepts: orWhen(ufun, (state) => (nSteps < Infinity ? state.step >= nSteps - 2 : state.relativeTime > 0.9)),
    })),
  ],
  [
    'gives in when it has the last word',
    conceding(({ ufun, nSteps, party }) => ({
      accepts: orWhen(ufun, ({ step }) => party === 1 && step === nSteps - 1),
    })),
  ],
  ['walks away in its last step', conceding(({ nSteps }) => ({ quits: ({ step }) => step === nSteps - 1 }))],
  [
    'walks away when waiting costs more than it can gain',
    conceding(({ ufun, inverter }) => ({
      quits: ({ step, relativeTime, elapsed }) =>
        ufun.discounts.length > 0 &&
        ufun.evaluate(inverter.best(), { step: step + 1, relativeTime, elapsed }) <
          ufun.evaluate(null, { step, relativeTime, elapsed }),
    })),
  ],
  [
    'weighs an offer now against its own a step later',
    conceding(({ ufun, inverter }) => ({
      accepts: (state, target) =>
        ufun.evaluate(state.offer, state) >=
        ufun.evaluate(inverter.worstIn([target, Infinity]), { ...state, step: state.step + 1 }),
    })),
  ],
  ['reads the clock to no effect', conceding(() => ({ quits: () => Date.now() + performance.now() < 0 }))],
  ['takes whatever is rational', conceding(() => ({ accepts: () => true }))],
  [
    'waits once before each offer',
    variant((_, lawful) => {
      let hasWaited = false;
      return {
        propose(state) {
          hasWaited = !hasWaited;
          return hasWaited ? 'wait' : lawful.propose(state);
        },
      };
    }),
  ],
  [
    'lets its own offer stand',
    variant((_, lawful) => ({ respond: (state) => (state.alreadyAccepted ? 'noResponse' : lawful.respond(state)) })),
  ],
  [
    'goes down its outcomes, one a turn',
    variant(({ ufun, inverter }) => {
      const walk = inverter.descending([ufun.reservedValue, Infinity]);
      let next = walk.next().value ?? null;
      return {
        propose: () => {
          const offer = next;
          next = walk.next().value ?? next;
          return offer;
        },
        respond: ({ offer }) => (next && ufun.compare(offer, next) >= 0 ? 'accept' : 'reject'),
      };
    }),
  ],
];
