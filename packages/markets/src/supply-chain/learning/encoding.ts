import { checkBoolean, checkNumber, invalidOption } from '@counteroffer/core/internal';
import { deal } from '../../core/shares.ts';
import { clamp, type Range, sameTerms } from '../../core/terms.ts';
import type { AgentReply } from '../agent.ts';
import { leastTime } from '../agents/sides.ts';
import type { Negotiation } from '../negotiation.ts';
import { volumeOf } from '../profit.ts';
import type { FactoryView } from '../view.ts';
import { checkContext, type WorldContext } from './context.ts';

/** How observations and actions are written as numbers. A policy must be deployed with those that it was trained with. */
export interface EncodingOptions {
  readonly context: WorldContext;
  /** Makes every number one from 0 to 1, in place of an integer. Default: false. */
  readonly continuous?: boolean;
  /** The number of price indices, which are spread evenly across the day's range. Default: 2. */
  readonly nPrices?: number;
}

export const ENCODING_OPTIONS = ['context', 'continuous', 'nPrices'] as const;

const [LEVELS, TIME_LEVELS] = [40, 80];
const UNIT: Range = [0, 1];

/** The layout of a context's observations and actions. */
export class Encoding {
  readonly context: WorldContext;
  readonly isContinuous: boolean;
  readonly nPrices: number;
  /** For each number, how many integers it can be in the discrete form. */
  readonly observationSizes: readonly number[];
  readonly actionSizes: readonly number[];

  constructor({ context, continuous = false, nPrices = 2 }: EncodingOptions) {
    const { lines, nSupplierSlots, nConsumerSlots } = checkContext('context', context);
    this.context = context;
    this.isContinuous = checkBoolean('continuous', continuous);
    this.nPrices = checkNumber('nPrices', nPrices, { integer: true, min: 2 });
    const perSlot = (...sizes: number[]) => Array.from({ length: nSupplierSlots + nConsumerSlots }, () => sizes).flat();
    const offers = perSlot(2 * lines + 1, nPrices);
    const rest = [lines + 1, lines + 1, LEVELS, LEVELS, TIME_LEVELS, LEVELS, LEVELS, LEVELS, LEVELS, LEVELS];
    this.observationSizes = Object.freeze([...offers, ...offers, ...rest]);
    this.actionSizes = Object.freeze(perSlot(lines + 1, nPrices));
  }

  /** The action as integers. */
  readAction(action: ArrayLike<number>): number[] {
    const { actionSizes: sizes, isContinuous } = this;
    if (action?.length !== sizes.length) throw invalidOption('The action', `${sizes.length} numbers`, action);
    return sizes.map((size, at) => {
      const rule = { min: 0, max: isContinuous ? 1 : size - 1, integer: !isContinuous };
      const number = checkNumber(`action[${at}]`, action[at], rule);
      return isContinuous ? Math.round(number * (size - 1)) : number;
    });
  }
}

/** Turns one factory's view into observations, and its actions into replies. */
export class Interpreter {
  readonly #encoding: Encoding;
  readonly #view: FactoryView;
  /** The partners in each slot. */
  readonly #slots: string[][];
  /** The offers as it last acted. */
  #previous: number[];

  constructor(encoding: Encoding, view: FactoryView) {
    const dealt = (partners: readonly string[], nSlots: number) =>
      Array.from({ length: nSlots }, (_, slot) => partners.filter((_partner, at) => at % nSlots === slot));
    const { nSupplierSlots, nConsumerSlots } = encoding.context;
    this.#encoding = encoding;
    this.#view = view;
    this.#slots = [...dealt(view.suppliers, nSupplierSlots), ...dealt(view.consumers, nConsumerSlots)];
    this.#previous = this.#offersIn([]);
  }

  observe(negotiations: readonly Negotiation[]): number[] {
    const { isContinuous, observationSizes: sizes, context } = this.#encoding;
    const view = this.#view;
    const { level, levels, today, tradingPrices, exogenousTotals, linesByLevel } = view;
    const waste = view.rules.perishable ? today.rates.disposal : today.rates.storage;
    const shares = [
      ...this.#offersIn(negotiations),
      ...this.#previous,
      view.needs('sell') / context.lines,
      view.needs('buy') / context.lines,
      level / (levels.length - 1),
      view.day / view.nDays,
      leastTime(negotiations),
      today.productionCost / 10,
      waste / (waste + today.rates.shortfall),
      1 - tradingPrices[level]! / tradingPrices[level + 1]!,
      exogenousTotals[0]!.quantity / linesByLevel[0]!,
      exogenousTotals.at(-1)!.quantity / linesByLevel.at(-1)!,
    ].map((share) => clamp(share || 0, UNIT));
    return isContinuous ? shares : shares.map((share, at) => Math.round((sizes[at]! - 1) * share));
  }

  /** For an action of integers, and negotiations in which it is the factory's turn. */
  replies(action: readonly number[], negotiations: readonly Negotiation[]): AgentReply[] {
    const replies = new Map<Negotiation, AgentReply>();
    for (const [slot, members] of this.#bySlot(negotiations).entries()) {
      const [quantity, index] = [action[2 * slot]!, action[2 * slot + 1]!];
      const isEcho = this.#echoes(members, quantity, index);
      const shares = isEcho
        ? []
        : deal(
            this.#view.rng,
            members.map(() => 0),
            quantity,
          );
      for (const [at, member] of members.entries()) {
        replies.set(member, isEcho ? 'accept' : this.#reply(member, shares[at]!, index));
      }
    }
    this.#previous = this.#offersIn(negotiations);
    return negotiations.map((negotiation) => replies.get(negotiation));
  }

  #reply({ ranges, offer }: Negotiation, share: number, index: number): AgentReply {
    if (share === 0) return 'end';
    const [min, max] = ranges.unitPrice;
    const unitPrice = min + Math.round((index * (max - min)) / (this.#encoding.nPrices - 1));
    const terms = { quantity: clamp(share, ranges.quantity), deliveryDay: this.#view.day, unitPrice };
    return offer !== null && sameTerms(offer, terms) ? 'accept' : terms;
  }

  /** Whether the action repeats what is observed of a slot, all of whose offers are for today. */
  #echoes(members: readonly Negotiation[], quantity: number, index: number): boolean {
    if (quantity === 0 || !members.every(({ offer }) => offer?.deliveryDay === this.#view.day)) return false;
    const [offered, price] = summary(members);
    return offered === quantity && Math.round(price * (this.#encoding.nPrices - 1)) === index;
  }

  #offersIn(negotiations: readonly Negotiation[]): number[] {
    return this.#bySlot(negotiations).flatMap((members) => {
      const [quantity, price] = summary(members);
      return [quantity / (2 * this.#encoding.context.lines), price];
    });
  }

  #bySlot(negotiations: readonly Negotiation[]): Negotiation[][] {
    return this.#slots.map((partners) => negotiations.filter(({ partner }) => partners.includes(partner)));
  }
}

/** The partners' total quantity, and their mean price as a share of the range. */
function summary(members: readonly Negotiation[]): [quantity: number, price: number] {
  const { quantity, value } = volumeOf(members.flatMap(({ offer }) => offer ?? []));
  if (quantity === 0) return [0, 0];
  const [min, max] = members[0]!.ranges.unitPrice;
  return [quantity, max === min ? 0 : (value / quantity - min) / (max - min)];
}
