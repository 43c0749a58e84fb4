// Loaded only for a command that names a protocol, since that takes a while.
import { CounterofferError } from '@counteroffer/core';
import { messageOf, printable, show, showList } from '@counteroffer/core/internal';
import { type Protocol, parseProtocol } from '@counteroffer/protocols';
import { checkProtocol, isAdaptedUnder } from '@counteroffer/protocols/internal';
import type { Output } from './output.ts';
import { importExport, namesModule, nameWithOptionsOf } from './user-module.ts';

/** A built-in protocol, or a module's export. */
export async function loadProtocol(argument: string): Promise<Protocol> {
  if (!namesModule(argument)) return parseProtocol(argument);
  const { value } = await importExport(argument);
  try {
    const protocol = checkProtocol(value);
    return Object.create(protocol, { name: { value: nameWithOptionsOf(argument, protocol.name) } });
  } catch (cause) {
    throw new CounterofferError('invalid-option', `Cannot use ${show(argument)}. ${messageOf(cause)}`, { cause });
  }
}

export function tellAdapted(protocol: Protocol, strategies: readonly string[], output: Output): void {
  const adapted = [...new Set(strategies)].filter((text) => isAdaptedUnder(protocol, text));
  if (adapted.length === 0) return;
  output.err(printable(`Under ${protocol.name}, offers must be new, so the adapter plays for ${showList(adapted)}.`));
  output.err('\n');
}
