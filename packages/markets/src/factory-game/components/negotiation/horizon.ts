import { checkBoolean, checkNumber, invalidOption, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import type { Strategy } from '@counteroffer/sao';
import type { Bargainer } from '../../../core/agents/guard.ts';
import { type Range, SIDES, type Side, type Terms } from '../../../core/terms.ts';
import type { Negotiation } from '../../negotiation.ts';
import type { PartCallbacks, PartContext } from '../part.ts';
import { checkMargins, type PriceMargins, pricesAround } from '../price-margins.ts';
import { hasPartners, tradingPrice, unitsPerDay } from '../sides.ts';

/** When a manager asks partners to negotiate, for how much, and at which prices. */
export interface HorizonOptions extends PriceMargins {
  /** How many days it looks beyond tomorrow. Default: 5. */
  readonly horizon?: number;
  /**
   * Makes a day's target the unmet need of all days before it (buying) or from it on (selling), up to a day's work.
   * Default: false, for that day's alone.
   */
  readonly cumulative?: boolean;
  /** Asks again for a day within the horizon whose target has risen by signing. Default: true. */
  readonly afterSigning?: boolean;
  /** How it negotiates. Default: Boulware, giving way on the price and the day before the quantity. */
  readonly strategy?: Strategy<Terms> | Strategy;
}

export const HORIZON_OPTIONS = ['horizon', 'cumulative', 'afterSigning', 'strategy', 'below', 'above'] as const;

type HorizonSettings = Required<Omit<HorizonOptions, 'strategy'>>;

export function horizonSettings(owner: string, options: HorizonOptions): HorizonSettings {
  const { strategy } = options;
  if (strategy !== undefined && typeof strategy?.create !== 'function')
    throw invalidOption(`${owner}: strategy`, 'a strategy, such as tough() with its parentheses', strategy);
  return {
    ...checkMargins(owner, options),
    horizon: checkNumber(`${owner}: horizon`, options.horizon ?? 5, POSITIVE_INTEGER),
    cumulative: checkBoolean(`${owner}: cumulative`, options.cumulative ?? false),
    afterSigning: checkBoolean(`${owner}: afterSigning`, options.afterSigning ?? true),
  };
}

/** The whole units to negotiate for on a day. */
export function targetOf({ view, unmet }: PartContext, cumulative: boolean, side: Side, day: number): number {
  if (!cumulative) return Math.round(unmet(side, day));
  const units = side === 'buy' ? unmet(side, view.day, day - 1) : unmet(side, day, view.nDays - 1);
  return Math.min(Math.round(units), unitsPerDay(view, side));
}

/** Asks all partners to negotiate for each day as it comes within the horizon. `day` is the one whose target it is. */
export function askWithinHorizon(
  context: PartContext,
  settings: HorizonSettings,
  negotiator: (negotiation: Negotiation, day: number, target: number) => Bargainer,
): PartCallbacks {
  const { view } = context;
  const { horizon, cumulative } = settings;
  const sides = SIDES.filter((side) => hasPartners(view, side));
  const lastDay = view.nDays - 1;

  function targets(from: number, to: number): Target[] {
    const found: Target[] = [];
    for (let day = from; day <= Math.min(to, lastDay); day++) {
      for (const side of sides) found.push({ side, day, units: targetOf(context, cumulative, side, day) });
    }
    return found;
  }

  function ask({ side, day, units }: Target): void {
    const deliveryDay: Range = side === 'buy' ? [view.day + 1, day - 1] : [day, Math.min(day + horizon, lastDay)];
    if (units < 1 || deliveryDay[0] > deliveryDay[1]) return;
    const quantity: Range = [1, Math.min(units, unitsPerDay(view, side) * (day - view.day))];
    const unitPrice = pricesAround(tradingPrice(view, side), settings);
    view.request({
      side,
      agenda: { quantity, deliveryDay, unitPrice },
      negotiator: (negotiation) => negotiator(negotiation, day, units),
    });
  }

  /** Those that it has asked about on earlier days, as they were this morning. */
  let earlier: Target[] = [];
  return {
    onDayStart() {
      if (settings.afterSigning && view.day > 0) earlier = targets(view.day + 1, view.day + horizon);
    },
    onSigned() {
      for (const target of earlier) {
        const units = targetOf(context, cumulative, target.side, target.day);
        if (units > target.units) ask({ ...target, units });
      }
    },
    onDayEnd() {
      const furthest = view.day + horizon + 1;
      for (const target of targets(view.day === 0 ? 1 : furthest, furthest)) ask(target);
    },
  };
}

interface Target {
  readonly side: Side;
  readonly day: number;
  readonly units: number;
}
