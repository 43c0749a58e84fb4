// Players in other processes: agents of other platforms, any program, and models on chat servers.

import { namesForeignAgent, printOutput, probeOf } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { loadChatModel, namesChatModel } from '@counteroffer/language-models/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import type { GameKind } from '../games/kind.ts';
import type { ProgramAddress } from './workers/messages.ts';

/** In another kind of game, such a text may name a built-in player. */
export function namesProgram({ name }: Pick<GameKind, 'name'>, given: unknown): given is string {
  return (name === 'negotiation' || name === 'centre') && typeof given === 'string' && namesOutsidePlayer(given);
}

export function namesOutsidePlayer(text: string): boolean {
  return namesForeignAgent(text) || namesChatModel(text);
}

export function chatModelsAmong(players: readonly unknown[]): string[] {
  return players.filter((it): it is string => typeof it === 'string' && namesChatModel(it));
}

/** Starts the program, so that whatever is missing shows before any game. */
export async function loadProgram(
  address: ProgramAddress,
  timeout?: number,
): Promise<{ player: AsyncStrategy; digest: string }> {
  const { text, usageFile, digest: expected } = address;
  const { player, digest } = await (namesChatModel(text)
    ? loadChatModel(text, usageFile)
    : startProgram(address, timeout));
  if (digest !== (expected ?? digest))
    throw new CounterofferError('invalid-file', `${show(text)} has changed since it was loaded.`);
  return { player, digest };
}

async function startProgram({ text, python, agentOutput }: ProgramAddress, timeout: number | undefined) {
  const { foreignAgent } = await import('@counteroffer/bridges');
  const player = foreignAgent(text, {
    python,
    timeout,
    // The tournament sets how many games are under way.
    processes: Number.MAX_SAFE_INTEGER,
    onOutput: agentOutput ? printOutput : undefined,
  });
  return { player, digest: await probeOf(player)!.load() };
}
