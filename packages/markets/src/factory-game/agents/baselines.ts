import { checkStrayOptions } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { Terms } from '../../core/terms.ts';
import { type Agent, defineAgent } from '../agent.ts';
import { composeAgent, independentManager, reactiveTrading, signPossible } from '../components/index.ts';
import { linearUfun } from '../components/negotiation/trade-ufun.ts';
import type { Negotiation } from '../negotiation.ts';
import type { FactoryView } from '../view.ts';

/** Refuses every request and every contract, and so scores 0. */
export function doNothingAgent(): Agent {
  checkStrayOptions('doNothingAgent', arguments, 0);
  return defineAgent('doNothing', () => ({ sign: () => [] }));
}

/** As `independentNegotiationsAgent`, with a ufun drawn for each negotiation. */
export function randomAgent(): Agent {
  checkStrayOptions('randomAgent', arguments, 0);
  return composeAgent('random', {
    trading: reactiveTrading(),
    signing: signPossible(),
    negotiation: independentManager({ ufun: randomUfun }),
  });
}

/** Each term is liked or disliked by a random amount over its range. */
function randomUfun({ space, ranges }: Negotiation, { rng }: FactoryView): Ufun<Terms> {
  const weight = (term: keyof Terms) => rng.uniform(-1, 1) / Math.max(1, ranges[term][1] - ranges[term][0]);
  return linearUfun(space, {
    quantity: weight('quantity'),
    deliveryDay: weight('deliveryDay'),
    unitPrice: weight('unitPrice'),
  });
}
