import { CounterofferError } from '@counteroffer/core';
import { invalidOption, show } from '@counteroffer/core/internal';
import { namesModule, splitModuleName } from '@counteroffer/files/disk';
import type { Protocol } from '@counteroffer/protocols';
import type { GameKind } from '../games/kind.ts';
import type { PlannedPlayer } from '../games/plan.ts';
import { digestOfExport, readModule } from './module-code.ts';
import { loadCurrentPlayer, nameOf } from './module-player.ts';
import { loadProgram, namesProgram } from './program-player.ts';
import { type ProgramSettings, programSettings } from './program-settings.ts';
import { addressOfKind, type ExportAddress, type ProgramAddress } from './workers/messages.ts';
import type { WorkerPool } from './workers/pool.ts';

/** A player who has been found and checked. */
export interface Entry {
  readonly planned: PlannedPlayer;
  /** Missing for a module that only workers load. */
  readonly player?: unknown;
  /** For one from a module or in a program. */
  readonly address?: ExportAddress | ProgramAddress;
}

/** A tournament's protocol, which is always loaded on the calling thread. */
export interface ProtocolEntry extends Entry {
  readonly player: Protocol;
  readonly address?: ExportAddress;
}

export interface EntryOptions extends ProgramSettings {
  readonly opponents?: readonly number[];
  /** By the text of a model on a chat server. */
  readonly usageFiles?: ReadonlyMap<string, string>;
}

/**
 * Given a pool, no module is run in this process, which it could end or keep from ending. The names of the `opponents`
 * do not depend on the other modules, since they seed games that are kept for the next entrant.
 */
export async function enterPlayers(
  kind: GameKind,
  given: readonly unknown[],
  pool?: WorkerPool,
  { opponents = [], usageFiles, ...settings }: EntryOptions = {},
): Promise<Entry[]> {
  const entries: Entry[] = [];
  // A program that is still running from an earlier tournament may hold older code.
  if (!pool && given.some((one) => namesProgram(kind, one))) (await import('@counteroffer/bridges')).stopPrograms();
  const programs = programSettings(settings);
  for (const one of given) {
    entries.push(
      await (namesProgram(kind, one)
        ? enterProgram({ ...programs, text: one, usageFile: usageFiles?.get(one) }, pool)
        : enter(kind, one, entries.length, pool)),
    );
  }
  // Two versions of one player often share a name, and are then known by their paths.
  const yieldsTo = (at: number, other: number) =>
    !opponents.includes(at) || opponents.includes(other) || !entries[other]!.address;
  const isShared = (name: string, at: number) =>
    entries.some(({ planned }, other) => other !== at && planned.name === name && yieldsTo(at, other));
  const named = entries.map((entry, at) =>
    entry.address && isShared(entry.planned.name, at)
      ? { ...entry, planned: { ...entry.planned, name: String(given[at]) } }
      : entry,
  );
  checkDistinct(
    'players',
    named.map(({ planned }) => planned),
  );
  return named;
}

export function checkDistinct(plural: string, items: readonly { readonly name: string }[]): void {
  const seen = new Set<string>();
  for (const { name } of items) {
    if (seen.has(name)) {
      const message = `Two ${plural} are named ${show(name)}. Leave one out, or give it another name.`;
      throw new CounterofferError('invalid-option', message);
    }
    seen.add(name);
  }
}

async function enter(kind: GameKind, given: unknown, index: number, pool?: WorkerPool): Promise<Entry> {
  if (typeof given !== 'string') {
    const player = kind.customPlayer(given);
    const name = nameOf(player);
    if (name === undefined) throw invalidOption('A player', 'text, or an object with a name', given);
    return { planned: { source: 'object', name }, player };
  }
  if (!namesModule(given)) return enterBuiltIn(kind, given);
  const code = await readModule(given);
  const { exportName, name, ...here } = pool
    ? await pool.identify(addressOfKind(kind), given, index)
    : await loadCurrentPlayer(kind, given, code);
  const planned = { source: 'module', name, digest: digestOfExport(code, exportName), imports: code.imports } as const;
  const { options } = splitModuleName(given);
  return { ...here, planned: options ? { ...planned, options } : planned, address: { code, exportName, options } };
}

/** It is known by its whole text, unless that has the option `name`. */
function enterBuiltIn(kind: GameKind, text: string): Entry {
  const player = kind.builtInPlayer(text);
  const name = /:\s*name\s*=/.test(text) ? nameOf(player) : undefined;
  return { planned: { source: 'builtIn', ...(name === undefined ? { name: text } : { name, text }) }, player };
}

async function enterProgram(address: ProgramAddress, pool?: WorkerPool): Promise<Entry> {
  const { digest, ...here } = pool ? { digest: await pool.identifyProgram(address) } : await loadProgram(address);
  return { ...here, planned: { source: 'program', name: address.text, digest }, address: { ...address, digest } };
}
