import type { Seed } from '@counteroffer/core';
import type { SessionRules } from '../../core/negotiations.ts';
import { CallBoard } from '../dealing/call-board.ts';
import type { Services } from '../dealing/execution.ts';
import { Requests } from '../dealing/requests.ts';
import { Bank } from '../finance/bank.ts';
import { Bankruptcies } from '../finance/bankruptcies.ts';
import { Insurer } from '../finance/insurer.ts';
import { Payments } from '../finance/payments.ts';
import type { Market } from '../market/market.ts';

/** All parts of an open market. */
export interface Parts extends Services {
  readonly calls: CallBoard;
}

export function partsOf(market: Market, sessionRules: SessionRules, seed: Seed): Parts {
  const payments = new Payments(market);
  const calls = new CallBoard(market);
  const requests = new Requests(market, calls, sessionRules, seed);
  const bankruptcies = new Bankruptcies(market, payments, (id) => {
    calls.removeAll(({ publisher }) => publisher === id);
    requests.negotiations.cancelFor(id);
  });
  const bank = new Bank(market, payments, bankruptcies);
  return { market, payments, calls, requests, bankruptcies, bank, insurer: new Insurer(market, payments) };
}
