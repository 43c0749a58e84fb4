// Agents with one of scml's faults put back, to show that this fault is what sets their scores apart from scml's.
import { aspiration } from '@counteroffer/sao';
import { defineAgent } from '../agent.ts';
import * as parts from '../components/index.ts';
import { satisficerAgent } from './index.ts';

/** Contracts take the latest slots whether or not they are free, and so share them. */
const sharingSlots = {
  create: ({ view }) => ({
    onSigned(signed) {
      for (const { requester, seller, quantity, deliveryDay } of signed) {
        const days = seller === view.id ? [view.day, deliveryDay - 2] : [deliveryDay, view.nDays - 2];
        if (requester !== view.id) view.production.schedule(quantity, { days, partialOk: true });
      }
    },
  }),
};

const reactive = (signing) => ({
  trading: parts.reactiveTrading(),
  production: sharingSlots,
  signing,
  negotiation: parts.stepManager(),
});

/** Without a manager, it makes no deals with other factories. */
const predicting = (prediction, negotiation) => ({
  trading: parts.predictedTrading({ prediction }),
  production: parts.supplyDriven(),
  signing: parts.signNeeded(),
  negotiation,
});

/** A buyer's offers run from the highest price down. */
function openingHigh(bargainer, { side }) {
  if (side === 'sell') return bargainer;
  const create = (context) => {
    const inner = bargainer.strategy.create(context);
    const backwards = (state) => ({ ...state, step: context.nSteps - 1 - state.step });
    return {
      ...inner,
      propose: (state) => inner.propose(backwards(state)),
      respond: (state) => inner.respond(backwards(state)),
    };
  };
  return { ...bargainer, strategy: { name: 'openingHigh', create } };
}

const satisficer = defineAgent('satisficer', (view) => {
  const request = (given) => view.request({ ...given, negotiator: (it) => openingHigh(given.negotiator(it), it) });
  const rules = satisficerAgent().create(new Proxy({}, { get: (_, key) => (key === 'request' ? request : view[key]) }));
  return { ...rules, onRequest: (negotiation) => openingHigh(rules.onRequest(negotiation), negotiation) };
});

export const withFault = [
  satisficer,
  ...Object.entries({
    reactive: reactive(parts.signPossible()),
    marketAwareReactive: reactive(parts.signGoodPrices(parts.signPossible())),
    decentralizing: predicting(
      parts.fixedPrediction(),
      parts.stepManager({ cumulative: true, strategy: aspiration() }),
    ),
    movingRange: predicting(parts.fixedPrediction()),
    marketAwareMovingRange: predicting(parts.marketPrediction()),
    marketAwareDecentralizing: predicting(parts.marketPrediction()),
  }).map(([name, ofAgent]) => parts.composeAgent(name, ofAgent)),
];
