import { nameWithOptions, type TextOptions } from '@counteroffer/core/internal';
import { type NameOption, nameOf } from '@counteroffer/sao/internal';

/** A built-in protocol's name: the given one, or its own with the options that text can hold, as `parseProtocol` reads it. */
export function protocolName(owner: string, options: NameOption): string {
  const written = Object.entries(options).filter(([, value]) => value !== undefined && typeof value !== 'object');
  return nameOf(owner, options, nameWithOptions(owner, Object.fromEntries(written) as TextOptions));
}
