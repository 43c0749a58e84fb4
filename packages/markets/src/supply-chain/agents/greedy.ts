import { checkStrayOptions } from '@counteroffer/core/internal';
import { drawInteger } from '../../core/generation/drawn.ts';
import { clamp, type Side, sum } from '../../core/terms.ts';
import { type Agent, type AgentReply, type BasicRules, defineAgent } from '../agent.ts';
import type { Negotiation, OfferedNegotiation } from '../negotiation.ts';
import type { FactoryView } from '../view.ts';
import { Haggler } from './haggler.ts';
import { bySide, isMiddle, offerOf } from './sides.ts';

/** Trades its share of the day's outside supply or demand, whichever is less, and concedes on price with time. */
export function greedyAgent(): Agent {
  checkStrayOptions('greedyAgent', arguments, 0);
  return defineAgent('greedy', (view) => {
    let traded = { buy: 0, sell: 0 };
    const rules = haggle(view, false, (side, day) => {
      const { exogenousTotals: totals, competitors } = view;
      const share = Math.min(totals[0]!.quantity, totals.at(-1)!.quantity) / (competitors.length + 1);
      return day === view.day ? share - traded[side] : 0;
    });
    return {
      ...rules,
      onDayStart() {
        traded = { buy: 0, sell: 0 };
        rules.onDayStart();
      },
      onAgreement(contract, partner) {
        traded[contract.buyer === view.id ? 'buy' : 'sell'] += contract.quantity;
        rules.onAgreement(contract, partner);
      },
    };
  });
}

/** Prices as `greedyAgent` does. It covers today's need first, and then trades for later days. */
export function greedyStdAgent(): Agent {
  checkStrayOptions('greedyStdAgent', arguments, 0);
  return defineAgent('greedyStd', (view) =>
    haggle(view, true, (side, day) => {
      if (day > view.day) return 0.75 * (view.lines - view.volume(side, { from: day, to: day }).quantity);
      return isMiddle(view) ? 0.75 * view.lines : view.needs(side);
    }),
  );
}

function haggle(view: FactoryView, plansAhead: boolean, need: (side: Side, day: number) => number) {
  const haggler = new Haggler(view);
  return {
    onDayStart: haggler.onDayStart,
    onAgreement: haggler.onAgreement,
    propose(negotiation) {
      const { side, ranges } = negotiation;
      const [today, last] = ranges.deliveryDay;
      const isForToday = !plansAhead || last === today || need(side, today) >= 1;
      const day = isForToday ? today : drawInteger(view.rng, [today + 1, last]);
      const wanted = day > today ? view.lines : Math.min(view.lines, Math.floor(need(side, day)));
      if (wanted < 1) return 'end';
      const most = clamp(wanted, ranges.quantity);
      const quantity = drawInteger(view.rng, [clamp(Math.round((most * today) / view.nDays), [1, most]), most]);
      return offerOf(negotiation, quantity, day, haggler.ask(negotiation, day > today));
    },
    respond(negotiation) {
      const { quantity, deliveryDay } = negotiation.offer;
      const isLater = deliveryDay > view.day;
      const room = need(negotiation.side, deliveryDay);
      if (isLater ? quantity >= room : quantity > room) return 'reject';
      const isGood = haggler.accepts(negotiation, isLater);
      if (!isLater) haggler.note(negotiation);
      return isGood ? 'accept' : 'reject';
    },
  } satisfies BasicRules;
}

/**
 * Picks the best-priced offers that stay below its need, and accepts them if they earn enough of the day's best profit,
 * a share that falls from day to day. It asks the others for what is missing.
 */
export function greedySyncAgent(): Agent {
  checkStrayOptions('greedySyncAgent', arguments, 0);
  return defineAgent('greedySync', (view) => {
    const haggler = new Haggler(view);
    const ask = (negotiation: Negotiation, quantity: number) =>
      view.limits().best.profit < 0 ? 'end' : offerOf(negotiation, quantity, view.day, haggler.ask(negotiation));

    function answer(negotiations: readonly OfferedNegotiation[], side: Side): AgentReply[] {
      const need = view.needs(side);
      const { best } = view.limits();
      const picked = bestPriced(negotiations, need, view.day);
      const share = (1 - view.day / Math.max(1, view.nDays - 1)) ** haggler.exponent;
      const isEnough = best.profit >= 0 && view.profit(picked, { withContracts: true }) >= share * best.profit;
      const accepted = isEnough ? picked : [];
      const missing = need - sum(accepted.map(({ offer }) => offer.quantity));
      return negotiations.map((negotiation) => (accepted.includes(negotiation) ? 'accept' : ask(negotiation, missing)));
    }

    return {
      onDayStart: haggler.onDayStart,
      onAgreement: haggler.onAgreement,
      open: (negotiations) => negotiations.map((negotiation) => ask(negotiation, view.needs(negotiation.side))),
      answer: (negotiations) => bySide(negotiations, answer),
    };
  });
}

function bestPriced(negotiations: readonly OfferedNegotiation[], need: number, day: number): OfferedNegotiation[] {
  const cost = ({ side, offer }: OfferedNegotiation) => (side === 'buy' ? offer.unitPrice : -offer.unitPrice);
  let total = 0;
  return negotiations
    .filter(({ offer }) => offer.deliveryDay === day)
    .sort((a, b) => cost(a) - cost(b))
    .filter(({ offer }) => {
      total += offer.quantity;
      return total < need;
    });
}
