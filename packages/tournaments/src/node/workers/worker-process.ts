import { type ChildProcess, fork } from 'node:child_process';
import type { Readable } from 'node:stream';
import { HAS_GROUPS, killGroup } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { messageOf } from '@counteroffer/core/internal';
import { type Activity, NOBODY } from '../../games/pulse.ts';
import { entryPoint } from './entry-points.ts';
import { ANNOUNCEMENTS, HEARTBEAT_MILLISECONDS, type Loss, type Reply, type Report, type Tasks } from './messages.ts';
import { inheritedOptions } from './node-options.ts';

/** After this many heartbeats are missed, the process counts as stopped. */
const MOST_MISSED = 10;
/** Enough to hold the last whole announcement. */
const TAIL_LENGTH = 64;

type Answer<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** The pool's end of one worker. */
export class WorkerProcess {
  /** How many tasks of playing it has been given. */
  nPlayed = 0;
  /** By how many megabytes it has grown since it answered the first of them. */
  growth = 0;
  readonly #child: ChildProcess;
  readonly #closed: Promise<void>;
  #firstSize: number | undefined;
  #announced = '';
  #nMissed = 0;
  #loss: Loss | undefined;
  /** By the id of their order. */
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #nOrders = 0;
  #isRetiring = false;

  constructor(memoryBudget: number) {
    const child = fork(entryPoint('supervisor'), [String(memoryBudget)], {
      execArgv: inheritedOptions(process.execArgv),
      stdio: ['ignore', 2, 2, 'ipc', 'pipe'],
      serialization: 'advanced',
      detached: HAS_GROUPS,
    });
    this.#child = child;
    const heartbeats = setInterval(() => ++this.#nMissed > MOST_MISSED && this.kill(), HEARTBEAT_MILLISECONDS);
    child.on('message', (report: Report) => this.#hear(report));
    (child.stdio?.[ANNOUNCEMENTS] as Readable | undefined)
      ?.on('error', () => {})
      .on('data', (chunk: Buffer) => {
        this.#announced = (this.#announced + chunk.toString('latin1', Math.max(0, chunk.length - TAIL_LENGTH))).slice(
          -TAIL_LENGTH,
        );
      });
    child.once('exit', () => killGroup(child.pid!));
    this.#closed = new Promise((resolve) => {
      const end = (message: string) => {
        clearInterval(heartbeats);
        this.#lose({ ...this.#lastAnnounced(), how: 'death', message });
        resolve();
      };
      child.once('close', (code, signal) => end(`Its process ended with ${signal ?? `code ${code}`}.`));
      child.on('error', (error) => child.pid === undefined && end(`It cannot be started: ${messageOf(error)}.`));
    });
  }

  /** A worker that is lost answers every task with that loss. */
  async ask<Name extends keyof Tasks>(
    name: Name,
    task: Parameters<Tasks[Name]>[0],
  ): Promise<{ answer: Answer<Name> } | { loss: Loss }> {
    if (this.#loss) return { loss: this.#loss };
    if (name === 'play') this.nPlayed++;
    const reply = await new Promise<Reply>((resolve) => {
      const id = this.#nOrders++;
      this.#waiting.set(id, resolve);
      // If it cannot be sent, the process is ending, and that is the reply.
      this.#child.send?.({ id, name, task }, () => {});
    });
    if ('error' in reply) throw reply.code ? new CounterofferError(reply.code, String(reply.error)) : reply.error;
    return reply as { answer: Answer<Name> } | { loss: Loss };
  }

  /** Ends the process once it has answered all that it has been asked. */
  retire(): Promise<void> {
    this.#isRetiring = true;
    return this.#waiting.size === 0 ? this.kill() : this.#closed;
  }

  /** Ends the process and all that it has started. */
  kill(): Promise<void> {
    const { pid, exitCode, signalCode } = this.#child;
    if (pid !== undefined && exitCode === null && signalCode === null) killGroup(pid);
    return this.#closed;
  }

  #hear({ reply, megabytes }: Report): void {
    this.#nMissed = 0;
    if (reply === undefined) return;
    if (this.nPlayed > 0) this.#firstSize ??= megabytes;
    this.growth = megabytes - (this.#firstSize ?? megabytes);
    if ('loss' in reply) this.#lose(reply.loss);
    else this.#settle(reply.id, reply);
  }

  #lose(loss: Loss): void {
    this.#loss ??= loss;
    for (const id of this.#waiting.keys()) this.#settle(id, { loss: this.#loss });
  }

  #settle(id: number, reply: Reply): void {
    this.#waiting.get(id)?.(reply);
    this.#waiting.delete(id);
    if (this.#isRetiring && this.#waiting.size === 0) this.kill();
  }

  #lastAnnounced(): Activity {
    const [, game = NOBODY, runner = NOBODY] = /(-?\d+) (-?\d+)\n$/.exec(this.#announced) ?? [];
    return { game: Number(game), runner: Number(runner) };
  }
}
