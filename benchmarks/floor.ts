import type { Outcome, Ufun } from 'counteroffer';
import type { Tables } from './problems.ts';

/** The utilities by index, the indices from the worst outcome up, and the utilities in that order. */
export function sideOf(ufun: Ufun<Outcome>) {
  const utilities = Float64Array.from(ufun.space, (outcome) => ufun.evaluate(outcome));
  const order = Uint32Array.from(utilities.keys()).sort((a, b) => utilities[a]! - utilities[b]!);
  return { utilities, order, sorted: utilities.toSorted() };
}

/**
 * Boulware against Boulware as one hand-inlined loop over indices, with no checks, states or outcome records. The
 * session that it returns gives its number of offers.
 */
export function inlinedSession(ufuns: readonly Ufun<Outcome>[], nSteps: number): () => number {
  const sides = ufuns.map(sideOf);
  const trace = new Uint32Array(2 * nSteps);
  return () => {
    let offers = 0;
    for (let step = 0; step < nSteps; step++) {
      const t = (step + 1) / (nSteps + 1);
      for (const { utilities, order, sorted } of sides) {
        let high = sorted.length - 1;
        const target = sorted[0]! + (sorted[high]! - sorted[0]!) * (1 - t * t * t * t) - 1e-4;
        if (offers > 0 && utilities[trace[offers - 1]!]! >= target) return offers;
        for (let low = 0; low < high; ) {
          const middle = (low + high) >>> 1;
          if (sorted[middle]! < target) low = middle + 1;
          else high = middle;
        }
        trace[offers++] = order[high]!;
      }
    }
    return offers;
  };
}

/** What any presort must do: work out every utility once, and write four bytes for it to fresh memory. */
export function everyUtility(tables: Tables): Float32Array {
  const sums = new Float32Array(tables.reduce((count, scores) => count * scores.length, 1));
  let filled = 1;
  for (const scores of tables.map((scores) => Float64Array.from(scores))) {
    for (let from = filled - 1; from >= 0; from--) {
      const partial = sums[from]!;
      for (let at = 0; at < scores.length; at++) sums[from * scores.length + at] = partial + scores[at]!;
    }
    filled *= scores.length;
  }
  return sums;
}
