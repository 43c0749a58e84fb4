import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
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

/** What the latest offers were worth: all that this target needs of `offerHistory`, at less cost. */
class LatestOffers implements OfferObserver {
  lastSent = Number.NaN;
  nReceived = 0;
  readonly #ufun: Ufun;
  #lastReceived = Number.NaN;
  /** What each of the partner's latest moves has gained this party, the newest first. */
  readonly #gains = new Array<number>(WINDOW).fill(Number.NaN);

  constructor(ufun: Ufun) {
    this.#ufun = ufun;
  }

  observe(offer: Outcome): void {
    const utility = this.#ufun.evaluate(offer);
    for (let at = WINDOW - 1; at > 0; at--) this.#gains[at] = this.#gains[at - 1]!;
    this.#gains[0] = utility - this.#lastReceived;
    this.#lastReceived = utility;
    this.nReceived++;
  }

  observeOwn(offer: Outcome): void {
    this.lastSent = this.#ufun.evaluate(offer);
  }

  /** The last offer sent, less that share of the partner's mean concession. */
  reply(share: number): number {
    let gain = 0;
    let total = 0;
    for (let at = 0, weight = 1; at < WINDOW && at < this.nReceived - 1; at++, weight /= 2) {
      gain += weight * this.#gains[at]!;
      total += weight;
    }
    return this.lastSent - (share * gain) / total;
  }
}

const latestOffers: Part<LatestOffers> = { create: ({ ufun }) => new LatestOffers(ufun) };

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
      const latest = context.use(latestOffers);
      return ({ relativeTime: t }) => {
        const byTime = room.utilityAt(level(t));
        if (latest.nReceived < 2 || Number.isNaN(latest.lastSent)) return byTime;
        const reply = latest.reply(empathy * (1 + t));
        return Math.max(room.low, Math.min(room.high, t * t * byTime + (1 - t * t) * reply));
      };
    },
  };
}
