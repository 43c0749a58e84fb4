import { Guard } from '../../core/agents/guard.ts';
import type { Contracts } from '../../core/records/contracts.ts';
import { type Ledger, unknownAgent } from '../../core/records/ledger.ts';
import type { Statistics } from '../../core/records/statistics.ts';
import type { Simulation } from '../../core/simulation.ts';
import { hiddenAccountOf } from '../config/accounts.ts';
import type { Setting } from '../config/check-config.ts';
import type { OpenMarketRules } from '../config/rules.ts';
import type { Product } from '../production/catalog.ts';
import { Factory } from '../production/factory.ts';
import type { Contract, ContractNews } from '../trade/records.ts';
import type { Trader } from '../trade/view.ts';
import { Member } from './member.ts';
import type { MarketState, TraderState } from './state.ts';

/** What the parts of an open market share: its state, its traders and their factories. No trader gets hold of it. */
export class Market {
  readonly world: Simulation<MarketState, Contract>;
  readonly setting: Setting;
  readonly rules: OpenMarketRules;
  readonly ledger: Ledger;
  readonly contracts: Contracts<Contract>;
  readonly statistics: Statistics;
  /** In the order of their turns. */
  readonly members: readonly Member[];
  readonly membersById: ReadonlyMap<string, Member>;
  readonly factories: ReadonlyMap<string, Factory>;
  /** With their true prices. */
  readonly products: ReadonlyMap<string, Product>;

  constructor(world: Simulation<MarketState, Contract>, setting: Setting, onCall?: (trader: string) => void) {
    const { ledger, store } = world;
    this.world = world;
    this.setting = setting;
    this.rules = setting.rules;
    this.ledger = ledger;
    this.contracts = world.contracts;
    this.statistics = world.statistics;
    const membersOf = (role: Trader['role'], traders: readonly { readonly id: string }[]) =>
      traders.map(({ id }) => new Member(role, new Guard(store, id, onCall)));
    this.members = [
      ...membersOf('consumer', setting.consumers),
      ...membersOf('manager', setting.factories),
      ...membersOf('miner', setting.miners),
    ];
    this.membersById = new Map(this.members.map((member) => [member.id, member]));
    this.products = new Map(setting.catalog.products.map((product) => [product.name, product]));
    this.factories = new Map(
      setting.factories.map(({ id, plant, maxStorage }, at) => {
        const state = () => this.state.factories[at]!;
        return [
          id,
          new Factory(plant, { ledger, account: id, hiddenAccount: hiddenAccountOf(id), state }, { maxStorage }),
        ];
      }),
    );
  }

  get day(): number {
    return this.world.store.state.day;
  }

  /** To be read anew each time, since a bookmark replaces it. */
  get state(): MarketState {
    return this.world.store.state.game;
  }

  member(id: string): Member {
    const member = this.membersById.get(id);
    if (member === undefined) throw unknownAgent(id, this.membersById.keys());
    return member;
  }

  stateOf(id: string): TraderState {
    return this.state.traders.get(this.member(id).id)!;
  }

  isBankrupt(id: string): boolean {
    return this.stateOf(id).bankruptOn !== null;
  }

  /** What a unit counts for in reports and liquidations. */
  priceOf(product: string): number {
    return this.products.get(product)!.catalogPrice ?? this.rules.defaultPrice;
  }

  /** Writes down what has become of a contract, and tells both parties. */
  announce(contract: Contract, news: ContractNews): void {
    this.contracts.mark(contract, news.status);
    this.statistics.add(news.status === 'agreed' ? 'agreements' : news.status);
    Object.freeze(news);
    for (const id of [contract.seller, contract.buyer]) this.member(id).tell('onContract', contract, news);
  }
}

export function partnerIn({ seller, buyer }: Contract, party: string): string {
  return party === seller ? buyer : seller;
}
