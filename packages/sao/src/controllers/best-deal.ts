import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  PROBABILITY,
} from '@counteroffer/core/internal';
import { affineValue, identityValue, linearAdditive } from '@counteroffer/preferences';
import type { Move } from '../mechanism/moves.ts';
import { type BatchItem, Batching } from './batching.ts';
import { Commitments } from './commitments.ts';
import { COMMON_OPTIONS, Controller } from './controller.ts';
import type { Thread } from './thread.ts';
import { isSeller, rangeOf, type Terms, type TradeOptions, ufunsBySpace } from './trade.ts';

/** What a `bestDealController` needs on each day, and when it settles. */
export interface BestDealOptions extends TradeOptions {
  /** By day, the units that this controller is to trade. It is read at each decision, so its owner may update it. */
  readonly needed: readonly number[];
  /** It trades for no earlier day. Default: 0. */
  readonly today?: number;
  /** The weight of the price in a score; the quantity has the rest. Default: 0.7. */
  readonly priceWeight?: number;
  /** The share of a thread's top score at which it accepts. Default: 0.9. */
  readonly utilityThreshold?: number;
  /** The relative time past which it accepts the best offer that fits. Default: 0.9. */
  readonly timeThreshold?: number;
}

const OPTIONS = ['side', 'needed', 'today', 'priceWeight', 'utilityThreshold', 'timeThreshold', 'onDone'] as const;

/**
 * A synchronised controller that covers a need on each day, and never exceeds it. A trade scores `w · P + (1 − w) ·
 * quantity`, where `P` is the price for a seller, and for a buyer how far it is below the thread's highest. It accepts
 * the best offer of a batch if that is good enough or time is short, and passes that offer on to the other partners.
 *
 * Good enough is `utilityThreshold` of the thread's top score, and time is short once every thread in the batch is past
 * `timeThreshold`. Otherwise the best offer's sender gets the top-scoring trade, and so does any other partner in whose
 * thread the best offer does not fit.
 */
export function bestDealController(options: BestDealOptions): Controller<Terms> {
  checkStrayOptions('bestDealController', arguments, 1);
  const name = 'bestDealController';
  checkOptions(name, options, [...OPTIONS, ...COMMON_OPTIONS]);
  const sells = isSeller(name, options);
  const { needed } = options;
  if (!Array.isArray(needed)) throw invalidOption(`${name}: needed`, 'an array of units by day', needed);
  const neededOn = (day: number) => checkNumber(`${name}: a day's need`, needed[day] ?? 0, { min: 0 });
  for (const day of needed.keys()) neededOn(day);
  const today = checkNumber(`${name}: today`, options.today ?? 0, { integer: true, min: 0 });
  const weight = checkNumber(`${name}: priceWeight`, options.priceWeight ?? 0.7, PROBABILITY);
  const utilityThreshold = checkNumber(`${name}: utilityThreshold`, options.utilityThreshold ?? 0.9, PROBABILITY);
  const timeThreshold = checkNumber(`${name}: timeThreshold`, options.timeThreshold ?? 0.9, PROBABILITY);
  const onDone = checkFunction(`${name}: onDone`, options.onDone ?? (() => {}));

  return new Controller(options, {
    name,
    seatOptions: ['space'],
    ufunOf: ufunsBySpace(name, (space) => {
      const unitPrice = sells ? identityValue() : affineValue({ slope: -1, bias: rangeOf(space, 'unitPrice').max });
      const values = { quantity: identityValue(), deliveryDay: identityValue(), unitPrice };
      return linearAdditive(space, {
        values,
        weights: { quantity: 1 - weight, deliveryDay: 0, unitPrice: weight },
        reservedValue: 0,
      });
    }),
    setUp(threads) {
      const commitments = new Commitments();
      let secured = 0;
      let isDone = false;

      const freeOn = (day: number) =>
        day < today || day >= needed.length ? -1 : neededOn(day) - commitments.total(day);
      /** Negative for a trade that it would not make. */
      const score = (thread: Thread<Terms>, trade: Terms | null) =>
        trade !== null && trade.quantity <= freeOn(trade.deliveryDay) ? thread.ufun.evaluate(trade) : -Infinity;

      /** The trade with the top score: the best price, and the earliest day with room for the most units. */
      function ownChoice(thread: Thread<Terms>): Terms | null {
        const [quantities, days, prices] = (['quantity', 'deliveryDay', 'unitPrice'] as const).map((issue) =>
          rangeOf(thread.space, issue),
        );
        let choice: Terms | null = null;
        for (let day = Math.max(today, days!.min); day <= days!.max && day < needed.length; day++) {
          const quantity = Math.min(quantities!.max, Math.floor(freeOn(day)));
          if (quantity < quantities!.min || quantity <= (choice?.quantity ?? 0)) continue;
          choice = { quantity, deliveryDay: day, unitPrice: sells ? prices!.max : prices!.min };
        }
        return score(thread, choice) >= 0 ? choice : null;
      }

      function commit(thread: Thread<Terms>, trade: Terms | null): Terms | null {
        if (trade !== null) commitments.hold(thread, trade.quantity, trade.deliveryDay);
        return trade;
      }

      function answer(batch: readonly BatchItem<Terms>[]): Move<Terms>[] {
        const scores = batch.map(({ thread, offer }) => score(thread, offer));
        const top = scores.reduce((a, b) => Math.max(a, b));
        const best = top >= 0 ? batch[scores.indexOf(top)] : undefined;
        const moves = new Map<BatchItem<Terms>, Move<Terms>>();
        if (best !== undefined) {
          const own = ownChoice(best.thread);
          const isLate = batch.every(({ state }) => state.relativeTime > timeThreshold);
          const accepts = isLate || top >= utilityThreshold * score(best.thread, own);
          commit(best.thread, accepts ? best.offer : own);
          moves.set(best, accepts ? 'accept' : own);
        }
        // In random order, as there may not be units enough for all.
        for (const item of threads.rng.shuffle(batch)) {
          if (item === best) continue;
          const { thread } = item;
          const relayed = best !== undefined && thread.space.contains(best.offer) ? best.offer : null;
          moves.set(item, commit(thread, score(thread, relayed) >= 0 ? relayed : ownChoice(thread)));
        }
        return batch.map((item) => moves.get(item) as Move<Terms>);
      }

      return new Batching<Terms, unknown>(
        threads,
        {
          open: (thread) => commit(thread, ownChoice(thread)),
          answer,
          onEnd(_, { agreement }) {
            if (agreement === null) return;
            commitments.secure(agreement.quantity, agreement.deliveryDay);
            secured += agreement.quantity;
          },
          onIdle() {
            if (isDone) return;
            isDone = true;
            onDone(secured);
          },
        },
        commitments,
      );
    },
  });
}
