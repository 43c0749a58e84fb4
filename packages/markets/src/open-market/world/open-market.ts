// The open market of the Supply Chain Management League of 2019. This file plays its days. A `Market` (market/) holds the
// state and the traders, finance/ moves their money, and dealing/ takes a call through negotiation and signing to execution.
// Traders reach all of that through their views alone.
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { checkIssues, endsOf, FULL_TERMS, type FullTerms } from '../../core/negotiation/term-choices.ts';
import { MONEY, unknownAgent } from '../../core/records/ledger.ts';
import type { Bookmark } from '../../core/state/state-store.ts';
import { TimedSimulation } from '../../core/timed-simulation.ts';
import { hiddenAccountOf, INSTITUTIONS } from '../config/accounts.ts';
import { checkConfig, type Setting } from '../config/check-config.ts';
import type { OpenMarketConfig } from '../config/config.ts';
import { executeDueContracts } from '../dealing/execution.ts';
import { cancelLateAgreements, impose, signDueAgreements } from '../dealing/signing.ts';
import { publishReports } from '../finance/reports.ts';
import { Market } from '../market/market.ts';
import type { OpenMarketResult } from '../market/result.ts';
import { initialState, type MarketState } from '../market/state.ts';
import { lookUp } from '../production/checks.ts';
import type { Contract } from '../trade/records.ts';
import type { ManagerView } from '../trade/view.ts';
import { consumer } from '../traders/consumer.ts';
import { miner } from '../traders/miner.ts';
import { managerView } from './manager-view.ts';
import { type CheckedOptions, checkWorldOptions, type OpenMarketOptions } from './options.ts';
import { type Parts, partsOf } from './parts.ts';
import { type Output, outputOf, recordOfDay, resultOf } from './records.ts';
import { traderView } from './trader-view.ts';

/** A contract that is entered in place of being negotiated. */
export interface Agreement
  extends Pick<Contract, 'seller' | 'buyer' | 'good' | 'quantity' | 'deliveryDay' | 'unitPrice'> {
  readonly penalty?: number | null;
}

/** A world of miners, factories and consumers who trade on calls for proposals. */
export class OpenMarket extends TimedSimulation<MarketState, OpenMarketResult, Contract> {
  readonly #options: CheckedOptions;
  readonly #parts: Parts;
  readonly #views = new Map<string, ManagerView>();

  /** @internal */
  constructor(setting: Setting, options: CheckedOptions) {
    const { factories, miners, consumers } = setting;
    const ids = [...factories, ...miners, ...consumers].map(({ id }) => id);
    const accounts = [...ids, ...INSTITUTIONS, ...factories.map(({ id }) => hiddenAccountOf(id))];
    super(accounts, setting.nDays, options, initialState(setting));
    this.#options = options;
    this.#parts = partsOf(new Market(this, setting, options.onCall), options);
    for (const { id, wallet, storage } of factories) {
      for (const [asset, amount] of [[MONEY, wallet] as const, ...storage])
        this.ledger.create(id, asset, amount, 'endowment');
    }
    this.#setUpTraders();
  }

  /** The scores and records so far. */
  get result(): OpenMarketResult {
    return resultOf(this.#parts.market, this.#options.agents);
  }

  override rollback(bookmark: Bookmark): void {
    checkStrayOptions('rollback', arguments, 1);
    super.rollback(bookmark);
    this.#parts.requests.negotiations.rewind();
    for (const member of this.#parts.market.members) member.tell('onRollback');
  }

  /** That factory's view, through which a script can also act for its manager. */
  viewOf(factory: string): ManagerView {
    const view = this.#views.get(factory);
    if (view === undefined) throw unknownAgent(factory, this.#views.keys());
    return view;
  }

  /** Enters a contract as signed today, without asking its parties. They are told of it. */
  enter(agreement: Agreement): Contract {
    checkStrayOptions('world.enter', arguments, 1);
    this.expectUnfinished('world.enter');
    const { market } = this.#parts;
    const issues = ['quantity', 'deliveryDay', 'unitPrice', 'penalty'] as const;
    checkOptions('world.enter', agreement, ['seller', 'buyer', 'good', ...issues]);
    const { seller, buyer, good, quantity, deliveryDay, unitPrice } = agreement;
    const terms: FullTerms = { quantity, deliveryDay, unitPrice, penalty: agreement.penalty ?? undefined };
    for (const [name, value] of Object.entries(checkIssues<FullTerms>('world.enter', terms, FULL_TERMS))) {
      if (typeof value !== 'number') throw invalidOption(`world.enter: ${name}`, 'a number', value);
    }
    lookUp('world.enter: good', market.products, good);
    if (seller === buyer) throw invalidOption('world.enter: buyer', 'other than the seller', buyer);
    for (const id of [seller, buyer]) if (market.isBankrupt(id)) throw invalidOption('A party', 'solvent', id);
    if (deliveryDay < market.state.nextExecutionDay) {
      throw new CounterofferError('invalid-option', `The contracts of day ${deliveryDay} have been executed.`);
    }
    return impose(market, { seller, buyer, good, call: null }, terms);
  }

  /** @internal */
  protected openDay(): void {
    const { market, calls, requests, bank } = this.#parts;
    calls.limit.reset();
    requests.limit.reset();
    signDueAgreements(market, this.#options.seed);
    if (market.rules.negotiationSpeed === null) requests.advance(Infinity);
    bank.collect();
    for (const member of market.members) member.tell('onTurn');
  }

  /** @internal */
  protected closeDay(): void {
    const { market, payments, calls, requests } = this.#parts;
    executeDueContracts(this.#parts);
    if (this.day === this.nDays - 1) cancelLateAgreements(market);
    if (this.day % market.rules.reportPeriod === 0) publishReports(market);
    const outputs = this.#produce();
    payments.deliver();
    calls.removeAll(({ deliveryDay }) => endsOf(deliveryDay)[1] <= this.day);
    requests.advance(market.rules.negotiationSpeed ?? 0);
    market.state.days.push(recordOfDay(market, outputs));
  }

  #produce(): Output[] {
    const { market } = this.#parts;
    return [...market.factories].map(([id, factory]) => {
      const day = factory.step();
      const output = outputOf(day);
      const failures = day.lines.flatMap(({ failure }) => failure ?? []);
      this.statistics.add('productionFailures', failures.length);
      if (failures.length > 0) market.member(id).tell('onProductionFailure', failures);
      else if (day.lines.some(({ finished }) => finished)) market.member(id).tell('onProduction', day);
      return output;
    });
  }

  #setUpTraders(): void {
    const { market } = this.#parts;
    const { factories, miners, consumers } = market.setting;
    let isOpen = false;
    const traders = Object.freeze(market.members.map(({ id, role }) => Object.freeze({ id, role })));
    const commons = { ...this.#parts, traders, isOpen: () => isOpen };
    for (const setting of consumers) {
      const member = market.member(setting.id);
      member.setUp(() => consumer(traderView(commons, member), setting, () => market.stateOf(member.id).bought));
    }
    for (const [at, { id }] of factories.entries()) {
      const view = Object.freeze(managerView(commons, market.member(id)));
      this.#views.set(id, view);
      market.member(id).setUp(() => this.#options.agents[at]!.create(view));
    }
    for (const setting of miners) {
      const member = market.member(setting.id);
      member.setUp(() => miner(traderView(commons, member), setting, () => market.stateOf(member.id).tries));
    }
    isOpen = true;
  }
}

/** Sets up an open market and its managers, without playing a day. */
export function createOpenMarket(config: OpenMarketConfig, options: OpenMarketOptions = {}): OpenMarket {
  checkStrayOptions('createOpenMarket', arguments, 2);
  const setting = checkConfig(config);
  return new OpenMarket(
    setting,
    checkWorldOptions(
      setting.factories.map(({ id }) => id),
      options,
    ),
  );
}
