// The names that commands and tournaments know beside those of `strategyCatalog`.
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, parseOptions } from '@counteroffer/core/internal';
import { type CatalogEntry, parseStrategy, type Strategy } from '@counteroffer/sao';
import type { ProtocolStrategy } from '../engine/protocol.ts';
import { greedyVoter } from '../single-text/voter.ts';
import { tauStrategyCatalog } from '../strategies/catalog.ts';

interface NamedStrategy extends Omit<CatalogEntry, 'create'> {
  create(options: Parameters<CatalogEntry['create']>[0]): ProtocolStrategy;
}

/** Stands for a protocol's `defaultStrategy`, which `strategyUnder` puts in its place. */
export const DEFAULT_STRATEGY: ProtocolStrategy = Object.freeze({
  name: 'default',
  create(): never {
    throw new CounterofferError('unsupported', 'The strategy "default" needs a protocol that has a default strategy.');
  },
});

export const namedStrategies: readonly NamedStrategy[] = [
  ...tauStrategyCatalog,
  {
    name: 'greedyVoter',
    description: 'Votes for what is better than the text, and confirms a rational one',
    traits: { rational: true, random: false, monotone: false },
    options: [],
    create: greedyVoter,
  },
];

export function headOf(text: string): string {
  return text.split(':')[0]!.trim();
}

export function namedEntry(text: string): NamedStrategy | undefined {
  const head = headOf(text);
  return namedStrategies.find(({ name }) => name === head);
}

/** As `parseStrategy`, with these names too. Whether the strategy suits a protocol is for `checkLineup` to say. */
export function parseNamedStrategy(text: string): Strategy {
  const [entry, isDefault] = [namedEntry(text), headOf(text) === DEFAULT_STRATEGY.name];
  if (headOf(text) === 'lookAhead') {
    const message = 'lookAhead plays only in a scenario of a centre and its edges, such as generated:dinners.';
    throw new CounterofferError('invalid-option', message);
  }
  if (!entry && !isDefault) return parseStrategy(text);
  const options = text.includes(':') ? parseOptions(text.slice(text.indexOf(':') + 1), text) : {};
  if (isDefault) checkOptions<object>(DEFAULT_STRATEGY.name, options, []);
  const named = options.name === undefined ? options : { ...options, name: String(options.name) };
  return (entry?.create(named) ?? DEFAULT_STRATEGY) as Strategy;
}
