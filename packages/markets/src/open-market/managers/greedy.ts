import { checkStrayOptions } from '@counteroffer/core/internal';
import { defineManager, type Manager, type ManagerRules } from '../trade/manager.ts';
import type { Contract } from '../trade/records.ts';
import type { ManagerView } from '../trade/view.ts';
import { type GreedyManagerOptions, type GreedySettings, greedySettings } from './greedy-options.ts';
import { orderOf, Planner } from './planner.ts';
import { Purchases } from './purchases.ts';
import { Sales } from './sales.ts';

/**
 * The league's built-in manager, which makes to order. It answers buyers' calls, values terms by what they would add to
 * its planned balance, and signs whatever it can schedule. Then it books the runs, and calls for the inputs that they lack.
 */
export function greedyManager(options: GreedyManagerOptions = {}): Manager {
  checkStrayOptions('greedyManager', arguments, 1);
  const settings = greedySettings(options);
  return defineManager(settings.name, (view) => greedyRules(view, settings));
}

function greedyRules(view: ManagerView, settings: GreedySettings): ManagerRules {
  const planner = new Planner(view, settings.scheduler);
  const sales = new Sales(view, planner, settings);
  const purchases = new Purchases(view, settings.poolsNeeds);
  view.watchCalls(view.plant.outputs);

  function onSigned(contract: Contract): void {
    const order = orderOf(contract, view.id);
    const { needs } = planner.commit(order, view.day + 1);
    if (order.side === 'sell') {
      sales.onSigned();
      purchases.add(needs);
      return;
    }
    purchases.onSigned(order);
    const rate = view.insuranceRate(contract);
    if (rate !== null && rate <= settings.maxInsuranceRate) view.insure(contract);
  }

  return {
    onTurn() {
      planner.sync();
      if (!settings.isReactive) sales.answerUntried();
    },
    onNewCall(call) {
      if (settings.isReactive) sales.answer(call);
    },
    onCallRemoved: ({ id }) => sales.onCallRemoved(id),
    onRequest: (negotiation) => purchases.answer(negotiation),
    onFailure({ call }) {
      sales.onNegotiationEnd(call.id);
      sales.answer(call);
    },
    sign(contract) {
      const { valid, needs } = planner.trial(orderOf(contract, view.id), view.day + 1);
      return valid && needs.length <= settings.maxNeeds;
    },
    onContract(contract, { status }) {
      if (status === 'agreed' && contract.call !== null) sales.onNegotiationEnd(contract.call);
      if (status === 'signed') onSigned(contract);
    },
    onRollback() {
      for (const part of [planner, sales, purchases]) part.rebuild();
    },
  };
}
