import { readdirSync } from 'node:fs';
import path from 'node:path';

/** The folders of `docs/` that the site's build writes. */
export const GENERATED_FOLDERS = ['api', 'source'];
/** Pages that the site's top bar leads to, and no list of the manual's pages. */
export const FRONT_PAGES = ['index.md', 'playground.md'];

/** The pages that people wrote, as paths from `docs/` with forward slashes. */
export function writtenPages(docs: string, folder = ''): string[] {
  return readdirSync(path.join(docs, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    if (/^(\.|node_modules$)/.test(entry.name) || GENERATED_FOLDERS.includes(name)) return [];
    if (entry.isDirectory()) return writtenPages(docs, name);
    return name.endsWith('.md') ? [name] : [];
  });
}
