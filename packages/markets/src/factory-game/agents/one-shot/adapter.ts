import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Strategy } from '@counteroffer/sao';
import { type Bargainer, Guard } from '../../../core/agents/guard.ts';
import { blankUfun } from '../../../core/negotiation/negotiations.ts';
import { overlap } from '../../../core/negotiation/term-choices.ts';
import { SIDES, type Side, type Terms } from '../../../core/terms.ts';
import { checkAgent, type Agent as OneShotAgent } from '../../../supply-chain/agent.ts';
import { Agenda } from '../../../supply-chain/negotiation.ts';
import { type Seating, seatingOf } from '../../../supply-chain/seating.ts';
import { FactoryView as OneShotView } from '../../../supply-chain/view.ts';
import type { Agent } from '../../agent.ts';
import { composeAgent, demandDriven, type Manager } from '../../components/index.ts';
import { eachSide, hasPartners, isUsual, productOf } from '../../components/sides.ts';
import type { Negotiation } from '../../negotiation.ts';
import { Relay } from './relay.ts';
import { rangesFor, ShownFactory } from './setting.ts';

/**
 * Runs an agent of `counteroffer/markets` in the factory game. Each morning it asks all suppliers for today and all
 * consumers for tomorrow, and the agent negotiates. It signs everything, and produces for its sales.
 */
export function oneShotAdapter(agent: OneShotAgent): Agent {
  checkStrayOptions('oneShotAdapter', arguments, 1);
  checkAgent('oneShotAdapter: the agent', agent);
  return composeAgent(`oneShot:${agent.name}`, { production: demandDriven(), negotiation: oneShotManager(agent) });
}

function oneShotManager(agent: OneShotAgent): Manager {
  return {
    create({ view }) {
      const factory = new ShownFactory(view);
      factory.open();
      const shown = new OneShotView(factory, view.rng);
      const rules = agent.create(shown);
      // This guard only lets faults through to the world's own.
      const seating = seatingOf(rules, new Guard({ state: { day: 0, faults: [] } }, view.id), shown);
      /** By partner, since a OneShot agent has one negotiation with each at a time. */
      const relays = new Map<string, Relay>();
      let today: { day: number; agendas: Record<Side, Agenda>; seatFor: ReturnType<Seating> } | undefined;

      /** Put off until a negotiation starts, as the agent is to find all the day's negotiations there. */
      function begin(waiting: readonly Relay[]): void {
        const isNewDay = today?.day !== view.day;
        if (today === undefined || isNewDay) {
          if (factory.market.day !== view.day) factory.open();
          const agendas = eachSide((side) => new Agenda(shown.ranges(side), view.rules.nSteps));
          today = { day: view.day, agendas, seatFor: seating(view.day) };
        }
        for (const relay of waiting.filter(({ channel }) => isNewDay || channel === undefined)) {
          relay.seat(today.agendas[relay.negotiation.side], today.seatFor);
          factory.channels.push(relay.channel!);
        }
        if (isNewDay) rules.onDayStart?.();
      }

      function negotiator(negotiation: Negotiation): Bargainer {
        const relay = new Relay(negotiation);
        const start = () => begin([...relays.values()].filter(({ isStarted }) => !isStarted));
        const create: Strategy<Terms>['create'] = (context) => {
          relays.set(negotiation.partner, relay);
          return relay.negotiator(context, start);
        };
        return { ufun: blankUfun(negotiation.space), strategy: { name: agent.name, create } };
      }

      /** Returns its relay, if the agent has seen it. */
      function finish({ partner }: Negotiation): Relay | undefined {
        const relay = relays.get(partner);
        relays.delete(partner);
        if (relay?.channel === undefined) return undefined;
        relay.channel.session = undefined;
        return relay;
      }

      return {
        onDayStart() {
          if (today?.day !== view.day) factory.open();
          for (const side of SIDES) {
            const deliveryDay = view.day + Number(side === 'sell');
            if (!hasPartners(view, side) || deliveryDay >= view.nDays) continue;
            const partners = (side === 'buy' ? view.suppliers : view.consumers).filter((id) => !relays.has(id));
            view.request({
              side,
              partners,
              negotiator,
              agenda: { ...rangesFor(view, productOf(view, side)), deliveryDay },
            });
          }
        },
        onRequest(negotiation) {
          const { partner, side, product, ranges } = negotiation;
          if (relays.has(partner) || !isUsual(view, side, product)) return null;
          const own = rangesFor(view, product);
          const isInTime = side === 'buy' || ranges.deliveryDay[1] > view.day;
          const fits = overlap(own.quantity, ranges.quantity) && overlap(own.unitPrice, ranges.unitPrice);
          return isInTime && fits ? negotiator(negotiation) : null;
        },
        onAgreement(contract, negotiation) {
          const terms = finish(negotiation)!.shown(contract);
          const deal = factory.market.world.contracts.add(
            contract.seller,
            contract.buyer,
            contract.good,
            terms,
            'signed',
          );
          factory.expect(deal);
          rules.onAgreement?.(deal, negotiation.partner);
        },
        onFailure(negotiation) {
          if (finish(negotiation) !== undefined) rules.onFailure?.(negotiation.partner);
        },
        onDayEnd() {
          begin([]);
          rules.onDayEnd?.();
        },
      };
    },
  };
}
