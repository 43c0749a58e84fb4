import { CounterofferError } from '@counteroffer/core';
import {
  checkBoolean,
  checkChoice,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
  POSITIVE_INTEGER,
  show,
} from '@counteroffer/core/internal';
import { checkSizes } from '../../core/config-checks.ts';
import { sum, WHOLE } from '../../core/terms.ts';
import { type Catalog, checkCatalog, type Product } from '../production/catalog.ts';
import { byName, checkEach, checkName, lookUp } from '../production/checks.ts';
import { createPlant, type Plant } from '../production/plant.ts';
import { priceCatalog } from '../production/prices.ts';
import { hiddenAccountOf, INSTITUTIONS } from './accounts.ts';
import type { ConsumerConfig, FactoryConfig, MinerConfig, OpenMarketConfig } from './config.ts';
import { type OpenMarketRules, PRICE, rulesOf } from './rules.ts';
import { CONSUMER_TASTE, type ConsumerTaste, MINER_TASTE, type MinerTaste, tasteOf } from './tastes.ts';

export const MOST_DAYS = 10_000;
const QUANTITY = { ...WHOLE, max: 1e12 };

/** A checked copy of a configuration, with defaults and missing prices filled in. */
export interface Setting {
  readonly nDays: number;
  readonly rules: OpenMarketRules;
  readonly catalog: Catalog;
  /** Without what the rules keep secret. */
  readonly publicCatalog: Catalog;
  readonly factories: readonly FactorySetting[];
  readonly miners: readonly MinerSetting[];
  readonly consumers: readonly ConsumerSetting[];
}

export interface FactorySetting {
  readonly id: string;
  /** On the public catalog, since its manager sees it. */
  readonly plant: Plant;
  readonly wallet: number;
  readonly storage: readonly (readonly [product: string, quantity: number])[];
  readonly maxStorage: number;
}

export interface MinerSetting extends Required<Omit<MinerConfig, 'supplies'>> {
  readonly tastes: ReadonlyMap<string, MinerTaste>;
}

export interface ConsumerSetting extends Required<Omit<ConsumerConfig, 'demands'>> {
  readonly demands: ReadonlyMap<string, { readonly taste: ConsumerTaste; readonly quantities: readonly number[] }>;
}

type Products = ReadonlyMap<string, Product>;

/** Refuses a world that would not fit in memory, before any of it is made. */
export function checkWorldSize(nTraders: number, nProducts: number, nDays: number): void {
  checkSizes([
    [nTraders, 2000, 'traders'],
    [nTraders * nDays, 1_000_000, 'trader days'],
    [nTraders * nProducts * nDays, 100_000_000, 'daily stocks'],
  ]);
}

export function checkConfig(config: OpenMarketConfig): Setting {
  // First, so that another game's configuration is refused as such.
  if (isRecord(config)) checkChoice('config.game', config.game, ['open-market']);
  const lists = ['products', 'processes', 'factories', 'miners', 'consumers'] as const;
  checkOptions('config', config, ['version', 'game', 'nDays', 'rules', ...lists]);
  checkChoice('config.version', config.version, [1]);
  const nDays = checkNumber('config.nDays', config.nDays, { ...POSITIVE_INTEGER, max: MOST_DAYS });
  const rules = rulesOf(config.rules);
  for (const name of lists)
    if (!Array.isArray(config[name])) throw invalidOption(`config.${name}`, 'an array', config[name]);
  if (config.factories.length === 0) throw invalidOption('config.factories', 'one or more', config.factories);
  const nTraders = config.factories.length + config.miners.length + config.consumers.length;
  checkWorldSize(nTraders, config.products.length, nDays);

  const given = checkCatalog(config);
  const profiles = checkEach('config.factories', config.factories, (label, factory) => {
    checkOptions(label, factory, ['id', 'profiles', 'wallet', 'storage', 'maxStorage']);
    return plantOf(label, given, factory).profiles;
  });
  const catalog = priceCatalog(given, profiles.flat(), rules);
  const publicCatalog = checkCatalog({
    products: catalog.products.map((one) => (rules.pricesArePublic ? one : { ...one, catalogPrice: null })),
    processes: catalog.processes.map((one) => (rules.costsArePublic ? one : { ...one, historicalCost: null })),
  });
  const products = byName('products', catalog.products);
  const factories = checkEach('config.factories', config.factories, (label, factory) =>
    checkFactory(label, factory, plantOf(label, publicCatalog, factory), products),
  );
  const miners = checkEach('config.miners', config.miners, (label, miner) => checkMiner(label, miner, products));
  const consumers = checkEach('config.consumers', config.consumers, (label, one) =>
    checkConsumer(label, one, products),
  );
  checkIds([...factories, ...miners, ...consumers].map(({ id }) => id));
  return { nDays, rules, catalog, publicCatalog, factories, miners, consumers };
}

function plantOf(label: string, catalog: Catalog, { profiles }: FactoryConfig): Plant {
  try {
    return createPlant({ ...catalog, profiles });
  } catch (cause) {
    if (!(cause instanceof CounterofferError)) throw cause;
    throw new CounterofferError(cause.code, `${label}.${cause.message}`, { cause });
  }
}

function checkFactory(label: string, factory: FactoryConfig, plant: Plant, products: Products): FactorySetting {
  const { id, wallet, storage = {}, maxStorage = null } = factory;
  if (!isRecord(storage)) throw invalidOption(`${label}.storage`, 'an object of quantities by product', storage);
  const stock = Object.entries(storage).map(([product, quantity]) => {
    lookUp(`A product of ${label}.storage`, products, product);
    return [product, checkNumber(`${label}.storage.${product}`, quantity, QUANTITY)] as const;
  });
  const held = { ...WHOLE, min: sum(stock.map(([, quantity]) => quantity)) };
  return {
    id: checkName(`${label}.id`, id),
    plant,
    wallet: checkNumber(`${label}.wallet`, wallet, PRICE),
    storage: stock,
    maxStorage: maxStorage === null ? Infinity : checkNumber(`${label}.maxStorage`, maxStorage, held),
  };
}

function checkMiner(label: string, miner: MinerConfig, products: Products): MinerSetting {
  checkOptions(label, miner, ['id', 'supplies', 'nTries', 'isReactive']);
  return {
    id: checkName(`${label}.id`, miner.id),
    nTries: checkNumber(`${label}.nTries`, miner.nTries ?? 1, { ...POSITIVE_INTEGER, max: 100 }),
    isReactive: checkBoolean(`${label}.isReactive`, miner.isReactive ?? true),
    tastes: byProduct(`${label}.supplies`, miner.supplies, products, Object.keys(MINER_TASTE), (at, supply) =>
      tasteOf(at, supply, MINER_TASTE),
    ),
  };
}

function checkConsumer(label: string, consumer: ConsumerConfig, products: Products): ConsumerSetting {
  checkOptions(label, consumer, ['id', 'demands', 'horizon']);
  const fields = ['quantity', ...Object.keys(CONSUMER_TASTE)];
  return {
    id: checkName(`${label}.id`, consumer.id),
    horizon: checkNumber(`${label}.horizon`, consumer.horizon ?? 20, WHOLE),
    demands: byProduct(`${label}.demands`, consumer.demands, products, fields, (at, demand) => {
      const quantities = [demand.quantity].flat().map((one) => checkNumber(`${at}.quantity`, one, QUANTITY));
      if (quantities.length === 0) throw invalidOption(`${at}.quantity`, 'one or more numbers', demand.quantity);
      return { taste: tasteOf(at, demand, CONSUMER_TASTE), quantities };
    }),
  };
}

function byProduct<T extends { readonly product: string }, U>(
  label: string,
  entries: readonly T[],
  products: Products,
  fields: readonly string[],
  check: (label: string, entry: T) => U,
): Map<string, U> {
  const checked = checkEach(label, entries, (at, entry) => {
    checkOptions<Record<string, unknown>>(at, entry, ['product', ...fields]);
    return { name: lookUp(`${at}.product`, products, entry.product).name, value: check(at, entry) };
  });
  return new Map([...byName(label, checked)].map(([name, { value }]) => [name, value]));
}

function checkIds(ids: readonly string[]): void {
  const taken = new Set([...INSTITUTIONS, ...ids.map(hiddenAccountOf)]);
  for (const id of ids) {
    if (taken.has(id)) throw new CounterofferError('invalid-option', `The id ${show(id)} is taken. Choose another.`);
    taken.add(id);
  }
}
