import { checkBoolean, checkChoice, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { acceptLast } from '../components/accept-last.ts';
import { acceptCombi } from '../components/acceptance.ts';
import { composeStrategy } from '../components/compose.ts';
import { anyOf } from '../components/conditions.ts';
import { offerHistory } from '../components/history.ts';
import { bayesianModel } from '../components/models/bayesian.ts';
import { frequencyModel } from '../components/models/frequency.ts';
import type { OpponentModel } from '../components/models/model.ts';
import { zeroSumModel } from '../components/models/zero-sum.ts';
import { offerAbove } from '../components/offering.ts';
import type { OfferSelector } from '../components/part.ts';
import { pickForPartner } from '../components/selectors/by-model.ts';
import { type NashTargetOptions, reciprocatingTarget } from '../components/targets/nash.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { nameOf } from './name.ts';

/** The opponent model of `niceTitForTat`, and how readily it concedes. */
export interface NiceTitForTatOptions extends NashTargetOptions {
  /** What reports, tournaments and `showNames` call it. Default: the strategy's own name. */
  readonly name?: string;
  /** How it learns the partner's preferences: a model, or the name of a built-in one. Default: 'bayesian'. */
  readonly model?: OpponentModel | 'bayesian' | 'frequency' | 'zeroSum';
  /** Accepts any rational offer when a counter-offer would come too late, by `acceptLast`. Default: false. */
  readonly acceptLast?: boolean;
}

/**
 * Nice tit-for-tat (after Baarslag, Hindriks and Jonker). It comes as far toward the estimated Nash point as its
 * partner has, offers what seems best for the partner at that level, and accepts by `acceptCombi`.
 */
export function niceTitForTat(options: NiceTitForTatOptions = {}): Strategy {
  checkStrayOptions('niceTitForTat', arguments, 1);
  checkOptions('niceTitForTat', options, ['model', 'kindness', 'endgame', 'acceptLast', 'name']);
  const model = resolveModel(options.model ?? 'bayesian');
  const target = reciprocatingTarget('niceTitForTat', model, options);
  const acceptsLast = checkBoolean('niceTitForTat: acceptLast', options.acceptLast ?? false);
  return composeStrategy(nameOf('niceTitForTat', options), {
    offering: offerAbove(target, orBestReceived(pickForPartner(model))),
    acceptance: acceptsLast ? anyOf(acceptLast(), acceptCombi()) : acceptCombi(),
  });
}

function resolveModel(model: NonNullable<NiceTitForTatOptions['model']>): OpponentModel {
  if (typeof model !== 'string') return model;
  const factories = { bayesian: bayesianModel, frequency: frequencyModel, zeroSum: zeroSumModel };
  return factories[checkChoice('niceTitForTat: model', model, ['bayesian', 'frequency', 'zeroSum'])]();
}

/** The partner is known to want its own earlier offer, so that goes back to it once it is as good as the pick. */
function orBestReceived(selector: OfferSelector): OfferSelector {
  return {
    create({ ufun, use }) {
      const pick = use(selector);
      const history = use(offerHistory);
      return (threshold, state) => {
        const picked = pick(threshold, state);
        const best = history.bestReceived;
        return best && picked && best.utility >= ufun.evaluate(picked) ? best.outcome : picked;
      };
    },
  };
}
