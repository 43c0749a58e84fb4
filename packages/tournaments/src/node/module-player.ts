import { statSync } from 'node:fs';
import { CounterofferError } from '@counteroffer/core';
import { messageOf, nameOfExport, printable, show } from '@counteroffer/core/internal';
import { chosenExport, importModule, splitModuleName, withOptions } from '@counteroffer/files/disk';
import type { GameKind } from '../games/kind.ts';
import { checkUnchanged, type ModuleCode } from './module-code.ts';

/** Who a module's player is. */
export interface Identity {
  readonly exportName: string;
  readonly name: string;
}

/** By path, the digest of each file that has been loaded on this thread for a tournament. */
const loaded = new Map<string, string>();

/** Runs the module that a text names, and checks its player. */
export async function loadPlayer(
  kind: GameKind,
  text: string,
  edition?: string,
): Promise<Identity & { player: unknown }> {
  const chosen = chosenExport(await importModule(text, edition));
  const { options } = splitModuleName(text);
  try {
    const player = kind.customPlayer(withOptions(chosen.value, options));
    return { exportName: chosen.name, name: nameOfExport(nameOf(player) ?? chosen.label, options), player };
  } catch (cause) {
    throw new CounterofferError('invalid-option', `Cannot use ${show(text)}. ${messageOf(cause)}`, { cause });
  }
}

/**
 * As `loadPlayer`, on a thread that may hold older code. Node never unloads a module: the file itself can be loaded again
 * under another URL, but what it imports cannot.
 */
export async function loadCurrentPlayer(kind: GameKind, text: string, code: ModuleCode): ReturnType<typeof loadPlayer> {
  const [own, ...imported] = code.files;
  const stale = imported.find(([file, digest]) => (loaded.get(file) ?? digest) !== digest);
  if (stale) {
    const message = `"${stale[0]}" has changed since this process loaded it. Use one or more workers, or a new process.`;
    throw new CounterofferError('invalid-file', printable(message));
  }
  // The script may have imported it too, but only a file that was written since the start can then be out of date.
  const mayBeStale = statSync(code.file).ctimeMs > performance.timeOrigin;
  for (const [file, digest] of mayBeStale ? imported : code.files) loaded.set(file, digest);
  const found = await loadPlayer(kind, text, mayBeStale ? own![1] : undefined);
  checkUnchanged(code);
  return found;
}

export function nameOf(player: unknown): string | undefined {
  const name = (player as { name?: unknown } | null | undefined)?.name;
  return typeof name === 'string' && name !== '' && name !== 'default' ? name : undefined;
}
