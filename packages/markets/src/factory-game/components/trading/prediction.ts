import { checkBoolean, checkNumber, checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import type { Side } from '../../../core/terms.ts';
import type { Contract } from '../../events.ts';
import { DayTotals } from '../day-totals.ts';
import type { Prediction } from '../part.ts';
import { eachSide, hasPartners, isUnasked, productOf, sideOf, tradingPrice, unitsPerDay } from '../sides.ts';

/** The trade that a prediction starts from. */
export interface PredictionOptions {
  /** The units bought each day, or a list of them by day. Default: what all lines use. */
  readonly inputs?: number | readonly number[];
  /** As `inputs`, for the units sold. Default: what all lines make. */
  readonly outputs?: number | readonly number[];
  /** At the end of a day, adds the contracts that were signed and that it did not ask for. Default: true; market-aware, false. */
  readonly addUnasked?: boolean;
}

/** Expects given quantities at catalog prices. */
export function fixedPrediction(options: PredictionOptions = {}): Prediction {
  checkStrayOptions('fixedPrediction', arguments, 1);
  return given('fixedPrediction', options, true);
}

/**
 * Expects trading prices. Today's quantity of a product that is traded with the outside is the factory's equal share of
 * that trade, if that is published, and all others are as in `fixedPrediction`.
 */
export function marketPrediction(options: PredictionOptions = {}): Prediction {
  checkStrayOptions('marketPrediction', arguments, 1);
  const fallback = given('marketPrediction', options, false);
  return {
    create({ view, use }) {
      const fixed = use(fallback);
      const nSharing = view.competitors.length + 1;
      function total(side: Side, from: number, to: number): number {
        const { day } = view;
        const units = fixed.total!(side, from, to);
        if (hasPartners(view, side) || day < from || day > to) return units;
        const outside = view.exogenousTotal(productOf(view, side));
        return outside === null ? units : units - fixed.units(side, day) + Math.floor(outside.quantity / nSharing);
      }
      return { total, units: (side, day) => total(side, day, day), price: (side) => tradingPrice(view, side) };
    },
  };
}

function given(owner: string, options: PredictionOptions, addsByDefault: boolean): Prediction {
  checkOptions(owner, options, ['inputs', 'outputs', 'addUnasked']);
  const addUnasked = checkBoolean(`${owner}: addUnasked`, options.addUnasked ?? addsByDefault);
  const quantities = eachSide((side) => {
    const name = side === 'buy' ? 'inputs' : 'outputs';
    const check = (units: unknown) => checkNumber(`${owner}: ${name}`, units, { min: 0 });
    const units = options[name];
    return units === undefined ? units : Array.isArray(units) ? Array.from(units, check) : check(units);
  });
  return {
    create({ view }) {
      const expected = eachSide((side) => {
        const units = quantities[side] ?? unitsPerDay(view, side);
        const totals = new DayTotals(view.nDays);
        for (let day = 0; day < view.nDays; day++) totals.add(day, Array.isArray(units) ? (units[day] ?? 0) : units);
        return totals;
      });
      let unasked: Contract[] = [];
      return {
        units: (side, day) => expected[side].between(day),
        total: (side, from, to) => expected[side].between(from, to),
        price: (side) => view.catalogPrices[productOf(view, side)]!,
        onSigned(signed) {
          if (addUnasked) unasked = signed.filter((contract) => isUnasked(view, contract));
        },
        onDayEnd() {
          for (const contract of unasked) expected[sideOf(view, contract)].add(contract.deliveryDay, contract.quantity);
          unasked = [];
        },
      };
    },
  };
}
