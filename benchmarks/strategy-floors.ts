// Strategies against themselves as hand-inlined loops over indices, with no checks, states or outcome records. Each
// session gives its number of offers.
import { negotiate, niceTitForTat, type Outcome, type Ufun } from 'counteroffer';
import { sideOf } from './floor.ts';

export type Floor = (ufuns: readonly Ufun<Outcome>[], nSteps: number) => () => number;

export const microFloor: Floor = (ufuns, nSteps) => {
  const sides = ufuns
    .map(sideOf)
    .map((side) => ({ ...side, seen: new Uint8Array(side.order.length), nSeen: 0, nSent: 0 }));
  const trace = new Uint32Array(2 * nSteps);
  return () => {
    for (const side of sides) {
      side.seen.fill(0);
      side.nSeen = side.nSent = 0;
    }
    for (let offers = 0; offers < trace.length; offers++) {
      const side = sides[offers & 1]!;
      const offer = offers > 0 ? trace[offers - 1]! : -1;
      if (offer >= 0 && side.seen[offer]!++ === 0) side.nSeen++;
      const concedes = side.nSent <= side.nSeen;
      const worst = side.order.length - (concedes ? ++side.nSent : side.nSent);
      if (offer >= 0 && side.utilities[offer]! >= side.sorted[worst]!) return offers;
      trace[offers] = side.order[concedes ? worst : worst + Math.floor(Math.random() * side.nSent)]!;
    }
    return trace.length;
  };
};

export const hybridFloor: Floor = (ufuns, nSteps) => {
  const sides = ufuns.map(sideOf);
  const trace = new Uint32Array(2 * nSteps);
  return () => {
    for (let offers = 0; offers < trace.length; offers++) {
      const { utilities, order, sorted } = sides[offers & 1]!;
      const t = ((offers >> 1) + 1) / (nSteps + 1);
      let target = sorted[0]! + (sorted[sorted.length - 1]! - sorted[0]!) * ((1 - t) * (1 + 0.5 * t) + 0.4 * t * t);
      let gain = 0;
      let total = 0;
      for (let at = offers - 1, weight = 1; at >= 2 && at >= offers - 7; at -= 2, weight /= 2) {
        gain += weight * (utilities[trace[at]!]! - utilities[trace[at - 2]!]!);
        total += weight;
      }
      if (total > 0) {
        target = t * t * target + (1 - t * t) * (utilities[trace[offers - 2]!]! - (0.5 * (1 + t) * gain) / total);
      }
      const rank = firstFrom(sorted, target - 1e-9);
      if (offers > 0 && utilities[trace[offers - 1]!]! >= sorted[rank]!) return offers;
      trace[offers] = order[rank]!;
    }
    return trace.length;
  };
};

/** The losses that the Bayesian model weighs for a value. */
const HYPOTHESES = 8;

/**
 * Less than the strategy must do, as it is told the offers and draws no frontier: one search for each offer, and for
 * each new one a likelihood of each hypothesis on each issue.
 */
export const niceTitForTatFloor: Floor = (ufuns, nSteps) => {
  const { space } = ufuns[0]!;
  const sides = ufuns.map(sideOf).map((side) => ({ ...side, seen: new Uint8Array(side.order.length) }));
  const { offers } = negotiate({ nSteps, parties: ufuns.map((ufun) => ({ ufun, strategy: niceTitForTat() })) });
  const trace = Uint32Array.from(offers, ({ outcome }) => Number(space.indexOf(outcome)));
  const beliefs = new Float64Array(space.issues.length * HYPOTHESES);
  return () => {
    for (const { seen } of sides) seen.fill(0);
    beliefs.fill(1);
    for (let at = 0; at < trace.length; at++) {
      const { utilities, order, sorted, seen } = sides[at & 1]!;
      const utility = utilities[trace[at]!]!;
      trace[at] = order[firstFrom(sorted, utility)]!;
      if (seen[trace[at]!]!++ > 0) continue;
      for (let held = 0; held < beliefs.length; held++)
        beliefs[held]! *= Math.exp(-((held / beliefs.length - utility) ** 2));
    }
    return trace.length;
  };
};

/** The first place with at least that utility, or the last. */
function firstFrom(sorted: Float64Array, utility: number): number {
  let high = sorted.length - 1;
  for (let low = 0; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < utility) low = middle + 1;
    else high = middle;
  }
  return high;
}
