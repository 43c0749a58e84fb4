import { endsOf } from '../../core/term-choices.ts';
import type { MinerSetting } from '../config/check-config.ts';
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
    view.negotiate(call, preferencesFor(call));
  }

  function preferencesFor({ product, deliveryDay, quantity }: Call): Preferences {
    const utility = minerUtility(tastes.get(product)!, view.rng);
    const unitPrice = view.rules.moneyResolution;
    const reservedValue = utility({ deliveryDay: endsOf(deliveryDay)[1], quantity: endsOf(quantity)[1], unitPrice });
    return { utility, reservedValue, prefers: 'higherPrice' };
  }

  function readBoard(): void {
    for (const call of view.calls({ product: products })) if (!tries().has(call.id)) answer(call);
  }

  return {
    ...(isReactive ? { onNewCall: answer } : { onTurn: readBoard }),
    onFailure: ({ call }) => answer(call),
    onCallRemoved: ({ id }) => void tries().delete(id),
  };
}
