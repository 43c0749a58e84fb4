// The main thread of a worker's process. It runs no player's code, so it can always stop the thread that does.
import { MessageChannel, Worker } from 'node:worker_threads';
import { killGroup } from '@counteroffer/bridges/internal';
import { messageOf } from '@counteroffer/core/internal';
import { type Activity, overBudget, Pulse } from '../../games/pulse.ts';
import { entryPoint } from './entry-points.ts';
import { HEARTBEAT_MILLISECONDS, type Loss, type Order, type Reply, type Report } from './messages.ts';
import { Accounts, megabytesHeld, watch } from './watchdog.ts';

const OUT_OF_MEMORY = 'It took more memory than it may.';

const memoryBudget = Number(process.argv[2]);
const pulse = new Pulse();
const { port1: port, port2 } = new MessageChannel();
const thread = new Worker(entryPoint('thread'), {
  workerData: { port: port2, cells: pulse.cells },
  transferList: [port2],
  // Above what the watchdog and the pool allow, so that they act first.
  resourceLimits: { maxOldGenerationSizeMb: 2048 + 3 * memoryBudget },
});

const end = () => killGroup(process.pid);

function send(reply?: Reply, then?: () => void): void {
  const report: Report = { reply, megabytes: megabytesHeld() };
  process.send!(report, (error: Error | null) => (error ? end() : then?.()));
}

function lose(how: Loss['how'], message: string, { game, runner }: Activity = pulse): void {
  send({ loss: { how, message, game, runner } }, end);
}

const accounts = new Accounts(memoryBudget, (activity, resource, budget) =>
  lose(resource, resource === 'seconds' ? overBudget(budget) : OUT_OF_MEMORY, activity),
);
watch(thread, pulse, accounts);
setInterval(() => send(), HEARTBEAT_MILLISECONDS);

thread.on('exit', (code) => lose('exit', `The thread ended: worker exited with code: ${code}.`));
thread.on('error', (error: NodeJS.ErrnoException) =>
  error?.code === 'ERR_WORKER_OUT_OF_MEMORY'
    ? lose('megabytes', OUT_OF_MEMORY)
    : lose('exit', `The thread ended: ${messageOf(error)}.`),
);
port.on('message', send);
process.on('message', (order: Order) => {
  if (order.name === 'play' && order.task.setup) accounts.timeBudget = order.task.setup.plan.timeBudget ?? Infinity;
  port.postMessage(order);
});
// However the pool's process ends, even by kill -9, the channel closes.
process.on('disconnect', end);
if (!process.connected) end();
