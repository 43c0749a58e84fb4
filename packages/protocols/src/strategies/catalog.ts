import { checkOptions } from '@counteroffer/core/internal';
import { type CatalogEntry, parseStrategy, type Strategy } from '@counteroffer/sao';
import { type AdaptedOptions, adapted } from './adapted.ts';
import { cab, can, car, wab, wan, war } from './tau-strategies.ts';

const CONCEDING = { rational: true, random: false, monotone: true };
const WASTING = { rational: false, random: false, monotone: false };
const ADAPTING = { rational: true, random: false, monotone: false };

function entry(
  name: string,
  description: string,
  traits: CatalogEntry['traits'],
  create: CatalogEntry['create'],
  options: readonly string[] = [],
): CatalogEntry {
  return Object.freeze({ name, description, traits: Object.freeze(traits), options, create });
}

function adaptedByName(options: Parameters<CatalogEntry['create']>[0] = {}): Strategy {
  checkOptions('adapted', options, ['strategy', 'accept', 'name']);
  return adapted({ ...options, strategy: parseStrategy(String(options.strategy ?? 'boulware')) } as AdaptedOptions);
}

/** The strategies for TAU by name, as `strategyCatalog` has those for alternating offers. */
export const tauStrategyCatalog: readonly CatalogEntry[] = /* @__PURE__ */ (() =>
  Object.freeze([
    entry('cab', 'Concedes outcome by outcome, and accepts what is better than before', CONCEDING, cab),
    entry('can', 'Concedes outcome by outcome, and accepts what is no worse than before', CONCEDING, can),
    entry('car', 'Concedes outcome by outcome, and accepts what is rational', CONCEDING, car),
    entry('wab', 'As cab, after offering its irrational outcomes', WASTING, wab),
    entry('wan', 'As can, after offering its irrational outcomes', WASTING, wan),
    entry('war', 'As car, after offering its irrational outcomes', WASTING, war),
    entry('adapted', 'A built-in alternating-offers strategy, by default boulware', ADAPTING, adaptedByName, [
      'strategy',
      'accept',
    ]),
  ]))();
