import { checkStrayOptions } from '@counteroffer/core/internal';
import { drawInteger } from '../../core/generation/drawn.ts';
import { clamp, type Side } from '../../core/terms.ts';
import { type Agent, type AgentReply, defineAgent } from '../agent.ts';
import type { Negotiation, OfferedNegotiation } from '../negotiation.ts';
import type { FactoryView } from '../view.ts';
import { bySide, isMiddle, offerOf, spread } from './sides.ts';

/** The share of its partners that it asks for today's need. */
const FOR_TODAY = 0.85;
/** The share of the price range that it never concedes for a later day. */
const WITHHELD = 0.25;

/**
 * Accepts offers that fit the need of their day at a good enough price. It spreads today's need over most of its other
 * partners, and offers the rest later days.
 */
export function syncRandomStdAgent(): Agent {
  checkStrayOptions('syncRandomStdAgent', arguments, 0);
  return defineAgent('syncRandomStd', (view) => {
    const { rng } = view;

    function ask(negotiations: readonly Negotiation[], side: Side, secured: number) {
      const need = Math.max(0, (isMiddle(view) ? view.lines : view.needs(side)) - secured);
      const forToday = need > 0 ? rng.shuffle(negotiations).slice(0, Math.ceil(FOR_TODAY * negotiations.length)) : [];
      const shares = forToday.length > 0 ? spread(view, need, forToday.length, false) : [];
      const [today, last] = view.ranges(side).deliveryDay;
      return negotiations.map((negotiation) => {
        const share = shares[forToday.indexOf(negotiation)] ?? 0;
        const conceded = negotiation.offer === null ? 0 : negotiation.relativeTime ** 4;
        if (share > 0 || last === today) return offerOf(negotiation, share, today, quote(view, side, conceded));
        const day = drawInteger(rng, [today + 1, last]);
        const quantity = Math.min(
          view.lines,
          laterNeed(view, side, day) / (negotiations.length - forToday.length || 1),
        );
        return offerOf(negotiation, quantity, day, quote(view, side, laterConcession(view, day)));
      });
    }

    function answer(negotiations: readonly OfferedNegotiation[], side: Side): AgentReply[] {
      const secured = new Map<number, number>();
      const rest = negotiations.filter((negotiation) => {
        const { quantity, deliveryDay } = negotiation.offer;
        const total = (secured.get(deliveryDay) ?? 0) + quantity;
        if (!isGoodPrice(view, negotiation) || total >= needOn(view, side, deliveryDay)) return true;
        secured.set(deliveryDay, total);
        return false;
      });
      const offers = ask(rest, side, secured.get(view.day) ?? 0);
      return negotiations.map((negotiation) => offers[rest.indexOf(negotiation)] ?? 'accept');
    }

    return {
      open: (all) => bySide(all, (negotiations, side) => ask(negotiations, side, 0)),
      answer: (all) => bySide(all, answer),
    };
  });
}

function needOn(view: FactoryView, side: Side, day: number): number {
  if (day > view.day) return laterNeed(view, side, day);
  return isMiddle(view) ? Math.max(view.needs(side), 0.3 * view.lines) : view.needs(side);
}

/** The gap between the supplies secured up to that day and the sales secured from it on, if every day is like today. */
function laterNeed(view: FactoryView, side: Side, day: number): number {
  const { exogenousInput, exogenousOutput } = view.today;
  const supplies = view.stock + view.volume('buy', { to: day }).quantity + exogenousInput.quantity * (day - view.day);
  const sales = view.volume('sell', { from: day }).quantity + exogenousOutput.quantity * (view.nDays - day);
  return side === 'buy' ? sales - supplies : supplies - sales;
}

function laterConcession({ day: today, nDays }: FactoryView, day: number): number {
  return (1 - WITHHELD) * ((day - today) / (nDays - today)) ** 4;
}

/** The price that lies that share of the range from its best. */
function priceAt(view: FactoryView, side: Side, conceded: number): number {
  const [min, max] = view.ranges(side).unitPrice;
  return side === 'buy' ? min + conceded * (max - min) : max - conceded * (max - min);
}

function quote(view: FactoryView, side: Side, conceded: number): number {
  return clamp(Math.round(priceAt(view, side, conceded)), view.ranges(side).unitPrice);
}

function isGoodPrice(view: FactoryView, { side, offer, relativeTime }: OfferedNegotiation): boolean {
  const conceded = offer.deliveryDay > view.day ? laterConcession(view, offer.deliveryDay) : relativeTime ** 2;
  const limit = priceAt(view, side, conceded);
  return side === 'buy'
    ? offer.unitPrice <= Math.min(limit, view.ranges('sell').unitPrice[0])
    : offer.unitPrice >= Math.max(limit, view.ranges('buy').unitPrice[1]);
}
