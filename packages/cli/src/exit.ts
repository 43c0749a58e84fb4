import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

/** How long a user's module gets to finish what it has begun, such as writing a file. */
const GRACE_MILLISECONDS = 1000;

/**
 * Returns a function that ends this process soon, even if a user's module has left a timer, a server or a child
 * process running. Call it before any such module is loaded.
 */
export function prepareExit(): () => Promise<void> {
  const children = new Set<ChildProcess>();
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    children.add(child);
    child.once('exit', () => children.delete(child));
  });
  const exit = () => {
    for (const child of children) child.kill();
    process.exit();
  };
  return async () => {
    // A slow reader must get all of the output.
    for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write('', resolve));
    setTimeout(exit, GRACE_MILLISECONDS).unref();
  };
}
