import type { Rng } from '@counteroffer/core';
import { endsOf } from '../../core/negotiation/term-choices.ts';
import type { MinerSetting } from '../config/check-config.ts';
import type { MinerTaste } from '../config/tastes.ts';
import type { Call } from '../trade/calls.ts';
import type { ManagerRules } from '../trade/manager.ts';
import type { Preferences } from '../trade/negotiation.ts';
import type { TraderView } from '../trade/view.ts';
import { minerUtility } from './utilities.ts';

/** `tries` counts its negotiations by call. It is part of the world's state, so that it is rolled back. */
export function miner(view: TraderView, setting: MinerSetting, tries: () => Map<number, number>): ManagerRules {
  const { tastes, nTries, isReactive } = setting;
  const products = [...tastes.keys()];
  view.watchCalls(products);

  function answer(call: Call): void {
    const nTried = tries().get(call.id) ?? 0;
    if (call.side !== 'buy' || endsOf(call.deliveryDay)[1] <= view.day || nTried >= nTries) return;
    tries().set(call.id, nTried + 1);
    view.negotiate(call, minerPreferences(tastes.get(call.product)!, call, view.rules.moneyResolution, view.rng));
  }

  function readBoard(): void {
    for (const call of view.calls({ product: products })) if (!tries().has(call.id)) answer(call);
  }

  return {
    ...(isReactive ? { onNewCall: answer } : { onTurn: readBoard }),
    onFailure({ call }) {
      if (tries().has(call.id)) answer(call);
    },
    onCallRemoved: ({ id }) => void tries().delete(id),
  };
}

/** It wants more than it would get from the latest and largest delivery at the lowest price above 0. */
export function minerPreferences(taste: MinerTaste, call: Call, moneyResolution: number, rng: Rng): Preferences {
  const utility = minerUtility(taste, rng);
  const [deliveryDay, quantity] = [endsOf(call.deliveryDay)[1], endsOf(call.quantity)[1]];
  return {
    utility,
    reservedValue: utility({ deliveryDay, quantity, unitPrice: moneyResolution }),
    prefers: 'higherPrice',
  };
}
