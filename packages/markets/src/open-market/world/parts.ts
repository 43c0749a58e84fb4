import { manualClock } from '@counteroffer/core';
import { CallBoard } from '../dealing/call-board.ts';
import type { Services } from '../dealing/execution.ts';
import { Requests } from '../dealing/requests.ts';
import { Bank } from '../finance/bank.ts';
import { Bankruptcies } from '../finance/bankruptcies.ts';
import { Insurer } from '../finance/insurer.ts';
import { Payments } from '../finance/payments.ts';
import type { Market } from '../market/market.ts';
import type { CheckedOptions } from './options.ts';

/** All parts of an open market. */
export interface Parts extends Services {
  readonly calls: CallBoard;
}

/** How often in a row a negotiator may answer 'wait'. */
const MOST_WAITS = 1000;

export function partsOf(market: Market, { limits, clock, seed }: CheckedOptions): Parts {
  const sessionRules = {
    nSteps: market.rules.nSteps,
    maxWait: MOST_WAITS,
    turnTimeLimit: limits.turn,
    // Without a limit nothing goes by seconds, and a clock that stands still is quicker to read.
    clock: limits.turn === Infinity ? manualClock() : clock,
  };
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
