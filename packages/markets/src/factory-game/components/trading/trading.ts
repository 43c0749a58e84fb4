import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { opposite, type Side } from '../../../core/terms.ts';
import type { Contract } from '../../events.ts';
import { checkPart, type DailyUnits, type ExecutionRate, type Prediction, type Trading, totalOf } from '../part.ts';
import { converted, isUnasked, runsFor, sideOf } from '../sides.ts';
import { fixedExecutionRate } from './execution-rate.ts';
import { Needs } from './needs.ts';
import { fixedPrediction } from './prediction.ts';

/** What both trading parts take. */
export interface TradingOptions {
  /** How much of a signed contract counts as secured. Default: all. */
  readonly executionRate?: ExecutionRate;
}

/** What `predictedTrading` takes. */
export interface PredictedTradingOptions extends TradingOptions {
  /** Default: `fixedPrediction()`. */
  readonly prediction?: Prediction;
}

/**
 * Needs nothing until it signs a contract that it did not ask for. After a purchase it needs to sell as much on that
 * day. After a sale it needs the input by the last day on which its lines can start on it.
 */
export function reactiveTrading(options: TradingOptions = {}): Trading {
  checkStrayOptions('reactiveTrading', arguments, 1);
  checkOptions('reactiveTrading', options, ['executionRate']);
  const executionRate = executionRateOf('reactiveTrading', options);
  return {
    create({ view, use }) {
      const rate = use(executionRate);
      const needs = new Needs(
        view,
        () => 0,
        (contract) => rate.expectedQuantity(contract),
      );
      function matchingDay(contract: Contract): number | undefined {
        const { deliveryDay, quantity, signingDay } = contract;
        if (!isUnasked(view, contract)) return undefined;
        if (sideOf(view, contract) === 'buy') return deliveryDay;
        return Math.max(signingDay, deliveryDay - Math.ceil(runsFor(view, 'sell', quantity) / view.lines));
      }
      return {
        ...unmetOf(needs),
        onSigned(signed) {
          for (const contract of signed) {
            const day = matchingDay(contract);
            needs.secure(contract);
            if (day !== undefined) needs.match(sideOf(view, contract), contract.quantity, day);
          }
        },
        onBankruptcy: (bankruptcy) => needs.lose(bankruptcy, matchingDay),
        onDayEnd: () => needs.countStock(),
      };
    },
  };
}

/**
 * Needs the input for the next day's predicted sales, and to sell what the last day's predicted purchases make. A
 * contract that it did not ask for adds to those until the day ends; from then on that is the prediction's affair.
 */
export function predictedTrading(options: PredictedTradingOptions = {}): Trading {
  checkStrayOptions('predictedTrading', arguments, 1);
  checkOptions('predictedTrading', options, ['prediction', 'executionRate']);
  const executionRate = executionRateOf('predictedTrading', options);
  const prediction = checkPart(
    'predictedTrading: prediction',
    options.prediction ?? fixedPrediction(),
    'fixedPrediction()',
  );
  return {
    create({ view, use }) {
      const rate = use(executionRate);
      const predicted = totalOf('the prediction', use(prediction), view.nDays);
      function planned(side: Side, from: number, to: number): number {
        const other = opposite(side);
        return converted(view, other, predicted(other, from + shift(other), to + shift(other)));
      }
      const needs = new Needs(view, planned, (contract) => rate.expectedQuantity(contract));
      const matchingDay = (contract: Contract) => contract.deliveryDay - shift(sideOf(view, contract));
      let unasked: Contract[] = [];
      function matchUnasked(sign: 1 | -1): void {
        for (const contract of unasked)
          needs.match(sideOf(view, contract), sign * contract.quantity, matchingDay(contract));
      }
      return {
        ...unmetOf(needs),
        onSigned(signed) {
          for (const contract of signed) needs.secure(contract);
          unasked = signed.filter((contract) => isUnasked(view, contract));
          matchUnasked(1);
        },
        onBankruptcy: (bankruptcy) => needs.lose(bankruptcy, matchingDay),
        onDayEnd() {
          matchUnasked(-1);
          unasked = [];
          needs.countStock();
        },
      };
    },
  };
}

/** The days by which a trade on this side follows its match on the other. */
function shift(side: Side): number {
  return side === 'sell' ? 1 : -1;
}

function unmetOf(needs: Needs): DailyUnits {
  return { units: (side, day) => needs.unmet(side, day, day), total: (side, from, to) => needs.unmet(side, from, to) };
}

function executionRateOf(owner: string, { executionRate }: TradingOptions): ExecutionRate {
  return checkPart(`${owner}: executionRate`, executionRate ?? fixedExecutionRate(1), 'meanExecutionRate()');
}
