import { checkNumber, checkOptions, checkStrayOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { type BestDealOptions, bestDealController } from '@counteroffer/sao';
import { clamp, type Range, SIDES } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import type { Manager } from '../part.ts';
import { checkMargins, type PriceMargins, pricesAround } from '../price-margins.ts';
import { eachSide, hasPartners, isUsual, tradingPrice } from '../sides.ts';

/** The upper end is that of the league's longest worlds. Without it, a world's cost would grow with the square of its days. */
const DEFAULT_HORIZONS: Range = [1, 20];

/** What `movingRangeManager` takes. The weight and the thresholds are those of `bestDealController`. */
export interface MovingRangeOptions
  extends PriceMargins,
    Pick<BestDealOptions, 'priceWeight' | 'utilityThreshold' | 'timeThreshold'> {
  /** How many days it looks beyond tomorrow. Default: a tenth of all days, from 1 to 20. */
  readonly horizon?: number;
}

/**
 * Each morning, asks all partners about the days from tomorrow to its horizon, for up to the greatest unmet need there.
 * It takes up requests that overlap those days. A `bestDealController` for each side negotiates.
 */
export function movingRangeManager(options: MovingRangeOptions = {}): Manager {
  checkStrayOptions('movingRangeManager', arguments, 1);
  const name = 'movingRangeManager';
  checkOptions(name, options, ['horizon', 'below', 'above', 'priceWeight', 'utilityThreshold', 'timeThreshold']);
  const { horizon, priceWeight, utilityThreshold, timeThreshold } = options;
  const margins = checkMargins(name, options);
  const scoring = { priceWeight, utilityThreshold, timeThreshold };
  if (horizon !== undefined) checkNumber(`${name}: horizon`, horizon, POSITIVE_INTEGER);
  for (const [key, value] of Object.entries(scoring)) checkNumber(`${name}: ${key}`, value ?? 0, { min: 0, max: 1 });
  return {
    create({ view, unmet }) {
      const reach = horizon ?? clamp(Math.floor(view.nDays / 10), DEFAULT_HORIZONS);
      const window = (): Range => [view.day + 1, Math.min(view.nDays - 1, view.day + 1 + reach)];
      const needed = eachSide(() => new Array<number>(view.nDays).fill(0));
      // A controller takes all its deals off what is needed, but the unmet need has the signed ones off already.
      const agreed = eachSide(() => new Array<number>(view.nDays).fill(0));
      const controllers = eachSide((side) =>
        bestDealController({ ...scoring, side, needed: needed[side], seed: view.rng.next() }),
      );
      const negotiator = ({ side, space }: Negotiation) => controllers[side].seat({ space });
      return {
        onDayStart() {
          const [from, to] = window();
          for (const side of SIDES.filter((each) => hasPartners(view, each))) {
            needed[side][view.day] = 0;
            let most = 0;
            for (let day = from; day <= to; day++) {
              const units = Math.max(0, Math.round(unmet(side, day)));
              needed[side][day] = agreed[side][day]! + units;
              most = Math.max(most, units);
            }
            const unitPrice = pricesAround(tradingPrice(view, side), margins);
            if (most > 0)
              view.request({ side, agenda: { quantity: [1, most], deliveryDay: [from, to], unitPrice }, negotiator });
          }
        },
        onRequest(negotiation) {
          const { side, product, ranges } = negotiation;
          const [from, to] = window();
          const overlaps = Math.max(from, ranges.deliveryDay[0]) <= Math.min(to, ranges.deliveryDay[1]);
          return overlaps && isUsual(view, side, product) ? negotiator(negotiation) : null;
        },
        onAgreement({ deliveryDay, quantity }, { side }) {
          if (deliveryDay < view.nDays) agreed[side][deliveryDay]! += quantity;
        },
      };
    },
  };
}
