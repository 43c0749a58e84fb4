import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from 'vitest';
import { fencesOf } from '../../docs/fences.ts';
import { readManualPage } from '../../docs/manual.ts';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const manifest = JSON.parse(readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

/** The specifiers that a user can import code from. */
export const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `counteroffer${subpath.slice(1)}`);

export const JOB_OFFER = path.join(ROOT, 'docs/examples/job-offer');

export const readPage = (page) => readFileSync(path.join(ROOT, page), 'utf8');

/** The fenced blocks of one language in the page of the manual with this file name. */
export function blocksOf(name, language) {
  return fencesOf(readManualPage(name)).flatMap((fence) => (fence.language === language ? fence.code : []));
}

export const [README_SCRIPT] = blocksOf('README.md', 'ts');

// The settings and programs that pnpm gives this repository's scripts would otherwise reach the user's commands.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^p?npm_(?!config_(registry|cache))|^NODE_PATH$/i.test(name),
);
const systemPath = process.env.PATH.split(path.delimiter).filter((folder) => !folder.endsWith('node_modules/.bin'));

/** An empty folder that lasts as long as the suite. */
export function emptyFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'counteroffer-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return workIn(folder, systemPath);
}

function workIn(folder, searchPath) {
  const options = { cwd: folder, env: { ...Object.fromEntries(inherited), PATH: searchPath.join(path.delimiter) } };
  const run = (command, ...args) => {
    try {
      return execFileSync(command, args, { ...options, encoding: 'utf8', stdio: 'pipe' });
    } catch (error) {
      throw new Error(`${error.message}\n${error.stdout}`);
    }
  };
  return {
    folder,
    options,
    run,
    shell: (lines) => run('sh', '-ec', lines),
    write: (name, content) => writeFileSync(path.join(folder, name), content),
    /** The same folder, with this program found before any other of its name. */
    using: (program) => workIn(folder, [path.dirname(program), ...searchPath]),
  };
}

/** Packs what was last built, and returns the tarball's path. */
export function packInto({ folder, run, write }) {
  // npm runs `prepare` even when told to ignore scripts, and a rebuild would pull dist/ from under the other tests.
  write('package.json', JSON.stringify({ ...manifest, scripts: {} }));
  const included = manifest.files.filter((pattern) => !pattern.startsWith('!')).map((it) => it.split('/*')[0]);
  const filter = (file) => path.basename(file) !== 'node_modules';
  for (const name of [...included, 'README.md', 'LICENSE']) {
    cpSync(path.join(ROOT, name), path.join(folder, name), { recursive: true, filter });
  }
  return path.join(folder, run('npm', 'pack', '--silent').trim());
}

/** Commits the working tree to a new repository, which is then as bare as a fresh clone. */
export function commitInto({ folder, run }) {
  cpSync(ROOT, folder, { recursive: true, filter: (file) => !/^(node_modules|dist|\.git)$/.test(path.basename(file)) });
  run('git', 'init', '--quiet');
  run('git', 'add', '.');
  run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '--quiet', '--message=test');
}
