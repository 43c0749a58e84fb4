import { checkNumber, checkOptions, checkStrayOptions, PROBABILITY } from '@counteroffer/core/internal';
import { ConcessionRange } from '../concession-range.ts';
import { offerHistory } from '../history.ts';
import { type EstimatedFrontier, frontierOf } from '../models/frontier.ts';
import type { OpponentModel } from '../models/model.ts';
import { checkPart, type Target } from '../part.ts';
import type { Staircase } from '../search/staircase.ts';

/** How readily `nashTarget` moves toward the estimated Nash point. */
export interface NashTargetOptions {
  /** The share of the way to the Nash point that is conceded unasked. Default: 0.1. */
  readonly kindness?: number;
  /** The relative time from which the rest is conceded too, over half of the time that is left. Default: 0.9. */
  readonly endgame?: number;
}

/**
 * A target that moves from the best utility toward the estimated Nash point, by the share of the way there that the
 * partner has come from its first offer to its best. A discount hurries it, by the share of its range that it has cost.
 */
export function nashTarget(model: OpponentModel, options: NashTargetOptions = {}): Target {
  checkStrayOptions('nashTarget', arguments, 2);
  checkOptions('nashTarget', options, ['kindness', 'endgame']);
  return reciprocatingTarget('nashTarget', model, options);
}

export function reciprocatingTarget(owner: string, model: OpponentModel, options: NashTargetOptions): Target {
  const frontierPart = frontierOf(checkPart(`${owner}: model`, model, 'bayesianModel()'));
  const kindness = checkNumber(`${owner}: kindness`, options.kindness ?? 0.1, PROBABILITY);
  const endgame = checkNumber(`${owner}: endgame`, options.endgame ?? 0.9, PROBABILITY);
  return {
    create(context) {
      const { ufun, use } = context;
      const room = new ConcessionRange(context);
      const { high, low } = room;
      const best = room.inverter.best();
      const history = use(offerHistory);
      const frontier = use(frontierPart);
      let judged: Staircase | undefined;
      let nash = high;
      return (state) => {
        if (history.bestReceived === undefined) return high;
        if (frontier.steps() !== judged) [judged, nash] = [frontier.steps(), nashUtility(frontier, low) ?? high];
        const first = history.received[0]!.utility;
        const repaid = nash > first ? (history.bestReceived.utility - first) / (nash - first) : 1;
        const lateness = endgame < 1 ? (2 * (state.relativeTime - endgame)) / (1 - endgame) : 0;
        const wasted = high > low ? (high - ufun.evaluate(best, state)) / (high - low) : 0;
        const unasked = Math.min(1, Math.max(kindness, lateness, wasted));
        return nash + (high - nash) * (1 - Math.min(repaid, 1)) * (1 - unasked);
      };
    },
  };
}

/** Own utility where the product of both gains is greatest; the partner's reserved value is taken to be 0. */
function nashUtility(frontier: EstimatedFrontier, low: number): number | undefined {
  const steps = frontier.steps();
  let [greatest, utility] = [0, undefined as number | undefined];
  for (let step = 0, count = steps.countFrom(low); step < count; step++) {
    const product = (steps.utilities[step]! - low) * frontier.partnerUtilityAt(step);
    if (product > greatest) [greatest, utility] = [product, steps.utilities[step]];
  }
  return utility;
}
