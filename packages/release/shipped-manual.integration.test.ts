// The manual and its examples, as they lie in a project that has installed the tarball.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { deadLinksOf } from '../../docs/links.fixtures.ts';
import { GENERATED_FOLDERS, writtenPages } from '../../docs/pages.ts';
import { blocksOf, emptyFolder, packInto, ROOT } from './consumer.fixtures.ts';

const [packing, project] = [emptyFolder(), emptyFolder()];
let files = [];

beforeAll(() => {
  for (const folder of [...GENERATED_FOLDERS, '.vitepress']) {
    mkdirSync(path.join(packing.folder, 'docs', folder), { recursive: true });
    packing.write(`docs/${folder}/left-by-a-build.md`, '');
  }
  const tarball = packInto(packing);
  const listing = packing.run('tar', '-tzf', tarball);
  files = listing.match(/(?<=^package\/).+/gm);
  project.write('package.json', '{}');
  project.run('npm', 'install', tarball);
});

const pagesOf = (names) => names.filter((name) => name.endsWith('.md'));

test('the pages are the written ones, with no tests and nothing of the site', () => {
  const manual = writtenPages(path.join(ROOT, 'docs')).map((name) => `docs/${name}`);
  expect(pagesOf(files).toSorted()).toEqual(['CHANGELOG.md', 'CONTRIBUTING.md', 'README.md', ...manual].toSorted());
  expect(files.filter((name) => /\.(test|fixtures)\.|^docs\/(\.|[^/]+\.ts$)/.test(name))).toEqual([]);
});

test('every link of every page leads somewhere in the package', () => {
  const installed = path.join(project.folder, 'node_modules/counteroffer');
  expect(pagesOf(files).flatMap((page) => deadLinksOf(path.join(installed, page)))).toEqual([]);
});

test("the README's command negotiates the shipped example, as shown", () => {
  expect(project.shell(blocksOf('README.md', 'sh')[1])).toContain(blocksOf('README.md', 'text')[0]);
});
