import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { hostFile } from './hosts.ts';
import { groupOf, HAS_GROUPS } from './process-group.ts';

const guarded = new Set<number>();
let input: Socket | undefined;

function startGuard(): Socket {
  // In a group of its own, so that Ctrl-C spares it, and without the options that were meant for this process.
  const child = spawn(process.execPath, [hostFile('guard.mjs')], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: HAS_GROUPS,
    env: { ...process.env, NODE_OPTIONS: '' },
    windowsHide: true,
  });
  const forget = () => {
    if (input === child.stdin) input = undefined;
  };
  child.on('error', forget).on('exit', forget).unref();
  return (child.stdin as Socket).on('error', forget).unref();
}

/** Has a child's group killed when this process ends, however it does. Returns a function that calls that off. */
export function guard(pid: number): () => void {
  guarded.add(pid);
  const news = input ? [pid] : [...guarded];
  input ??= startGuard();
  input.write(news.map((it) => `+${groupOf(it)}\n`).join(''));
  return () => {
    guarded.delete(pid);
    input?.write(`-${groupOf(pid)}\n`);
  };
}
