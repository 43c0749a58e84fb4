import type { ConsumerSetting } from '../config/check-config.ts';
import type { ManagerRules } from '../trade/manager.ts';
import type { TraderView } from '../trade/view.ts';
import { Purchaser } from './purchaser.ts';

/** `bought` gives the units signed for, by product and day. It is part of the world's state, so that it is rolled back. */
export function consumer(
  view: TraderView,
  setting: ConsumerSetting,
  bought: () => Map<string, number[]>,
): ManagerRules {
  const { demands, horizon } = setting;
  const purchaser = new Purchaser(view, {
    products: [...demands.keys()],
    horizon,
    demandOf(product, day) {
      const { quantities } = demands.get(product)!;
      return quantities[day % quantities.length]! - (bought().get(product)?.[day] ?? 0);
    },
    tasteOf: (product) => demands.get(product)!.taste,
  });
  return {
    onTurn: () => purchaser.updateCalls(),
    onRequest: (negotiation) => purchaser.answer(negotiation),
    sign: (contract) => purchaser.wants(contract),
    onContract({ good, deliveryDay, quantity }, { status }) {
      if (status !== 'signed' || !demands.has(good) || deliveryDay >= view.nDays) return;
      if (!bought().has(good)) bought().set(good, Array(view.nDays).fill(0));
      bought().get(good)![deliveryDay]! += quantity;
      purchaser.updateCall(good, deliveryDay);
    },
  };
}
