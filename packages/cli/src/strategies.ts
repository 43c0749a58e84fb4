import { CounterofferError } from '@counteroffer/core';
import { invalidOption, messageOf, printable } from '@counteroffer/core/internal';
import { parseStrategy, type Strategy } from '@counteroffer/sao';
import { importExport, namesModule, nameWithOptionsOf } from './user-module.ts';

/** A strategy from the catalogue, or from a user's module that exports one or a function that returns one. */
export async function loadStrategy(argument: string): Promise<Strategy> {
  if (!namesModule(argument)) return parseStrategy(argument);
  const { value } = await importExport(argument);
  const strategy = (typeof value === 'function' ? called(argument, value as () => unknown) : value) as
    | Partial<Strategy>
    | undefined;
  if (typeof strategy?.create !== 'function' || typeof strategy.name !== 'string') {
    throw invalidOption(`The export of ${JSON.stringify(argument)}`, 'a strategy from defineStrategy', strategy);
  }
  const name = nameWithOptionsOf(argument, strategy.name);
  return name === strategy.name
    ? (strategy as Strategy)
    : { ...strategy, name, create: strategy.create.bind(strategy) };
}

function called(argument: string, factory: () => unknown): unknown {
  try {
    return factory();
  } catch (cause) {
    const message = printable(`The function that "${argument}" exports failed: ${messageOf(cause)}`);
    throw new CounterofferError('invalid-option', message, { cause });
  }
}
