import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { strategyModule, tempFiles, tempFolder } from '../../../tournaments/src/files.fixtures.ts';

export { strategyModule, tempFiles, tempFolder };

const root = path.resolve(import.meta.dirname, '../../../..');

export const BUILT = path.join(root, 'dist/cli.js');
export const SCENARIOS = ['job-offer', 'supply-contract.yaml'].map((name) => path.join(root, 'docs/examples', name));

/** A process that lasts no longer than the test. */
export function start(command, args, options = {}) {
  const child = spawn(command, args.map(String), options);
  const seen = { out: '', err: '' };
  child.stdout.on('data', (text) => (seen.out += text));
  child.stderr.on('data', (text) => (seen.err += text));
  const finished = once(child, 'close').then(([code]) => ({ code, ...seen }));
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal);
    return finished;
  };
  onTestFinished(() => kill());
  return {
    pid: child.pid,
    finished,
    kill,
    says: (text) => eventually(() => expect(seen.out + seen.err).toContain(text)),
  };
}

/** The built command. */
export function built(...args) {
  return start(process.execPath, [BUILT, ...args]);
}

/** A process that has ended may wait for ever to be collected, as it does in many containers. */
export function isRunning(pid) {
  return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', String(pid)], { encoding: 'utf8' }).stdout);
}

export function eventually(check) {
  return vi.waitFor(check, { timeout: 60_000, interval: 20 });
}

/** The whole lines of games in a results file. */
export function linesIn(out) {
  const file = path.join(out, 'games.jsonl');
  return existsSync(file) ? readFileSync(file, 'utf8').split('\n').slice(1, -1) : [];
}

/** A server on loopback that accepts connections and never answers. */
export async function silentServer() {
  const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { port: server.address().port, close: () => new Promise((resolve) => server.close(resolve)) };
}

export async function freePort() {
  const { port, close } = await silentServer();
  await close();
  return port;
}

/** A Redis server on loopback. `settings` are its own flags. */
export async function startRedis(given, ...settings) {
  const port = given ?? (await freePort());
  const place = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', tempFolder()];
  const server = start('redis-server', [...place, ...settings]);
  await server.says('Ready to accept connections');
  const ask = (...words) => execFileSync('redis-cli', ['-h', '127.0.0.1', '-p', `${port}`, ...words]).toString();
  return { ...server, port, url: `redis://127.0.0.1:${port}`, ask };
}

/** Takes some milliseconds over a game, so that a tournament can be caught half-way. */
export function slowModule() {
  return strategyModule('slow', 'onStart() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 8); }');
}
