import { randomUUID } from 'node:crypto';
import { chmod, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { codeOf } from './access.ts';
import { makeFolder, syncFolder } from './durable-folders.ts';

interface TextFile {
  readonly name: string;
  readonly content: string;
}

export async function statIfAny(target: string) {
  try {
    return await stat(target);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw error;
  }
}

/** Beside the target, since a rename cannot cross disks. Readers pass over names that start with a dot. */
function scratchBeside(target: string): string {
  return path.join(path.dirname(target), `.${randomUUID()}.tmp`);
}

/** Creates a folder that appears with all its files, or not at all. */
export async function createFolder(folder: string, files: readonly TextFile[]): Promise<void> {
  const scratch = scratchBeside(path.resolve(folder));
  makeFolder(scratch);
  try {
    const parents = new Set([scratch, ...files.map(({ name }) => path.dirname(path.join(scratch, name)))]);
    for (const parent of parents) makeFolder(parent);
    for (const { name, content } of files) await writeFile(path.join(scratch, name), content, { flush: true });
    for (const parent of parents) syncFolder(parent);
    await rename(scratch, folder);
    syncFolder(path.dirname(scratch));
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/** Creates or replaces files in a folder. None is touched until all are on the disk, and none is ever half written. */
export async function replaceFiles(folder: string, files: readonly TextFile[]): Promise<void> {
  makeFolder(folder);
  const moves: [scratch: string, target: string][] = [];
  try {
    for (const { name, content } of files) {
      const given = path.join(folder, name);
      const existing = await statIfAny(given);
      if (existing && !existing.isFile()) throw new Error(`"${name}" is there, and is not an ordinary file`);
      // A link stays a link, and a private file private.
      const target = existing ? await realpath(given) : given;
      const scratch = scratchBeside(target);
      moves.push([scratch, target]);
      await writeFile(scratch, content, { flush: true, mode: existing?.mode });
      if (existing) await chmod(scratch, existing.mode);
    }
    for (const [scratch, target] of moves) await rename(scratch, target);
    for (const parent of new Set(moves.map(([, target]) => path.dirname(target)))) syncFolder(parent);
  } finally {
    for (const [scratch] of moves) await rm(scratch, { force: true });
  }
}
