// A folder of docs/ is a group, and a page is named by its heading. Both come in the order in which the README links to
// them, so its table of pages is the one list to keep.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { DefaultTheme } from 'vitepress';
import { FRONT_PAGES, writtenPages } from '../../pages.ts';
import { DOCS, ROOT } from './folders.ts';

type Item = DefaultTheme.SidebarItem;

export function manualSidebar(): Item[] {
  const readme = readFileSync(path.join(ROOT, 'README.md'), 'utf8');
  const listed = Array.from(readme.matchAll(/\]\(docs\/([^)#]+)\)/g), ([, page]) => page);
  // Prose may link to a page before the table does.
  const rankOf = (page: string) => (listed.includes(page) ? listed.lastIndexOf(page) : listed.length);
  const pages = writtenPages(DOCS).filter((page) => !FRONT_PAGES.includes(page));
  return itemsIn(
    '',
    pages.toSorted((a, b) => rankOf(a) - rankOf(b)),
  );
}

function itemsIn(folder: string, pages: readonly string[]): Item[] {
  const inside = pages.filter((page) => page.startsWith(folder) && page !== `${folder}index.md`);
  const entries = new Set(inside.map((page) => folder + page.slice(folder.length).replace(/\/.*/, '/')));
  return [...entries].map((entry) => {
    if (!entry.endsWith('/')) return itemFor(entry);
    const name = path.basename(entry).replaceAll('-', ' ');
    const index = `${entry}index.md`;
    const heading = pages.includes(index) ? itemFor(index) : { text: name[0]!.toUpperCase() + name.slice(1) };
    return { ...heading, collapsed: folder !== '', items: itemsIn(entry, pages) };
  });
}

function itemFor(page: string): Item {
  const heading = /^# (.*)/m.exec(readFileSync(path.join(DOCS, page), 'utf8'))?.[1] ?? page;
  // The theme takes this text for HTML.
  const text = heading.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return { text, link: `/${page}`.replace(/(?<=\/)index\.md$|\.md$/, '') };
}

export function firstLink([first]: readonly Item[]): string {
  return first?.link ?? firstLink(first!.items!);
}
