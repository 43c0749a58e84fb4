import type { ChildProcess } from 'node:child_process';
import { subscribe } from 'node:diagnostics_channel';

/** How long a user's module gets to finish what it has begun, such as writing a file. */
const GRACE_MILLISECONDS = 1000;

/**
 * Returns a function that ends this process soon, even if a user's module has left a timer, a server or a child
 * process running. Call it before any such module is loaded. If the process ends before that function is called, it
 * has failed.
 */
export function prepareExit(): () => Promise<void> {
  const children = new Set<ChildProcess>();
  subscribe('child_process', (message) => {
    const child = (message as { process: ChildProcess }).process;
    children.add(child);
    child.once('exit', () => children.delete(child));
  });
  const fail = (code: number) => {
    // An uncaught error has been printed, and has this code.
    if (code === 1) return;
    process.stderr.write(
      'error: The command did not finish. A module has called process.exit, or its promise never settles.\n',
    );
    process.exitCode = 1;
  };
  process.once('exit', fail);
  const exit = () => {
    for (const child of children) child.kill();
    process.exit();
  };
  return async () => {
    process.off('exit', fail);
    // A slow reader must get all of the output.
    for (const stream of [process.stdout, process.stderr]) await new Promise((resolve) => stream.write('', resolve));
    setTimeout(exit, GRACE_MILLISECONDS).unref();
  };
}
