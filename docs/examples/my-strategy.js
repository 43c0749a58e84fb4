// The manual's `./mine.js`. As a function of options, it can be named as `./mine.js:e=0.5`, and tuned.
import { defineStrategy, inOneMove, invert } from 'counteroffer';

/** Gives up `depth` tenths of its range of utilities by the deadline. A small `e` concedes late. */
export default function mine({ e = 0.2, depth = 5 } = {}) {
  return defineStrategy('mine', ({ ufun }) =>
    inOneMove(({ offer, relativeTime }) => {
      const inverter = invert(ufun);
      const [worst, best] = [inverter.min(), inverter.max()];
      const target = Math.max(ufun.reservedValue, best - (depth / 10) * (best - worst) * relativeTime ** (1 / e));
      if (offer && ufun.evaluate(offer) >= target) return 'accept';
      return inverter.worstIn([target, Infinity]) ?? 'end';
    }),
  );
}
