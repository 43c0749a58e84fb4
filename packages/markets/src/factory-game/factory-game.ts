// The factory game of SCML 2020 to 2023. `openDay` and `closeDay` below give the order of a day, and each step has a
// place in world/. A `Factory` is the accounts that the rules work on, a `Player` adds its agent, and the agent sees
// only a view. `Accounting` holds the few rules that `scmlFaults` changes.
import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { checkList } from '../core/config-checks.ts';
import { RequestedNegotiations } from '../core/negotiation/requested-negotiations.ts';
import { checkPlayOptions, type PlayOptions, type PlaySettings } from '../core/play-options.ts';
import { updatePrices } from '../core/records/trading-prices.ts';
import type { Bookmark } from '../core/state/state-store.ts';
import { TimedSimulation } from '../core/timed-simulation.ts';
import type { Agent } from './agent.ts';
import { defaultAgents } from './agents/catalog.ts';
import { checkConfig, type FactoryGameConfig } from './config.ts';
import type { Contract } from './events.ts';
import type { FactoryGameResult } from './result.ts';
import type { FactoryGameRules } from './rules.ts';
import type { FactoryView } from './view.ts';
import { type Agreement, checkAgreement } from './world/agreements.ts';
import { recordDay } from './world/closing.ts';
import { createView } from './world/create-view.ts';
import { Executor } from './world/execution.ts';
import { ExogenousOffers } from './world/exogenous.ts';
import { Factory } from './world/factory.ts';
import { type Accounting, accounting } from './world/finance/accounting.ts';
import { Credit } from './world/finance/credit.ts';
import { scmlAccounting } from './world/finance/scml-accounting.ts';
import { Market } from './world/market.ts';
import { Requests } from './world/negotiation/requests.ts';
import { Player, Players } from './world/players.ts';
import { produce } from './world/production.ts';
import { enterAgreement, signAgreements } from './world/signing.ts';
import { type GameState, initialState } from './world/state.ts';
import { summarize } from './world/summary.ts';

/** What `createFactoryGame` takes besides the configuration. */
export interface FactoryGameOptions extends PlayOptions<Agent> {}

/** A world of factories with production lines, which sign contracts ahead and can go bankrupt. */
export class FactoryGame extends TimedSimulation<GameState, FactoryGameResult, Contract> {
  readonly #market: Market;
  readonly #accounting: Accounting;
  readonly #players: Players;
  readonly #negotiations: RequestedNegotiations;
  readonly #requests: Requests;
  readonly #exogenous: ExogenousOffers;
  readonly #credit: Credit;
  readonly #executor: Executor;
  readonly #views: readonly FactoryView[];

  /** @internal */
  constructor(config: FactoryGameConfig, rules: FactoryGameRules, settings: PlaySettings<Agent>) {
    const { seed, limits, clock, agents, onCall } = settings;
    const ids = config.factories.map(({ id }) => id);
    super(ids, config.nDays, settings, initialState(config, rules));
    const market = new Market(this, config, rules);
    const players = new Players(
      config.factories.map((profile, at) => new Player(new Factory(market, profile, at), agents[at]!, onCall)),
    );
    this.#market = market;
    this.#players = players;
    this.#accounting = rules.scmlFaults ? scmlAccounting : accounting;
    this.#negotiations = new RequestedNegotiations(() => market.state.negotiations, this.statistics, seed);
    this.#requests = new Requests(market, players, this.#negotiations, {
      nSteps: rules.nSteps,
      maxWait: ids.length,
      timeLimit: limits.negotiation,
      turnTimeLimit: limits.turn,
      clock,
      // A controller makes no offer while its units are on offer elsewhere.
      endOnNoResponse: false,
    });
    this.#exogenous = new ExogenousOffers(market, config.exogenous);
    this.#credit = new Credit(players, this.#accounting, this.#negotiations);
    this.#executor = new Executor(market, players, this.#accounting, this.#credit);
    this.board.pin('settings', rules);

    const sources = { players, accounting: this.#accounting, exogenous: this.#exogenous, requests: this.#requests };
    this.#views = players.all.map((player) => createView(player, sources));
    for (const [at, player] of players.all.entries()) player.setUp(this.#views[at]!);
    this.#requests.isOpen = true;
  }

  /** The scores and records so far. */
  get result(): FactoryGameResult {
    return summarize(this.#market, this.#players, this.#accounting);
  }

  override rollback(bookmark: Bookmark): void {
    checkStrayOptions('rollback', arguments, 1);
    super.rollback(bookmark);
    this.#negotiations.rewind();
  }

  /** As `step`, with these agreements after any that the agents negotiate. If one is illegal, nothing happens. */
  replay(agreements: readonly Agreement[]): boolean {
    checkStrayOptions('replay', arguments, 1);
    if (this.isOver) throw new CounterofferError('invalid-option', 'The world is over, so no day can be replayed.');
    const checked = Array.from(checkList('The agreements', agreements), (each) => checkAgreement(each, this.#players));
    this.startDay();
    for (const agreement of checked) enterAgreement(this.#market, agreement, agreement);
    this.finishDay();
    return !this.isOver;
  }

  /** What that factory's agent sees, through which a script can also act for it. */
  viewOf(factory: string): FactoryView {
    return this.#views[this.#players.get(factory).factory.index]!;
  }

  /** @internal */
  protected openDay(): void {
    this.#credit.chargeInterest();
    this.#exogenous.reveal();
    for (const player of this.#players.all) player.tell('onDayStart');
    this.#requests.negotiate();
  }

  /** @internal */
  protected closeDay(): void {
    const market = this.#market;
    const players = this.#players.all;
    signAgreements(market, this.#players);
    const traded = this.#executor.executeDue();
    for (const player of players) player.tell('onDayEnd');
    updatePrices(market.state, traded, market.rules.tradingPriceDiscount);
    for (const player of players) produce(player);
    const factories = players.map(({ factory }) => factory);
    recordDay(market, factories, this.#accounting, traded);
    this.#requests.closeDay();
  }
}

/** Sets up a factory game and its agents, without playing a day. */
export function createFactoryGame(config: FactoryGameConfig, options: FactoryGameOptions = {}): FactoryGame {
  checkStrayOptions('createFactoryGame', arguments, 2);
  const rules = checkConfig(config);
  const ids = config.factories.map(({ id }) => id);
  return new FactoryGame(
    config,
    rules,
    checkPlayOptions('createFactoryGame', 'the factory game', options, ids, defaultAgents),
  );
}
