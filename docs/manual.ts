import { readFileSync } from 'node:fs';
import path from 'node:path';
import { writtenPages } from './pages.ts';

/** The README and the written pages, as paths from the repository's root. */
export function manualPages(root: string): string[] {
  return ['README.md', ...writtenPages(path.join(root, 'docs')).map((page) => `docs/${page}`)];
}

/** The text of the one page with this file name, in whichever folder it is. */
export function readManualPage(name: string): string {
  const root = path.dirname(import.meta.dirname);
  const [page, ...others] = manualPages(root).filter((each) => `/${each}`.endsWith(`/${name}`));
  if (page === undefined || others.length > 0) throw new Error(`The manual must have exactly one page ${name}.`);
  return readFileSync(path.join(root, page), 'utf8');
}
