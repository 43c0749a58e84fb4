// Outlives its parent just long enough to kill the programs that the parent started. Each line of its input is '+' or
// '-' and what to kill, and the input ends when the parent does, even by kill -9.
import { createInterface } from 'node:readline';

const targets = new Set();
for await (const line of createInterface({ input: process.stdin })) {
  targets[line[0] === '+' ? 'add' : 'delete'](Number(line.slice(1)));
}
for (const target of targets) {
  try {
    process.kill(target, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
