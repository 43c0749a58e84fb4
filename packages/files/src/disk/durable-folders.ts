// A file outlasts a loss of power only if the folder that names it has been synced too.
import { closeSync, fsyncSync, mkdirSync, openSync } from 'node:fs';
import path from 'node:path';
import { codeOf } from './access.ts';

/** What Windows, some network disks and folders that cannot be listed answer. */
const CANNOT_SYNC = ['EPERM', 'EACCES', 'EISDIR', 'EINVAL', 'ENOTSUP', 'EBADF'];

export function syncFolder(folder: string): void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(folder, 'r');
    fsyncSync(descriptor);
  } catch (error) {
    if (!CANNOT_SYNC.includes(codeOf(error) ?? '')) throw error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Creates a folder and any that are missing above it. */
export function makeFolder(folder: string): void {
  const target = path.resolve(folder);
  const first = mkdirSync(target, { recursive: true });
  if (first === undefined) return;
  for (let made = target; made.length >= first.length; made = path.dirname(made)) syncFolder(path.dirname(made));
}
