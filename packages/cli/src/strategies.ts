import { namesForeignAgent, printOutput, probeOf } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { counted, invalidOption, messageOf, printable, showCount } from '@counteroffer/core/internal';
import type { LanguageModelStrategy, ModelUsage } from '@counteroffer/language-models';
import { loadChatModel, namesChatModel } from '@counteroffer/language-models/internal';
import { parseStrategy, type Strategy, strategyCatalog } from '@counteroffer/sao';
import type { Output } from './output.ts';
import type { ProgramFlags } from './program-flags.ts';
import { importExport, namesModule, nameWithOptionsOf } from './user-module.ts';

/** A strategy from the catalogue, in another process, on a chat server, or from a module that exports one or a function that returns one. */
export async function loadStrategy(argument: string, flags: ProgramFlags = {}): Promise<Strategy> {
  if (namesForeignAgent(argument)) return loadForeign(argument, flags);
  if (namesChatModel(argument)) return (await loadChatModel(argument)).player as Strategy;
  if (!namesModule(argument)) return parseBuiltIn(argument);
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

/** An ordinary run should not wait for the protocols to load. */
export async function parseBuiltIn(text: string): Promise<Strategy> {
  if (isInCatalog(text)) return parseStrategy(text);
  return (await import('@counteroffer/protocols/internal')).parseNamedStrategy(text);
}

/** Refuses a built-in strategy that is made for another protocol. */
export async function checkAlternating(texts: readonly string[]): Promise<void> {
  const others = texts.filter(
    (it) => ![isInCatalog, namesForeignAgent, namesChatModel, namesModule].some((is) => is(it)),
  );
  if (others.length === 0) return;
  const { alternatingOffers } = await import('@counteroffer/protocols');
  (await import('@counteroffer/protocols/internal')).checkLineup(alternatingOffers(), others);
}

function isInCatalog(text: string): boolean {
  return strategyCatalog.some(({ name }) => name === text.split(':')[0]!.trim());
}

/** Says what each language model among the strategies has been asked. */
export function tellUsage(strategies: readonly Strategy[], output: Output): void {
  for (const { name, usage } of strategies as readonly Partial<LanguageModelStrategy>[]) {
    if (namesChatModel(name!) && usage !== undefined) output.err(usageLine(name!, usage));
  }
}

export function usageLine(name: string, usage: ModelUsage): string {
  const { calls, inputTokens, outputTokens, replayed, wrongReplies, failures } = usage;
  const cost = `${counted(calls, 'call')}, ${counted(inputTokens, 'token')} in and ${showCount(outputTokens)} out`;
  return `${printable(name)}: ${cost}; ${replayed} replayed, ${wrongReplies} wrong, ${counted(failures, 'failure')}.\n`;
}

async function loadForeign(argument: string, { python, agentOutput }: ProgramFlags): Promise<Strategy> {
  const { foreignAgent } = await import('@counteroffer/bridges');
  const strategy = foreignAgent(argument, { python, onOutput: agentOutput ? printOutput : undefined });
  await probeOf(strategy)!.load();
  return strategy as Strategy;
}

function called(argument: string, factory: () => unknown): unknown {
  try {
    return factory();
  } catch (cause) {
    const message = printable(`The function that "${argument}" exports failed: ${messageOf(cause)}`);
    throw new CounterofferError('invalid-option', message, { cause });
  }
}
