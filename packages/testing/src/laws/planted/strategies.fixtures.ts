import { invert } from '@counteroffer/preferences';
import { defineStrategy } from '@counteroffer/sao';

// Sound strategies as users write them. They are text, so that a bug is an edit, and each has a module of its own.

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

  ladder: `
    class Ladder {
      constructor({ ufun }) {
        this.ufun = ufun;
        this.rungs = [];
        for (const outcome of invert(ufun).descending()) {
          if (!ufun.isRational(outcome) || this.rungs.length === 300) break;
          this.rungs.push({ outcome, utility: ufun.evaluate(outcome) });
        }
        this.rungs.sort((a, b) => b.utility - a.utility);
      }
      rung(state) {
        return this.rungs[Math.floor(state.relativeTime ** 2 * (this.rungs.length - 1))];
      }
      propose(state) {
        if (this.rungs.length === 0) return 'end';
        return this.rung(state).outcome;
      }
      respond(state) {
        if (this.rungs.length === 0) return 'end';
        return this.ufun.evaluate(state.offer) >= this.rung(state).utility ? 'accept' : 'reject';
      }
    }
    return defineStrategy('ladder', (context) => new Ladder(context));`,

  band: `
    return defineStrategy('band', ({ ufun, rng, nSteps, timeLimit }) => {
      const inverter = invert(ufun);
      const [min, max] = [inverter.min(), inverter.max()];
      const floor = Math.max(min, ufun.reservedValue);
      let [last, stalls] = [-Infinity, 0];
      const turnsLeft = ({ step, elapsed }) =>
        Number.isFinite(nSteps) ? nSteps - step - 1 : (timeLimit - elapsed) / (elapsed / (step + 1));
      function level(state) {
        const patience = stalls > 5 ? 4 : 2;
        return max - (max - floor) * state.relativeTime ** patience;
      }
      return {
        onPartnerOffer({ outcome }) {
          const utility = ufun.evaluate(outcome);
          stalls = utility > last ? 0 : stalls + 1;
          last = utility;
        },
        propose(state) {
          if (floor > max) return null;
          const range = [level(state), level(state) + 0.1 * (max - min)];
          return inverter.oneIn(range, { rng, fallback: 'higher' });
        },
        respond(state) {
          if (!ufun.isRational(state.offer, state)) return 'reject';
          if (turnsLeft(state) < 1) return 'accept';
          return ufun.evaluate(state.offer) >= level(state) ? 'accept' : 'reject';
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
