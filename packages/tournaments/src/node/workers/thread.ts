// The entry point of the thread that runs players' code.
import { type MessagePort, workerData } from 'node:worker_threads';
import { CounterofferError } from '@counteroffer/core';
import { messageOf, printable } from '@counteroffer/core/internal';
import { Pulse } from '../../games/pulse.ts';
import type { Order, Reply } from './messages.ts';
import { ThreadTasks } from './thread-tasks.ts';
import { writeFully } from './write-fully.ts';

const { port, cells } = workerData as { port: MessagePort; cells: Int32Array };
const tasks = new ThreadTasks(new Pulse(cells));

// What players print must not end up among the results, wait in memory, or be lost when the thread is stopped.
process.stdout.write = process.stderr.write = (chunk: string | Uint8Array, ...rest: unknown[]) => {
  writeFully(2, chunk);
  const written = rest.at(-1);
  if (typeof written === 'function') process.nextTick(written);
  return true;
};
// An error from a timer or a promise that a player has left behind ends no game.
process.on('uncaughtException', (error) => console.error(printable(`Outside any game: ${messageOf(error)}`)));

async function carryOut({ id, name, task }: Order): Promise<Reply> {
  try {
    return { id, answer: await tasks[name](task as never) };
  } catch (error) {
    // An error loses its class on the way out of a thread, and not all that can be thrown can be sent.
    if (error instanceof CounterofferError) return { id, error: error.message, code: error.code };
    return { id, error: error instanceof Error ? Object.assign(error, { cause: undefined }) : messageOf(error) };
  }
}

port.on('message', async (order: Order) => port.postMessage(await carryOut(order)));
