// Follows every page's shell blocks with the packed build. docs/shell-steps.ts explains the marks on their fences.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { manualPages, readManualPage } from '../../docs/manual.ts';
import { firstLineMissing, shellStepsOf } from '../../docs/shell-steps.ts';
import { emptyFolder, packInto, ROOT, readPage } from './consumer.fixtures.ts';

const CLONE = '/path/to/the/clone';
const [clone, project, scratch] = [emptyFolder(), emptyFolder(), emptyFolder()];

/** Gives what the script printed, on both streams, and the folder in which it ended. */
async function runScript(script, cwd, env, signal) {
  const ended = path.join(mkdtempSync(path.join(scratch.folder, 'shell-')), 'folder');
  const lines = ['exec 2>&1', `trap 'pwd > "${ended}"' EXIT`, script.replaceAll(CLONE, clone.folder)];
  const shell = spawn('bash', ['-e', '-o', 'pipefail', '-c', lines.join('\n')], {
    cwd,
    env: { ...env, NO_COLOR: '1', npm_config_prefer_offline: 'true', npm_config_audit: 'false' },
    stdio: ['ignore', 'pipe', 'ignore'],
    signal,
  });
  const [chunks, [code]] = await Promise.all([shell.stdout.toArray(), once(shell, 'close')]);
  return { code, printed: Buffer.concat(chunks).toString(), folder: readFileSync(ended, 'utf8').trim() };
}

async function follow(steps, start, env, signal) {
  let cwd = start;
  for (const { line, script, files, fails, skip, shown } of steps) {
    for (const [name, content] of Object.entries(files)) writeFileSync(path.join(cwd, name), content);
    if (skip) continue;
    const { code, printed, folder } = await runScript(script, cwd, env, signal);
    const report = `The block on line ${line}:\n${script}\nended with code ${code}, and printed:\n${printed}\n`;
    expect(code !== 0, report).toBe(fails);
    if (shown) expect(firstLineMissing(shown, printed), report).toBeUndefined();
    cwd = folder;
  }
}

/** A page that does not install the package starts from a copy of the project that the page on installing sets up. */
function prepare(folder) {
  const modules = path.join(project.folder, 'node_modules');
  cpSync(project.folder, folder, { recursive: true, filter: (file) => file !== modules });
  symlinkSync(modules, path.join(folder, 'node_modules'));
  return project.using(path.join(modules, '.bin/counteroffer')).options.env;
}

beforeAll(async () => {
  renameSync(packInto(clone), path.join(clone.folder, 'counteroffer.tgz'));
  await follow(shellStepsOf(readManualPage('installing.md')), project.folder, project.options.env);
});

const pages = manualPages(ROOT)
  .map((page) => [page, shellStepsOf(readPage(page))])
  .filter(([, steps]) => steps.some(({ skip }) => !skip));

test.concurrent.for(pages)('%s can be followed as written', async ([, steps], { signal }) => {
  const folder = mkdtempSync(path.join(scratch.folder, 'page-'));
  const installs = steps.some(({ script, skip }) => !skip && script.includes(`${CLONE}/counteroffer.tgz`));
  await follow(steps, folder, installs ? scratch.options.env : prepare(folder), signal);
});
