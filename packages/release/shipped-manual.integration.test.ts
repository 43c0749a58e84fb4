// The manual and its examples, as they lie in a project that has installed the tarball.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { deadLinksOf } from '../../docs/links.fixtures.ts';
import { GENERATED_FOLDERS, writtenPages } from '../../docs/pages.ts';
import { blocksOf, emptyFolder, packInto, ROOT } from './consumer.fixtures.ts';

const [packing, project] = [emptyFolder(), emptyFolder()];
const filesIn = (tarball) => packing.run('tar', '-tzf', tarball).match(/(?<=^package\/).+/gm);
let files = [];

beforeAll(() => {
  for (const folder of [...GENERATED_FOLDERS, '.vitepress']) {
    mkdirSync(path.join(packing.folder, 'docs', folder), { recursive: true });
    packing.write(`docs/${folder}/README.md`, '');
  }
  const tarball = packInto(packing);
  files = filesIn(tarball);
  project.write('package.json', '{}');
  project.run('npm', 'install', tarball);
});

const pagesOf = (names) => names.filter((name) => name.endsWith('.md'));

test('the pages are the written ones, with no tests and nothing of the site', () => {
  const manual = writtenPages(path.join(ROOT, 'docs')).map((name) => `docs/${name}`);
  expect(pagesOf(files).toSorted()).toEqual(['CHANGELOG.md', 'CONTRIBUTING.md', 'README.md', ...manual].toSorted());
  expect(files.filter((name) => /\.(test|fixtures)\.|^docs\/(\.|[^/]+\.ts$)/.test(name))).toEqual([]);
});

test('pnpm, which reads the patterns in its own way, packs the same files', () => {
  packing.run('npx', '-y', 'pnpm@10', 'pack', '--out', 'by-pnpm.tgz');
  expect(filesIn('by-pnpm.tgz').toSorted()).toEqual(files.toSorted());
});

test('every link of every page leads somewhere in the package', () => {
  const installed = path.join(project.folder, 'node_modules/counteroffer');
  expect(pagesOf(files).flatMap((page) => deadLinksOf(path.join(installed, page)))).toEqual([]);
});

test("the README's command negotiates the shipped example, as shown", () => {
  expect(project.shell(blocksOf('README.md', 'sh')[1])).toContain(blocksOf('README.md', 'text')[0]);
});
