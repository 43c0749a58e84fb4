import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = path.resolve(fileURLToPath(import.meta.url), '../../../..');
export const DOCS = path.join(ROOT, 'docs');

/** The way from a folder to a file, as a link spells it. */
export function linkPath(folder: string, file: string): string {
  return path.relative(folder, file).replaceAll(path.sep, '/');
}

/** The full paths of a folder's files of one kind, at any depth. */
export function filesIn(folder: string, extension: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return names.filter((name) => name.endsWith(extension)).map((name) => path.join(folder, name));
}

/** Vite looks for Vue and VitePress above the pages, and they are installed beside them. */
export function linkPackages(): void {
  const link = path.join(DOCS, 'node_modules');
  if (!existsSync(link)) symlinkSync('.vitepress/node_modules', link, 'junction');
}
