// Inverters answer at once, but a child's pipes can only be read in the event loop. So a thread holds the connections,
// and this one sleeps until the thread has news.
import { MessageChannel, type MessagePort, receiveMessageOnPort, SHARE_ENV, Worker } from 'node:worker_threads';
import { CounterofferError, type ErrorCode } from '@counteroffer/core';
import { keyOf, type Launch } from './connection.ts';

/** What the thread may take to start, beyond the time that it allows the program. */
const GRACE_SECONDS = 60;

/** What the thread is sent for each connection. */
export interface Opening {
  readonly launch: Omit<Launch, 'explainStart'>;
  readonly port: MessagePort;
  /** Counts the thread's messages on that port. */
  readonly sent: Int32Array;
}

export type Order = { readonly line: string; readonly seconds: number } | { readonly stop: string };

export type News =
  { readonly line: string } | { readonly output: string } | { readonly failure: string; readonly code: ErrorCode };

/** It stays, to reap the programs that end. */
let thread: Worker | undefined;

function startThread(): Worker {
  // The build puts the thread beside this code.
  const file = import.meta.url.endsWith('.ts') ? './thread-from-source.js' : './connection-thread.js';
  const started = new Worker(new URL(file, import.meta.url), { env: SHARE_ENV, execArgv: [] });
  started.on('error', () => {}).unref();
  return started;
}

/** A `Connection` that is asked without waiting for the event loop. It never keeps this process alive. */
export class BlockingConnection {
  /** Set once the program has been killed, or found to have ended. */
  failure: CounterofferError | undefined;
  readonly #port: MessagePort;
  readonly #sent = new Int32Array(new SharedArrayBuffer(4));

  constructor({ explainStart, ...launch }: Launch) {
    const { port1, port2 } = new MessageChannel();
    this.#port = port1;
    thread ??= startThread();
    thread.postMessage({ launch, port: port2, sent: this.#sent } satisfies Opening, [port2]);
  }

  /** A program that takes longer than `seconds` is killed. */
  ask(line: string, seconds: number, onOutput?: (text: string) => void): string {
    const output: string[] = [];
    try {
      return this.#order({ line, seconds }, seconds, output);
    } finally {
      // Only now, so that a listener that throws leaves no reply unread.
      for (const text of output) onOutput?.(text);
    }
  }

  /** Kills the program and all that it has started. The first reason stands. */
  fail(reason: string): CounterofferError {
    try {
      this.#order({ stop: reason }, 0, []);
    } catch {
      // The thread answers with the failure.
    }
    return this.failure!;
  }

  #order(order: Order, seconds: number, output: string[]): string {
    if (this.failure) throw this.failure;
    this.#port.postMessage(order);
    for (;;) {
      const news = this.#next(seconds + GRACE_SECONDS);
      if ('line' in news) return news.line;
      if ('output' in news) output.push(news.output);
      else {
        this.failure = new CounterofferError(news.code, news.failure);
        this.#port.close();
        throw this.failure;
      }
    }
  }

  #next(seconds: number): News {
    for (;;) {
      const seen = Atomics.load(this.#sent, 0);
      const received = receiveMessageOnPort(this.#port);
      if (received) return received.message;
      if (Atomics.wait(this.#sent, 0, seen, 1000 * seconds) === 'timed-out') {
        thread?.terminate();
        thread = undefined;
        return { failure: 'The thread that talks to it does not answer.', code: 'unavailable' };
      }
    }
  }
}

const connections = new Map<string, BlockingConnection>();

/** Those who launch alike share a process, since starting one takes seconds. */
export function blockingConnectionFor(launch: Launch): BlockingConnection {
  const key = keyOf(launch);
  if (!connections.has(key) || connections.get(key)!.failure) connections.set(key, new BlockingConnection(launch));
  return connections.get(key)!;
}

export function stopBlockingConnections(): void {
  for (const connection of connections.values()) connection.fail('It has been stopped.');
  connections.clear();
}
