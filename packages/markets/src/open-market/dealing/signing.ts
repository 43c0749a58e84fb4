import { createRng, type Seed } from '@counteroffer/core';
import type { FullTerms } from '../../core/negotiation/term-choices.ts';
import type { Market } from '../market/market.ts';
import type { Contract } from '../trade/records.ts';

/** Who trades what with whom, and on which call. */
export type Deal = Pick<Contract, 'seller' | 'buyer' | 'good' | 'call'>;

/** Enters an agreement, which is signed at once or on its day. */
export function agree(market: Market, deal: Deal, terms: FullTerms): Contract {
  const contract = enter(market, deal, terms, terms.signingDelay ?? market.rules.signingDelay);
  market.announce(contract, { status: 'agreed' });
  const isLastExecutionOver = market.state.nextExecutionDay === market.setting.nDays;
  if (contract.signingDay === market.day || isLastExecutionOver) askForSignatures(market, contract);
  else append(market.state.unsigned, contract.signingDay, contract.id);
  return contract;
}

/** Enters a contract that binds without anyone being asked. */
export function impose(market: Market, deal: Deal, terms: FullTerms): Contract {
  const contract = enter(market, deal, terms, 0);
  market.announce(contract, { status: 'agreed' });
  bind(market, contract);
  return contract;
}

/**
 * One at a time, so that a party has heard of each signing before it is asked for the next. The order is drawn: in that
 * of agreement, a buyer with room for one deal would always be bound to the one in which it gave way soonest.
 */
export function signDueAgreements(market: Market, seed: Seed): void {
  const { unsigned } = market.state;
  const due = market.contracts.among(unsigned.get(market.day) ?? [], 'agreed');
  unsigned.delete(market.day);
  for (const contract of createRng(`${seed}/signing/${market.day}`).shuffle(due)) askForSignatures(market, contract);
}

/** Cancels the agreements whose day of signing is after the last. */
export function cancelLateAgreements(market: Market): void {
  const { unsigned } = market.state;
  const late = market.contracts.among([...unsigned.values()].flat(), 'agreed');
  unsigned.clear();
  for (const contract of late) askForSignatures(market, contract);
}

function enter(market: Market, { seller, buyer, good, call }: Deal, terms: FullTerms, signingDelay: number): Contract {
  const details = { penalty: terms.penalty ?? null, signingDay: market.day + signingDelay, call };
  const contract = market.contracts.add(seller, buyer, good, terms, 'agreed', details);
  for (const party of [seller, buyer]) market.stateOf(party).contracts.push(contract.id);
  return contract;
}

function askForSignatures(market: Market, contract: Contract): void {
  const parties = [contract.seller, contract.buyer];
  const isInTime = contract.signingDay < market.setting.nDays && contract.deliveryDay >= market.state.nextExecutionDay;
  const canBind = isInTime && !parties.some((id) => market.isBankrupt(id));
  const refuses = (id: string) => market.member(id).has('sign') && !market.member(id).confirm('sign', contract);
  const refusedBy = Object.freeze(canBind ? parties.filter(refuses) : []);
  if (canBind && refusedBy.length === 0) bind(market, contract);
  else market.announce(contract, { status: 'cancelled', refusedBy });
}

function bind(market: Market, contract: Contract): void {
  append(market.state.signed, contract.deliveryDay, contract.id);
  market.announce(contract, { status: 'signed' });
}

function append(byDay: Map<number, number[]>, day: number, id: number): void {
  if (byDay.has(day)) byDay.get(day)!.push(id);
  else byDay.set(day, [id]);
}
