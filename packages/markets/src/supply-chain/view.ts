import { CounterofferError, type Rng } from '@counteroffer/core';
import { checkBoolean, checkChoice, checkNumber, checkOptions } from '@counteroffer/core/internal';
import { mapping, type Ufun } from '@counteroffer/preferences';
import type { Contract } from '../core/records/contracts.ts';
import type { Volume } from '../core/records/trading-prices.ts';
import { type Side, type TermRanges, type Terms, termsSpace } from '../core/terms.ts';
import type { FactoryProfile } from './config.ts';
import type { Factory } from './factory.ts';
import type { Negotiation } from './negotiation.ts';
import { type Deal, type FactorySituation, lotsOf, profitOf, volumeOf } from './profit.ts';
import { normalizedBetween, type ProfitLimits, profitLimits, type TradeProspects } from './profit-limits.ts';
import { PublicView } from './public-view.ts';

/** Picks some of a factory's negotiated contracts. */
export interface ContractFilter {
  /** Default: any. */
  readonly partner?: string;
  /** The first delivery day. Default: today. */
  readonly from?: number;
  /** The last delivery day. Default: the world's last. */
  readonly to?: number;
}

/** What `view.profit` counts, and on which scale. */
export interface ProfitOptions {
  /** Also counts the contracts due today that are made already. Default: false. */
  readonly withContracts?: boolean;
  /** Gives a share of the way from the day's worst profit to its best. Default: false. */
  readonly normalized?: boolean;
}

/** Makes any deal that merely matches no deal preferable to it. */
const RESERVED_MARGIN = 0.001;

/** All that an agent can see, always up to date. Nothing in it leads to what is private to another factory. */
export class FactoryView extends PublicView {
  readonly id: string;
  readonly level: number;
  /** The most units that the factory makes in a day. */
  readonly lines: number;
  readonly profile: FactoryProfile;
  /** The ids of the factories on the level below; none on the first level. */
  readonly suppliers: readonly string[];
  /** The ids of the factories on the level above; none on the last level. */
  readonly consumers: readonly string[];
  readonly competitors: readonly string[];
  /** The agent's own random stream. */
  readonly rng: Rng;
  readonly #factory: Factory;
  #known: { readonly situation: FactorySituation; limits?: ProfitLimits; ufun?: Ufun<Terms> } | undefined;

  /** @internal */
  constructor(factory: Factory, rng: Rng) {
    super(factory.market);
    const { id, level, profile, market } = factory;
    this.id = id;
    this.level = level;
    this.lines = profile.lines;
    this.profile = profile;
    this.suppliers = market.levels[level - 1] ?? [];
    this.consumers = market.levels[level + 1] ?? [];
    this.competitors = market.levels[level]!.filter((other) => other !== id);
    this.rng = rng;
    this.#factory = factory;
  }

  /** Today's rates and exogenous contracts, and the opening balance and stock. */
  get today(): FactorySituation {
    return this.#factory.situation;
  }

  /** It changes only as a day is closed. */
  get balance(): number {
    return this.#factory.balance;
  }

  /** Units of input. */
  get stock(): number {
    return this.#factory.stock;
  }

  /** Balance over initial balance. */
  get score(): number {
    return this.#factory.score;
  }

  /** Those of today that are still running. */
  get negotiations(): Negotiation[] {
    const running: Negotiation[] = [];
    for (const channel of this.#factory.channels) if (channel.session !== undefined) running.push(channel.snapshot());
    return running;
  }

  /**
   * A single deal's profit, as if all other negotiations failed; its reserved value is just below that of no deal. A
   * middle level has none, since it cannot profit by one deal.
   */
  get ufun(): Ufun<Terms> {
    if (this.suppliers.length > 0 && this.consumers.length > 0) {
      throw new CounterofferError('unsupported', 'A factory on a middle level has no ufun. Use view.profit(deals).');
    }
    const known = this.#knownToday();
    const side = this.level === 0 ? 'sell' : 'buy';
    const { situation } = known;
    known.ufun ??= mapping(termsSpace(this.ranges(side)), {
      utilities: (offer) => profitOf(situation, ...lotsOf([{ side, offer }], situation.day)).profit,
      reservedValue: this.profit() - RESERVED_MARGIN,
    });
    return known.ufun;
  }

  /** What may be offered today for the input ('buy') or the output ('sell'). */
  ranges(side: Side): TermRanges {
    return this.#factory.market.ranges[this.#factory.level + Number(checkSide(side) === 'sell')]!;
  }

  /**
   * The units to buy or to sell today so that input and output match; negative if there are too many already. It is 0
   * on a side without partners, and at most `lines` where input perishes.
   */
  needs(side: Side): number {
    const { surplus, level, market, profile } = this.#factory;
    if (level === (checkSide(side) === 'buy' ? 0 : market.levels.length - 1)) return 0;
    const need = side === 'buy' ? 0 - surplus : surplus;
    return market.rules.perishable ? Math.min(need, profile.lines) : need;
  }

  /** Its negotiated purchases or sales that have not been voided, by delivery day. */
  contracts(side: Side, filter: ContractFilter = {}): Contract[] {
    checkOptions('view.contracts', filter, ['partner', 'from', 'to']);
    const { id, market } = this.#factory;
    const { partner, from = market.day, to = Infinity } = filter;
    const [own, other] = checkSide(side) === 'buy' ? (['buyer', 'seller'] as const) : (['seller', 'buyer'] as const);
    const day = { integer: true, infinite: true };
    const last = Math.min(checkNumber('to', to, day), market.day + market.rules.horizon, market.nDays - 1);
    const found: Contract[] = [];
    for (let due = Math.max(0, checkNumber('from', from, day)); due <= last; due++) {
      for (const contract of market.world.contracts.dueOn(due)) {
        if (contract[own] === id && (partner === undefined || contract[other] === partner)) found.push(contract);
      }
    }
    return found;
  }

  /** The total of those contracts. */
  volume(side: Side, filter?: ContractFilter): Volume {
    return volumeOf(this.contracts(side, filter));
  }

  /** Today's profit if exactly these deals became contracts. Those for later days count for nothing. */
  profit(deals: readonly Deal[] = [], options: ProfitOptions = {}): number {
    checkOptions('view.profit', options, ['withContracts', 'normalized']);
    const { situation, purchases, sales } = this.#factory;
    const [bought, sold] = lotsOf(deals, situation.day);
    const { profit } = checkBoolean('withContracts', options.withContracts ?? false)
      ? profitOf(situation, [...purchases, ...bought], [...sales, ...sold])
      : profitOf(situation, bought, sold);
    return checkBoolean('normalized', options.normalized ?? false) ? normalizedBetween(this.limits(), profit) : profit;
  }

  /** Today's best and worst profit: by default with all partners, today's ranges and nothing secured. */
  limits(changes?: Partial<TradeProspects>): ProfitLimits {
    const known = this.#knownToday();
    if (changes === undefined) {
      known.limits ??= this.limits({});
      return known.limits;
    }
    return profitLimits(known.situation, {
      nSuppliers: this.suppliers.length,
      nConsumers: this.consumers.length,
      maxQuantity: this.ranges('buy').quantity[1],
      inputPrices: this.ranges('buy').unitPrice,
      outputPrices: this.ranges('sell').unitPrice,
      ...changes,
    });
  }

  #knownToday() {
    const { situation } = this.#factory;
    if (this.#known?.situation !== situation) this.#known = { situation };
    return this.#known;
  }
}

function checkSide(side: Side): Side {
  return side === 'buy' || side === 'sell' ? side : checkChoice<Side>('The side', side, ['buy', 'sell']);
}
