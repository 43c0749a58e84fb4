import { Worker } from 'node:worker_threads';
import { CounterofferError } from '@counteroffer/core';
import { messageOf, show } from '@counteroffer/core/internal';
import { culpritOf } from '../laws/conduct.ts';
import { indent } from '../play/text.ts';
import { Calls } from './calls.ts';
import type { CheckReport, Message, ThreadData } from './messages.ts';

interface Supervision {
  /** The seconds for which a strategy may leave every call unanswered. */
  readonly timeout: number;
  /** Is handed what the strategy prints. */
  print(text: string): void;
}

const TICK_SECONDS = 0.02;
/** Loading a module or starting a program may take this long, or the timeout if that is more. */
const STARTING_SECONDS = 60;
/** A list that grows in an endless loop would crash the whole process soon after this. */
const MOST_MEGABYTES_IN_A_CALL = 500;

/** Runs `entry`, a module that calls `serveCheck`, in a thread, and stops that if the strategy hangs. */
export function superviseCheck<Task>(entry: URL, task: Task, { timeout, print }: Supervision): Promise<CheckReport> {
  const calls = new Calls();
  const workerData: ThreadData<Task> = { task, cells: calls.cells };
  const thread = new Worker(entry, { workerData, resourceLimits: { maxOldGenerationSizeMb: 4096 } });
  const scenarios: string[] = [];
  let strategy: string | undefined;
  let timer: NodeJS.Timeout;

  return new Promise<CheckReport>((resolve, reject) => {
    const stop = (problem: string) => {
      const call = calls.current;
      const scenario = call && scenarios[call.scenario];
      if (strategy === undefined || !call || scenario === undefined) {
        const culprit =
          strategy === undefined ? 'While being loaded, the strategy' : 'Outside any session, the strategy';
        return reject(new CounterofferError('failed-check', `${culprit} ${problem}.`));
      }
      const message = [
        `Strategy ${show(strategy)} has been stopped.`,
        `${culpritOf(call.method, call.step)} ${problem}.`,
        `The scenario:\n\n${indent(scenario)}`,
      ].join('\n\n');
      resolve({ status: 'stopped', strategy, scenario, message });
    };
    const limit = () => {
      const method = calls.current?.method;
      if (strategy === undefined || method === 'onSetUp') return Math.max(timeout, STARTING_SECONDS);
      return method === undefined ? Infinity : timeout;
    };
    timer = watchProgress(calls, limit, stop);
    thread.on('message', (message: Message) => {
      if ('scenario' in message) scenarios.push(message.scenario);
      else if ('printed' in message) print(message.printed);
      else if ('loaded' in message) strategy = message.loaded;
      else if ('report' in message) resolve(message.report);
      else reject(new CounterofferError(message.code, message.error));
    });
    thread.on('error', (error) => stop(`leaves an error that nothing catches: ${messageOf(error)}`));
    thread.on('exit', (code) => stop(`ends the process with code ${code}`));
  }).finally(() => {
    clearInterval(timer);
    // Not awaited, since a thread that is blocked in the system does not stop until that returns.
    thread.unref();
    void thread.terminate();
  });
}

/** It counts ticks and not time, so that a strategy does not pay for a machine that was held up. */
function watchProgress(calls: Calls, limit: () => number, stop: (problem: string) => void): NodeJS.Timeout {
  const megabytesHeld = () => process.memoryUsage.rss() / 2 ** 20;
  let [progress, ticks, megabytes] = [calls.progress, 0, megabytesHeld()];
  return setInterval(() => {
    const seconds = limit();
    if (calls.progress !== progress || seconds === Infinity) {
      [progress, ticks, megabytes] = [calls.progress, 0, megabytesHeld()];
    } else if (++ticks * TICK_SECONDS > seconds) {
      stop(
        `has not finished after ${seconds} s: it loops for ever, never settles its promise or is slower than the timeout`,
      );
    } else if (calls.current && megabytesHeld() - megabytes > MOST_MEGABYTES_IN_A_CALL) {
      stop(`has not finished after taking ${MOST_MEGABYTES_IN_A_CALL} MB of memory, as an endless loop may`);
    }
  }, 1000 * TICK_SECONDS);
}
