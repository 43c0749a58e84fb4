import type { Breach, Contract } from '../core/records/contracts.ts';
import { type Ledger, MONEY } from '../core/records/ledger.ts';

/** Trades as many whole units as the seller has and the buyer can pay for. Returns a breach for each that falls short. */
export function execute(ledger: Ledger, contract: Contract): Breach[] {
  const { id, seller, buyer, good, quantity, unitPrice, deliveryDay } = contract;
  const unitsFor = (agent: string, asset: string, each: number) =>
    ledger.covers(agent, asset, quantity * each)
      ? quantity
      : Math.max(0, Math.floor(ledger.holding(agent, asset) / each));
  const able = [
    { agent: seller, units: unitsFor(seller, good, 1) },
    { agent: buyer, units: unitsFor(buyer, MONEY, unitPrice) },
  ];
  const traded = Math.min(...able.map(({ units }) => units));
  ledger.transfer(seller, buyer, good, traded);
  ledger.transfer(buyer, seller, MONEY, traded * unitPrice);
  return able
    .filter(({ units }) => units < quantity)
    .map(({ agent, units }) => ({ day: deliveryDay, agent, level: 1 - units / quantity, contract: id }));
}
