import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { ConcessionRange } from '../concession-range.ts';
import { type Curve, resolveCurve } from '../curves.ts';
import type { OfferObserver, Part, Target } from '../part.ts';

/** The curve of `hybrid` and `hybridTarget`, and how far they mirror the partner. */
export interface HybridOptions {
  /** The part that goes by time. Default: the Bézier curve with control points 1, 0.75 and 0.4. */
  readonly curve?: Curve;
  /** How much of the partner's recent concession is returned at the start; twice that at the end. Default: 0.5. */
  readonly empathy?: number;
}

export const HYBRID_OPTIONS = ['curve', 'empathy'] as const;

/** How many of the partner's latest moves count. Each counts half as much as the one after it. */
const WINDOW = 4;

const bezier = (t: number) => (1 - t) * (1 - t) + 2 * (1 - t) * t * 0.75 + t * t * 0.4;

/** What each offer was worth: all that this target needs of `offerHistory`, at less cost. */
const utilities: Part<OfferObserver & { readonly received: number[]; readonly sent: number[] }> = {
  create({ ufun }) {
    const [received, sent]: [number[], number[]] = [[], []];
    const observe = (offer: Outcome) => received.push(ufun.evaluate(offer));
    const observeOwn = (offer: Outcome) => sent.push(ufun.evaluate(offer));
    return { received, sent, observe, observeOwn };
  },
};

/**
 * A target that mixes a curve, with weight `t²`, and a reply to the partner: the party's own last offer, less part of
 * what the partner's latest moves have gained it. It follows the curve alone until there is a move to reply to.
 */
export function hybridTarget(options: HybridOptions = {}): Target {
  checkStrayOptions('hybridTarget', arguments, 1);
  checkOptions('hybridTarget', options, HYBRID_OPTIONS);
  return mixedTarget('hybridTarget', options);
}

export function mixedTarget(owner: string, options: HybridOptions): Target {
  const level = options.curve == null ? bezier : resolveCurve(`${owner}: curve`, options.curve);
  const empathy = checkNumber(`${owner}: empathy`, options.empathy ?? 0.5, { min: 0 });
  return {
    create(context) {
      const room = new ConcessionRange(context);
      const { received, sent } = context.use(utilities);
      return ({ relativeTime: t }) => {
        const byTime = room.utilityAt(level(t));
        if (received.length < 2 || sent.length === 0) return byTime;
        let gain = 0;
        let total = 0;
        for (let at = received.length - 1, weight = 1; at > 0 && at >= received.length - WINDOW; at--, weight /= 2) {
          gain += weight * (received[at]! - received[at - 1]!);
          total += weight;
        }
        const reply = sent.at(-1)! - (empathy * (1 + t) * gain) / total;
        return Math.max(room.low, Math.min(room.high, t * t * byTime + (1 - t * t) * reply));
      };
    },
  };
}
