import type { Outcome } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { ConcessionRange } from '../concession-range.ts';
import type { Target } from '../part.ts';
import { countAtLeast, distinctUtilities } from '../ranks.ts';

/** How a `titForTatTarget` opens, and how it answers the partner's concessions. */
export interface TitForTatOptions {
  /** Added to the partner's concession from step 3 on; negative to concede less than it. Default: 0. */
  readonly kindness?: number;
  /** Added to it in steps 1 and 2. Default: 'min', the gap from the best outcome to the next. */
  readonly initialConcession?: number | 'min';
  /** Counts an offer below the reserved value as a negative concession, not as none. Default: false. */
  readonly punish?: boolean;
  /** Measures concessions in ranks, so that only the order of outcomes matters. Default: false. */
  readonly rankOnly?: boolean;
}

export const TIT_FOR_TAT_OPTIONS = ['kindness', 'initialConcession', 'punish', 'rankOnly'] as const;

/** A measure of utility that is 0 at the reserved value and 1 at the best outcome. */
type Scale = Pick<ConcessionRange<Outcome>, 'shareOf' | 'utilityAt'>;

/** A target that gives up as large a share of the party's own range as the partner's last offer gives it. */
export function titForTatTarget(options: TitForTatOptions = {}): Target {
  checkStrayOptions('titForTatTarget', arguments, 1);
  checkOptions('titForTatTarget', options, TIT_FOR_TAT_OPTIONS);
  return mirroringTarget('titForTatTarget', options);
}

export function mirroringTarget(owner: string, options: TitForTatOptions): Target {
  const kindness = checkNumber(`${owner}: kindness`, options.kindness ?? 0);
  const punish = checkBoolean(`${owner}: punish`, options.punish ?? false);
  const rankOnly = checkBoolean(`${owner}: rankOnly`, options.rankOnly ?? false);
  const { initialConcession = 'min' } = options;
  if (initialConcession !== 'min' && !Number.isFinite(initialConcession)) {
    throw invalidOption(`${owner}: initialConcession`, '"min" or a number', initialConcession);
  }

  return {
    create(context) {
      const { ufun } = context;
      const room = new ConcessionRange(context);
      const scale = rankOnly ? rankScale(ufun, room) : room;
      const opening = initialConcession === 'min' ? smallestConcession(ufun, room, scale) : initialConcession;
      let received = 0;
      const observe = (offer: Outcome) => {
        received = Math.max(scale.shareOf(ufun.evaluate(offer)), punish ? -Infinity : 0);
      };
      context.use({ create: () => ({ observe }) });
      return ({ step }) => scale.utilityAt(step === 0 ? 1 : 1 - received - (step < 3 ? opening : kindness));
    },
  };
}

function smallestConcession(ufun: Ufun, { inverter, high }: ConcessionRange<Outcome>, scale: Scale): number {
  const runnerUp = inverter.highest(-Infinity, high - inverter.rounding);
  return runnerUp === null ? 0 : 1 - scale.shareOf(ufun.evaluate(runnerUp));
}

/** Different utilities are evenly spaced, and one that is not among them falls halfway between its neighbours. */
function rankScale(ufun: Ufun, { inverter: { rounding }, low }: ConcessionRange<Outcome>): Scale {
  const utilities = distinctUtilities(ufun);
  const rankOf = (utility: number) => {
    const count = countAtLeast(utilities, utility - rounding);
    return count > 0 && utilities[count - 1]! <= utility + rounding ? count - 1 : count - 0.5;
  };
  const lowest = rankOf(low);
  return {
    shareOf: (utility) => (lowest > 0 ? 1 - rankOf(utility) / lowest : 0),
    utilityAt(share) {
      const rank = Math.floor(Math.min(Math.max(1 - share, 0), 1) * lowest + 1e-7);
      return utilities[Math.max(rank, 0)]!;
    },
  };
}
