import type { Rng } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { MOST_MONEY } from '../../core/negotiation/term-choices.ts';
import { clamp } from '../../core/terms.ts';
import type { FactoryConfig, OpenMarketConfig } from '../config/config.ts';
import { rulesOf } from '../config/rules.ts';
import { CONSUMER_TASTE, MINER_TASTE } from '../config/tastes.ts';
import { drawCatalog } from './random-catalog.ts';
import { type RandomOptions, randomSettings } from './random-options.ts';

/**
 * A random production graph: raw products, middle levels and final products, with processes of several inputs. Each line
 * runs a sample of the processes. Miners sell the raw products and consumers buy the final ones, each with its own taste.
 */
export function generateRandomMarket(options: RandomOptions = {}): OpenMarketConfig {
  checkStrayOptions('generateRandomMarket', arguments, 1);
  const { draws, similarLines } = randomSettings(options);
  const rules = rulesOf(options.rules);
  const nDays = draws.draw('nDays');
  const { levels, processes } = drawCatalog(draws);
  const products = levels.flat();
  const ampleWallet = clamp(10 * Math.ceil(Math.max(...products.map((one) => one.catalogPrice))), [1000, MOST_MONEY]);

  function factoryOf(at: number): FactoryConfig {
    const shared = similarLines ? draws.sample('nProcessesPerLine', processes) : undefined;
    const lines = draws.list('lines', (line) =>
      (shared ?? draws.sample('nProcessesPerLine', processes)).map(({ name }) => ({
        line,
        process: name,
        nDays: draws.draw('runDays'),
        cost: draws.draw('runCost'),
      })),
    );
    const wallet = options.wallet === undefined ? ampleWallet : draws.draw('wallet');
    return { id: `f${at}`, profiles: lines.flat(), wallet, maxStorage: draws.draw('maxStorage') };
  }
  return {
    version: 1,
    game: 'open-market',
    nDays,
    rules,
    products,
    processes,
    factories: draws.list('nFactories', factoryOf),
    miners: draws.list('nMiners', (at) => ({
      id: `m${at}`,
      supplies: draws
        .sample('nProductsPerMiner', levels[0]!)
        .map(({ name }) => ({ product: name, ...varied(MINER_TASTE, draws.rng) })),
    })),
    consumers: draws.list('nConsumers', (at) => ({
      id: `c${at}`,
      demands: draws.sample('nProductsPerConsumer', levels.at(-1)!).map(({ name }) => ({
        product: name,
        quantity: Array.from({ length: nDays }, () => draws.draw('demand')),
        ...varied(CONSUMER_TASTE, draws.rng),
      })),
    })),
  };
}

/** Each number within half of its default. */
function varied<Taste extends object>(taste: Taste, rng: Rng): Taste {
  return Object.fromEntries(
    Object.entries(taste).map(([name, value]) => [name, value * rng.uniform(0.5, 1.5)]),
  ) as Taste;
}
