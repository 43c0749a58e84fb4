import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, show } from '@counteroffer/core/internal';
import type { Party } from '@counteroffer/sao';
import { Guard } from '../core/agents/guard.ts';
import { checkList } from '../core/config-checks.ts';
import type { SessionRules } from '../core/negotiation/negotiations.ts';
import { checkPlayOptions, type PlaySettings } from '../core/play-options.ts';
import type { Contract } from '../core/records/contracts.ts';
import { MONEY, unknownAgent } from '../core/records/ledger.ts';
import { scoresByAgent } from '../core/records/scores.ts';
import { type Bookmark, undrafted } from '../core/state/state-store.ts';
import { sum, TERMS, type Terms, termsSpace } from '../core/terms.ts';
import { TimedSimulation } from '../core/timed-simulation.ts';
import type { Agent, AgentCallbacks, BasicRules } from './agent.ts';
import { defaultAgents } from './agents/catalog.ts';
import { settleDay } from './closing.ts';
import { checkConfig, type SupplyChainConfig } from './config.ts';
import { Factory } from './factory.ts';
import { type ChainState, initialState, Market } from './market.ts';
import { Agenda, Channel } from './negotiation.ts';
import type { SupplyChainOptions } from './options.ts';
import type { SupplyChainResult } from './result.ts';
import type { SupplyChainGame, SupplyChainRules } from './rules.ts';
import { type Seating, seatingOf } from './seating.ts';
import { FactoryView } from './view.ts';

/** An agreement that is entered in place of being negotiated. */
export type Agreement = Pick<Contract, 'seller' | 'buyer' | keyof Terms>;

/** A factory with its agent. */
interface Player {
  readonly factory: Factory;
  readonly agent: string;
  readonly view: FactoryView;
  readonly guard: Guard;
  readonly callbacks: AgentCallbacks;
  readonly seating: Seating;
}

/** What stands in for an agent that could not be set up. */
const ABSENT: BasicRules = { propose: () => 'end' };

/** A game of OneShot or Standard. */
export class SupplyChain extends TimedSimulation<ChainState, SupplyChainResult> {
  readonly #game: SupplyChainGame;
  readonly #settings: PlaySettings<Agent>;
  readonly #sessionRules: SessionRules;
  readonly #market: Market;
  readonly #players: ReadonlyMap<string, Player>;
  readonly #factories: readonly Factory[];

  /** @internal */
  constructor(config: SupplyChainConfig, rules: SupplyChainRules, settings: PlaySettings<Agent>) {
    const ids = config.factories.map(({ id }) => id);
    super(ids, config.nDays, settings, initialState(config, rules), rules.shuffleNegotiations);
    const { limits, clock, agents } = settings;
    this.#game = config.game;
    this.#settings = settings;
    this.#sessionRules = {
      nSteps: rules.nSteps,
      maxWait: ids.length,
      timeLimit: limits.negotiation,
      turnTimeLimit: limits.turn,
      clock,
    };
    this.#market = new Market(this, config, rules);
    this.#factories = config.factories.map((factory) => new Factory(this.#market, factory));
    for (const { id, initialBalance } of config.factories) this.ledger.create(id, MONEY, initialBalance, 'endowment');
    this.#reveal();
    this.#players = new Map(this.#factories.map((factory, at) => [factory.id, this.#setUp(factory, agents[at]!)]));
  }

  /** The scores and records so far. */
  get result(): SupplyChainResult {
    const { state, catalogPrices } = this.#market;
    const factories = [...this.#players.values()].map(({ factory, agent }) => {
      const { id, level, balance, score } = factory;
      const { initialBalance } = factory.profile;
      return { id, level, agent, initialBalance, balance, score, bankruptOn: state.bankruptOn.get(id) ?? null };
    });
    return {
      version: 1,
      game: this.#game,
      nDays: this.nDays,
      scores: scoresByAgent(factories),
      factories,
      catalogPrices,
      days: state.days.map(undrafted),
      contracts: this.contracts.list().map((contract) => ({ ...contract, status: this.contracts.statusOf(contract) })),
      nNegotiations: sum(this.statistics.series('negotiations')),
      nOffers: sum(this.statistics.series('offers')),
      faults: this.faults,
    };
  }

  override rollback(bookmark: Bookmark): void {
    checkStrayOptions('rollback', arguments, 1);
    super.rollback(bookmark);
    // Views must not go on showing a day that has been undone.
    if (this.day < this.nDays) this.#reveal();
  }

  /** As `step`, with these agreements in place of the day's negotiations. If one is illegal, nothing happens. */
  replay(agreements: readonly Agreement[]): boolean {
    checkStrayOptions('replay', arguments, 1);
    if (this.isOver) throw new CounterofferError('invalid-option', 'The world is over, so no day can be replayed.');
    this.#reveal();
    for (const agreement of checkList('The agreements', agreements)) this.#checkAgreement(agreement);
    this.startDay(() => this.#callOnDayStart());
    for (const agreement of agreements)
      this.#agree(this.#player(agreement.seller), this.#player(agreement.buyer), agreement);
    this.finishDay();
    return !this.isOver;
  }

  /** What that factory's agent sees. After a step, its daily figures are still those of the day just played. */
  viewOf(factory: string): FactoryView {
    return this.#player(factory).view;
  }

  /** @internal */
  protected openDay(): void {
    this.#reveal();
    const market = this.#market;
    const solvent = market.levels.map((ids) =>
      ids.filter((id) => !market.isBankrupt(id)).map((id) => this.#player(id)),
    );
    const seats = new Map(solvent.flat().map((player) => [player, player.seating(this.day)]));
    const agendas = market.ranges.slice(1, -1).map((ranges) => new Agenda(ranges, market.rules.nSteps));
    const seat = (player: Player, channel: Channel) => seats.get(player)!(channel);
    for (let level = solvent.length - 1; level >= 0; level -= 2) {
      for (const opener of solvent[level]!) {
        for (const supplier of solvent[level - 1] ?? []) this.#meet(opener, supplier, agendas[level - 1]!, seat);
        for (const consumer of solvent[level + 1] ?? []) this.#meet(opener, consumer, agendas[level]!, seat);
      }
    }
    this.#callOnDayStart();
  }

  /** @internal */
  protected closeDay(): void {
    for (const contract of this.contracts.dueOn(this.day)) this.contracts.mark(contract, 'executed');
    for (const { guard, callbacks } of this.#players.values())
      guard.attempt('in onDayEnd', () => callbacks.onDayEnd?.());
    settleDay(this.#market, this.#factories, (breach) => this.publish(breach));
  }

  #setUp(factory: Factory, agent: Agent): Player {
    const guard = new Guard(this.store, factory.id, this.#settings.onCall);
    const view = new FactoryView(factory, this.rng.stream('agent').stream(factory.id));
    const made = guard.attempt('while being set up', () => {
      const rules = guard.call(() => agent.create(view));
      return { callbacks: rules, seating: seatingOf(rules, guard, view) };
    });
    const { callbacks, seating } = made ?? { callbacks: ABSENT, seating: seatingOf(ABSENT, guard, view) };
    return { factory, agent: agent.name, view, guard, callbacks, seating };
  }

  #reveal(): void {
    this.#market.open(this.day);
    for (const factory of this.#factories) factory.open();
    for (const contract of this.contracts.dueOn(this.day)) this.#expect(contract);
  }

  #callOnDayStart(): void {
    for (const { guard, callbacks } of this.#players.values())
      guard.attempt('in onDayStart', () => callbacks.onDayStart?.());
  }

  #meet(opener: Player, other: Player, agenda: Agenda, seat: (player: Player, channel: Channel) => Party<Terms>): void {
    const isBuying = opener.factory.level > other.factory.level;
    const first = new Channel(other.factory.id, isBuying ? 'buy' : 'sell', agenda, 0);
    const second = new Channel(opener.factory.id, isBuying ? 'sell' : 'buy', agenda, 1);
    opener.factory.channels.push(first);
    other.factory.channels.push(second);
    first.session = second.session = this.openNegotiations.open(this.day, this.#sessionRules, {
      guards: [opener.guard, other.guard],
      parties: [seat(opener, first), seat(other, second)],
      onEnd: (terms) => {
        first.session = second.session = undefined;
        if (terms !== null) this.#agree(isBuying ? other : opener, isBuying ? opener : other, terms);
        else {
          opener.guard.attempt('in onFailure', () => opener.callbacks.onFailure?.(first.partner));
          other.guard.attempt('in onFailure', () => other.callbacks.onFailure?.(second.partner));
        }
      },
    });
  }

  #agree(seller: Player, buyer: Player, terms: Terms): void {
    const contract = this.contracts.add(seller.factory.id, buyer.factory.id, buyer.factory.input, terms, 'signed');
    this.statistics.add('agreements');
    if (contract.deliveryDay === this.day) this.#expect(contract);
    seller.guard.attempt('in onAgreement', () => seller.callbacks.onAgreement?.(contract, contract.buyer));
    buyer.guard.attempt('in onAgreement', () => buyer.callbacks.onAgreement?.(contract, contract.seller));
  }

  #expect(contract: Contract): void {
    this.#player(contract.seller).factory.expect(contract);
    this.#player(contract.buyer).factory.expect(contract);
  }

  #checkAgreement(agreement: Agreement): void {
    // A contract of an earlier run will do.
    const others = ['id', 'good', 'agreedOn', 'status'];
    checkOptions<Record<string, unknown>>('An agreement', agreement, ['seller', 'buyer', ...TERMS, ...others]);
    const { seller, buyer, quantity, deliveryDay, unitPrice } = agreement;
    const { level } = this.#player(buyer).factory;
    if (this.#player(seller).factory.level !== level - 1)
      throw invalidOption('The seller', `a supplier of ${show(buyer)}`, seller);
    for (const id of [seller, buyer]) if (this.#market.isBankrupt(id)) throw invalidOption('A party', 'solvent', id);
    termsSpace(this.#market.ranges[level]!).validate({ quantity, deliveryDay, unitPrice });
  }

  #player(id: string): Player {
    const player = this.#players.get(id);
    if (player === undefined) throw unknownAgent(id, this.#players.keys());
    return player;
  }
}

/** Sets up a supply chain and its agents, without playing a day. */
export function createSupplyChain(config: SupplyChainConfig, options: SupplyChainOptions = {}): SupplyChain {
  checkStrayOptions('createSupplyChain', arguments, 2);
  const rules = checkConfig(config);
  const ids = config.factories.map(({ id }) => id);
  const settings = checkPlayOptions('createSupplyChain', 'a supply chain', options, ids, () =>
    defaultAgents(config.game),
  );
  return new SupplyChain(config, rules, settings);
}
