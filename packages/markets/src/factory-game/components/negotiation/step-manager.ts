import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { type Controller, targetQuantityController } from '@counteroffer/sao';
import type { Bargainer } from '../../../core/agents/guard.ts';
import type { Terms } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import type { Manager } from '../part.ts';
import { eachSide, isUsual } from '../sides.ts';
import { askWithinHorizon, HORIZON_OPTIONS, type HorizonOptions, horizonSettings, targetOf } from './horizon.ts';
import { tradeStrategies } from './trade-strategy.ts';

/**
 * Gives each day's target on each side to a `targetQuantityController`, which never agrees to more. A partner's request
 * goes to the day in its range with the greatest target, and is refused if none has one.
 */
export function stepManager(options: HorizonOptions = {}): Manager {
  checkStrayOptions('stepManager', arguments, 1);
  checkOptions('stepManager', options, HORIZON_OPTIONS);
  const settings = horizonSettings('stepManager', options);
  const strategies = eachSide((side) => options.strategy ?? tradeStrategies[side]);
  return {
    create(context) {
      const { view } = context;
      const controllers = eachSide(() => new Map<number, Controller<Terms>>());

      function seat({ side, space }: Negotiation, day: number, quantity: number): Bargainer {
        const busy = controllers[side];
        if (!busy.has(day))
          busy.set(
            day,
            targetQuantityController({ side, quantity, strategy: strategies[side], onDone: () => busy.delete(day) }),
          );
        return busy.get(day)!.seat({ space });
      }

      return {
        ...askWithinHorizon(context, settings, seat),
        onRequest(negotiation) {
          const { side, product, ranges } = negotiation;
          if (!isUsual(view, side, product)) return null;
          const [from, to] = ranges.deliveryDay;
          let best = { day: 0, units: 0 };
          for (let day = Math.max(from, view.day); day <= Math.min(to, view.nDays - 1); day++) {
            const units = targetOf(context, settings.cumulative, side, day);
            if (units > best.units) best = { day, units };
          }
          return best.units > 0 ? seat(negotiation, best.day, best.units) : null;
        },
      };
    },
  };
}
