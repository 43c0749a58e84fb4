import { CounterofferError } from '@counteroffer/core';
import { invalidOption, show } from '@counteroffer/core/internal';
import { type Protocol, parseProtocol } from '@counteroffer/protocols';
import { checkProtocol } from '@counteroffer/protocols/internal';
import type { GameScenario } from '../games/kind.ts';
import { ufunsOf } from '../negotiation/arena.ts';
import { negotiationGame } from '../negotiation/game.ts';
import { enterPlayers, type ProtocolEntry } from './entries.ts';

/** A protocol is found, named and compared as a player is. Its module is run here too, since the defaults depend on it. */
export async function enterProtocol(given: unknown): Promise<ProtocolEntry> {
  if (typeof given !== 'string' && !given) throw invalidOption('A protocol', 'a name, a module or a protocol', given);
  const kind = { ...negotiationGame, name: 'protocol', builtInPlayer: parseProtocol, customPlayer: checkProtocol };
  const [entry] = await enterPlayers(kind as never, [given]);
  return entry as ProtocolEntry;
}

/** Refuses a scenario that the protocol cannot be played on, before any game. */
export function checkSpaces({ name, traits }: Protocol, scenarios: readonly GameScenario[]): void {
  if (!traits?.checkSpace) return;
  for (const scenario of scenarios) {
    try {
      traits.checkSpace(ufunsOf(scenario.object ?? scenario.data, false)[0]!.space);
    } catch (cause) {
      if (!(cause instanceof CounterofferError)) throw cause;
      const message = `Cannot play ${show(scenario.name)} under ${show(name)}. ${cause.message}`;
      throw new CounterofferError(cause.code, message, { cause });
    }
  }
}
