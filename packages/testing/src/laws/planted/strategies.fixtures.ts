import { invert } from '@counteroffer/preferences';
import { defineStrategy } from '@counteroffer/sao';

// Three sound strategies as users write them. They are text, so that a bug is an edit, and each has a module of its own.

export const SOURCES = {
  curve: `
    return defineStrategy('curve', ({ ufun, space, party, nSteps, timeLimit }) => {
      const inverter = invert(ufun);
      const best = inverter.max();
      const floor = Math.max(inverter.min(), ufun.reservedValue);
      const target = (state) => {
        const time = state.relativeTime;
        return floor + (best - floor) * (1 - time ** 3);
      };
      const next = (state) => inverter.worstIn([target(state), Infinity]);
      return {
        propose(state) {
          if (floor > best) return 'end';
          return next(state);
        },
        respond(state) {
          if (!ufun.isRational(state.offer, state)) return 'reject';
          const utility = ufun.evaluate(state.offer);
          if (state.step === nSteps - 1) return 'accept';
          return utility >= ufun.evaluate(next(state)) ? 'accept' : 'reject';
        },
      };
    });`,

  mirror: `
    return defineStrategy('mirror', ({ ufun, space, party, nSteps, timeLimit }) => {
      const inverter = invert(ufun);
      const top = inverter.max();
      const floor = Math.max(inverter.min(), ufun.reservedValue);
      const received = [];
      let bestOffer = null;
      let bestUtility = -Infinity;
      function demand(state) {
        const conceded = received.length > 0 ? bestUtility - received[0] : 0;
        const pressure = Math.max(0, state.relativeTime - 0.6) / 0.4;
        return Math.max(floor, top - conceded - pressure * (top - floor));
      }
      return {
        respond(state) {
          const utility = ufun.evaluate(state.offer);
          if (state.proposer !== party) {
            received.push(utility);
            if (utility > bestUtility) [bestOffer, bestUtility] = [state.offer, utility];
          }
          return utility >= demand(state) ? 'accept' : 'reject';
        },
        propose(state) {
          const wanted = demand(state);
          if (bestOffer && bestUtility >= wanted) return bestOffer;
          return inverter.worstIn([wanted, Infinity]);
        },
      };
    });`,

  learner: `
    return defineStrategy('learner', ({ ufun, space, rng, nSteps, timeLimit }) => {
      const inverter = invert(ufun);
      const [low, high] = [inverter.min(), inverter.max()];
      const share = (utility) => (high > low ? (utility - low) / (high - low) : 1);
      const counts = new Map();
      let heard = 0;
      const keys = (outcome) => space.issues.map(({ name }) => name + '=' + outcome[name]);
      const liking = (outcome) => keys(outcome).reduce((sum, key) => sum + (counts.get(key) ?? 0), 0) / (heard || 1);
      const score = (outcome) => share(ufun.evaluate(outcome)) + 2 * liking(outcome);
      const bar = (state) => Math.max(ufun.reservedValue, high - (high - low) * 0.7 * state.relativeTime);
      return {
        onPartnerOffer({ outcome }) {
          heard++;
          for (const key of keys(outcome)) counts.set(key, (counts.get(key) ?? 0) + 1);
        },
        propose(state) {
          const candidates = inverter.someIn([bar(state), Infinity], 5, { rng });
          if (candidates.length === 0) return null;
          candidates.sort((a, b) => score(b) - score(a));
          return candidates[0];
        },
        respond(state) {
          return ufun.evaluate(state.offer) >= bar(state) ? 'accept' : 'reject';
        },
      };
    });`,
};

/** A new copy of a strategy, with each `[text, replacement]` applied. */
export function planted(name, ...edits) {
  const source = edits.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`${name} has no ${from}`);
    return text.replace(from, to);
  }, SOURCES[name]);
  return new Function('defineStrategy', 'invert', `'use strict'; ${source}`)(defineStrategy, invert);
}

/** An edit that puts a declaration at the top of the module. */
export const shared = (declaration) => ['return defineStrategy', `${declaration}; return defineStrategy`];
