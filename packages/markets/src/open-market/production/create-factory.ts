import {
  checkNumber,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  show,
} from '@counteroffer/core/internal';
import { Ledger } from '../../core/records/ledger.ts';
import { WHOLE } from '../../core/terms.ts';
import { AMOUNT } from './checks.ts';
import { Factory, newFactoryState } from './factory.ts';
import type { FactoryLimits } from './holdings.ts';
import { checkPlant, type Plant } from './plant.ts';
import type { Goods } from './run-steps.ts';

/** What a factory starts with, and its limits. */
export interface FactoryOptions extends FactoryLimits {
  /** Default 0. */
  readonly wallet?: number;
  /** Default: nothing. */
  readonly storage?: Goods;
}

/** A factory that stands alone, in no world. */
export function createFactory(plant: Plant, options: FactoryOptions = {}): Factory {
  checkStrayOptions('createFactory', arguments, 2);
  checkOptions('createFactory', options, ['wallet', 'storage', 'maxStorage', 'minStock', 'minBalance']);
  const { wallet = 0, storage = {}, ...limits } = options;
  const state = newFactoryState(checkPlant('createFactory: the plant', plant));
  const [account, hiddenAccount] = ['factory', 'hidden'];
  const holdings = new Map([account, hiddenAccount].map((name) => [name, new Map<string, number>()]));
  const ledger = new Ledger({ state: { day: 0, holdings, flows: new Map() } });
  const factory = new Factory(plant, { ledger, account, hiddenAccount, state: () => state }, limits);
  factory.receive(checkNumber('wallet', wallet, AMOUNT));
  // As in a world, what is there at the start need not fit.
  for (const [product, quantity] of checkGoods('storage', storage, plant))
    ledger.create(account, product, quantity, 'opening');
  return factory;
}

export function checkGoods(label: string, goods: Goods, plant: Plant): [string, number][] {
  if (!isRecord(goods) || goods instanceof Map) throw invalidOption(label, 'an object of quantities by product', goods);
  const entries = Object.entries(goods);
  for (const [product, quantity] of entries) {
    plant.indexOf(product);
    checkNumber(`${label}[${show(product)}]`, quantity, WHOLE);
  }
  return entries;
}
