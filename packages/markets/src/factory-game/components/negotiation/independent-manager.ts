import { checkFunction, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import { aspiration } from '@counteroffer/sao';
import type { Bargainer } from '../../../core/agents/guard.ts';
import { blankUfun } from '../../../core/negotiation/negotiations.ts';
import type { Terms } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import type { FactoryView } from '../../view.ts';
import type { Manager } from '../part.ts';
import { isUsual } from '../sides.ts';
import { askWithinHorizon, HORIZON_OPTIONS, type HorizonOptions, horizonSettings } from './horizon.ts';
import { tradeStrategies } from './trade-strategy.ts';
import { tradeUfun } from './trade-ufun.ts';

/** What `independentManager` takes. */
export interface IndependentManagerOptions extends HorizonOptions {
  /** A ufun over `negotiation.space`. With one, the default strategy is `aspiration()`. Default: that of `targetQuantityController`. */
  readonly ufun?: (negotiation: Negotiation, view: FactoryView) => Ufun<Terms>;
}

/** Takes up every request, and leaves each negotiation to a negotiator that knows nothing of the others. */
export function independentManager(options: IndependentManagerOptions = {}): Manager {
  checkStrayOptions('independentManager', arguments, 1);
  const name = 'independentManager';
  checkOptions(name, options, [...HORIZON_OPTIONS, 'ufun']);
  const settings = horizonSettings(name, options);
  const ufunOf = checkFunction(`${name}: ufun`, options.ufun ?? tradeUfun);
  const strategy = options.strategy ?? (options.ufun && aspiration());
  return {
    create(context) {
      const { view } = context;
      const bargainer = (negotiation: Negotiation): Bargainer =>
        strategy === undefined
          ? { strategy: tradeStrategies[negotiation.side], ufun: blankUfun(negotiation.space) }
          : { strategy, ufun: ufunOf(negotiation, view) };
      return {
        ...askWithinHorizon(context, settings, bargainer),
        onRequest: (negotiation) =>
          isUsual(view, negotiation.side, negotiation.product) ? bargainer(negotiation) : null,
      };
    },
  };
}
