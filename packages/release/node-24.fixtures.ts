import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';

const CACHE = path.resolve(import.meta.dirname, '../../node_modules/.cache');

/** The path of a Node 24: `NODE_24`, or one that is installed on first use and then kept. */
export function node24() {
  const node = process.env.NODE_24 ?? path.join(CACHE, 'node-24');
  if (!process.env.NODE_24 && !existsSync(node)) installAs(node);
  const version = execFileSync(node, ['--version'], { encoding: 'utf8' });
  if (!version.startsWith('v24.')) throw new Error(`${node} must be Node 24, but is ${version}`);
  return execFileSync(node, ['--print', 'process.execPath'], { encoding: 'utf8' }).trim();
}

/** Test files run side by side, so the link is made only once its target is whole. */
function installAs(link) {
  mkdirSync(CACHE, { recursive: true });
  const folder = mkdtempSync(`${link}-`);
  const node = spawnSync('micromamba', ['--version']).status === 0 ? fromCondaForge(folder) : fromNpm(folder);
  try {
    symlinkSync(node, link);
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
    rmSync(folder, { recursive: true });
  }
}

function fromCondaForge(folder) {
  const prefix = path.join(folder, 'conda');
  execFileSync('micromamba', ['create', '--yes', '--quiet', '--prefix', prefix, '-c', 'conda-forge', 'nodejs=24']);
  return path.join(prefix, 'bin/node');
}

/** The binary behind the package `node`, which itself needs an install script. */
function fromNpm(folder) {
  const platform = `${process.platform}-${process.arch}`;
  const name = platform === 'darwin-arm64' ? `node-bin-${platform}` : `node-${platform}`;
  execFileSync('npm', ['install', '--prefix', folder, '--ignore-scripts', '--silent', `${name}@24`], { cwd: folder });
  return path.join(folder, 'node_modules', name, 'bin/node');
}
