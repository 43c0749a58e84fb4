import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { checkIssues, FULL_TERMS } from '../../core/negotiation/term-choices.ts';
import { Board } from '../../core/records/board.ts';
import { writeLog } from '../../core/records/log.ts';
import { WHOLE } from '../../core/terms.ts';
import type { Member } from '../market/member.ts';
import { checkEach, lookUp } from '../production/checks.ts';
import { callMatcher } from '../trade/calls.ts';
import type { Breach, FinancialReport } from '../trade/records.ts';
import type { Trader, TraderView } from '../trade/view.ts';
import type { Parts } from './parts.ts';

/** What all views of one world share. */
export interface Commons extends Parts {
  readonly traders: readonly Trader[];
  /** Whether all traders are set up. */
  isOpen(): boolean;
}

/** It holds the world only in closures, so nothing can be reached through it. */
export function traderView(commons: Commons, member: Member): TraderView {
  const { market, calls, requests, traders } = commons;
  const { id } = member;
  const { store, rng, board } = market.world;

  function act<T>(name: string, run: () => T): T {
    market.world.expectUnfinished(`view.${name}`);
    if (commons.isOpen()) return member.act(run);
    throw new CounterofferError('invalid-option', `view.${name} works once all traders are set up. Use onTurn.`);
  }

  /** What the world has posted, since anyone may post in any section. */
  function official<T>(section: string): T[] {
    return board.query<T>(section, { author: null }).map(({ value }) => value);
  }

  return {
    id,
    get day() {
      return market.day;
    },
    nDays: market.setting.nDays,
    rules: market.rules,
    rng: rng.stream('trader').stream(id),
    traders,
    ...market.setting.publicCatalog,
    board: new Board(store, id, member.guard, (action) => market.world.expectUnfinished(action)),

    calls: (query = {}) =>
      calls.filter(callMatcher(query, { publisher: market.membersById, product: market.products })),
    publish: (spec) => act('publish', () => calls.publish(member, spec)),
    withdraw(given) {
      market.world.expectUnfinished('view.withdraw');
      const call = calls.find(given);
      if (call?.publisher !== id) return false;
      act('withdraw', () => calls.remove(call));
      return true;
    },
    watchCalls(products) {
      const check = (label: string, name: string) => lookUp(label, market.products, name).name;
      member.watchedProducts = new Set(checkEach('view.watchCalls: products', products, check));
    },
    spaceOf: (call) => calls.spaces.of(checkIssues('view.spaceOf', Object(call), FULL_TERMS)),
    negotiate(call, participation) {
      checkStrayOptions('view.negotiate', arguments, 2);
      return act('negotiate', () => requests.open(member, call, participation));
    },
    negotiateNow(given, options = {}) {
      checkOptions('view.negotiateNow', options, ['allOrNone']);
      const allOrNone = checkBoolean('view.negotiateNow: allOrNone', options.allOrNone ?? false);
      const pairs = checkEach('view.negotiateNow: requests', given, (label, pair) => {
        if (!Array.isArray(pair) || pair.length !== 2) throw invalidOption(label, 'a pair [call, participation]', pair);
        return pair as (typeof given)[number];
      });
      return act('negotiateNow', () => requests.runNow(member, pairs, allOrNone));
    },
    contracts: (status) => market.contracts.among(market.stateOf(id).contracts, status),

    isBankrupt: (trader) => market.isBankrupt(trader),
    breaches(trader) {
      if (trader !== undefined) market.member(trader);
      return official<Breach>('breaches').filter(({ agent }) => agent === (trader ?? agent));
    },
    reports(query = {}) {
      checkOptions('view.reports', query, ['trader', 'day']);
      if (query.trader !== undefined) market.member(query.trader);
      if (query.day !== undefined) checkNumber('view.reports: day', query.day, WHOLE);
      const reports = official<FinancialReport>('reports');
      return reports.filter(({ trader, day }) => trader === (query.trader ?? trader) && day === (query.day ?? day));
    },
    watchReports(ids) {
      member.watchedTraders = new Set(checkEach('view.watchReports: traders', ids, (_, one) => market.member(one).id));
    },
    log(message, level = 'info') {
      market.world.expectUnfinished('view.log');
      writeLog(store, id, message, level);
    },
  };
}
