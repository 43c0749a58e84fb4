import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { FRONT_PAGES, writtenPages } from './pages.ts';

const ROOT = path.dirname(import.meta.dirname);
const manual = writtenPages(import.meta.dirname).map((name) => path.join(import.meta.dirname, name));
const readme = path.join(ROOT, 'README.md');

const proseOf = (page) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');
const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
const anchorsOf = (page) => [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slugOf(heading));
const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\((?!https:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    file: file ? path.resolve(path.dirname(page), file) : page,
    anchor,
  }));

test.each([readme, ...manual].map((page) => path.relative(ROOT, page)))('the links of %s lead somewhere', (page) => {
  const leads = ({ file, anchor }) => existsSync(file) && (!anchor || anchorsOf(file).includes(anchor));
  expect(linksOf(path.join(ROOT, page)).filter((link) => !leads(link))).toEqual([]);
});

test('the README lists every page', () => {
  const listed = manual.filter((page) => !FRONT_PAGES.includes(path.relative(import.meta.dirname, page)));
  expect(linksOf(readme).map(({ file }) => file)).toEqual(expect.arrayContaining(listed));
});
