import path from 'node:path';
import { expect, test } from 'vitest';
import { deadLinksOf, linksOf } from './links.fixtures.ts';
import { FRONT_PAGES, writtenPages } from './pages.ts';

const ROOT = path.dirname(import.meta.dirname);
const manual = writtenPages(import.meta.dirname).map((name) => path.join(import.meta.dirname, name));
const readme = path.join(ROOT, 'README.md');
const rootPages = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md'];

test.each([...rootPages, ...manual.map((page) => path.relative(ROOT, page))])(
  'the links of %s lead somewhere',
  (page) => {
    expect(deadLinksOf(path.join(ROOT, page))).toEqual([]);
  },
);

test('the README lists every page', () => {
  const listed = manual.filter((page) => !FRONT_PAGES.includes(path.relative(import.meta.dirname, page)));
  expect(linksOf(readme).map(({ file }) => file)).toEqual(expect.arrayContaining(listed));
});
