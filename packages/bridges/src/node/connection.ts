import { AsyncResource } from 'node:async_hooks';
import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Socket } from 'node:net';
import { CounterofferError, type ErrorCode } from '@counteroffer/core';
import { messageOf, printable, show } from '@counteroffer/core/internal';
import { codeOf } from '@counteroffer/files/disk';
import type { HostedPlatform } from '../platform.ts';
import { guard } from './guard.ts';
import { HAS_GROUPS, killGroup } from './process-group.ts';

const LONGEST_LINE = 2 ** 20;
/** How much of what a program has printed last goes into an error. */
const TAIL_LENGTH = 400;
/** How much of what it has printed first may explain why it never answered. */
const HEAD_LENGTH = 4000;
/** How long the last words of a program that has ended are waited for. */
const LAST_WORDS_MILLISECONDS = 200;
/** After this much output at once, reading pauses. A flood then counts as waiting, and holds up no other game. */
const FLOOD_LENGTH = 2 ** 14;
const FLOOD_PAUSE_MILLISECONDS = 5;
const LONGEST_TIMER_MILLISECONDS = 2 ** 31 - 1;
const START_FAILURES: Record<string, string> = { ENOENT: 'there is no such program', EACCES: 'it is not executable' };

/** How to start a program. */
export interface Launch {
  readonly command: string;
  readonly args: readonly string[];
  readonly cwd: string;
  /** Beside this process's own. */
  readonly env: Readonly<Record<string, string>>;
  readonly explainStart?: HostedPlatform['explainStart'];
}

/** Equal for launches whose processes can stand in for each other. */
export function keyOf(launch: Launch): string {
  return JSON.stringify([launch, process.env.PYTHONPATH, process.env.CLASSPATH]);
}

interface Pending {
  resolve(line: string): void;
  reject(error: unknown): void;
  readonly timer: NodeJS.Timeout;
  /** What is printed meanwhile is heard in the asker's name, since a tournament charges the time to somebody. */
  readonly asker: AsyncResource;
}

/** A running program that answers each line with one line. It keeps this process alive only while it is being asked. */
export class Connection {
  /** Hears what the program prints on standard error. */
  onOutput: ((text: string) => void) | undefined;
  /** Set once it has been killed or has ended. */
  failure: CounterofferError | undefined;
  readonly #child: ChildProcessWithoutNullStreams;
  #pending: Pending | undefined;
  #partLine = '';
  #head = '';
  #tail = '';

  constructor({ command, args, cwd, env, explainStart }: Launch) {
    const child = spawn(command, args, {
      cwd,
      env: { ...process.env, ...env },
      detached: HAS_GROUPS,
      windowsHide: true,
    });
    this.#child = child;
    child.on('error', (error) => {
      const reason = existsSync(cwd) ? START_FAILURES[codeOf(error) ?? ''] : `its folder ${show(cwd)} does not exist`;
      const message = `Cannot start ${show(command)}: ${reason ?? messageOf(error)}.`;
      this.fail(explainStart?.(message) ?? message, 'unavailable');
    });
    if (child.pid === undefined) return;
    const unguard = guard(child.pid);
    child.once('exit', (code, signal) => {
      killGroup(child.pid!);
      unguard();
      const report = () => {
        const explanation = explainStart?.(this.#head);
        if (explanation) this.fail(explanation, 'unavailable');
        else this.fail(`Its process ended with ${signal ?? `code ${code}`}.${this.#lastWords()}`);
      };
      child.once('close', report);
      setTimeout(report, LAST_WORDS_MILLISECONDS).unref();
    });
    child.stdin.on('error', () => {});
    child.stdout.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.#head += text.slice(0, HEAD_LENGTH - this.#head.length);
      this.#tail = (this.#tail + text).slice(-TAIL_LENGTH);
      const { onOutput } = this;
      if (onOutput && this.#pending) this.#pending.asker.runInAsyncScope(onOutput, undefined, text);
      else onOutput?.(text);
      if (text.length < FLOOD_LENGTH) return;
      child.stderr.pause();
      setTimeout(() => child.stderr.resume(), FLOOD_PAUSE_MILLISECONDS).unref();
    });
    for (const handle of [child, child.stdin, child.stdout, child.stderr]) (handle as Socket).unref();
  }

  get isUsable(): boolean {
    return this.failure === undefined && this.#child.exitCode === null && this.#child.signalCode === null;
  }

  /** One line at a time. A program that takes longer than `seconds` is killed. */
  ask(line: string, seconds: number): Promise<string> {
    if (this.failure) return Promise.reject(this.failure);
    return new Promise((resolve, reject) => {
      const expire = () => this.fail(`It did not answer within ${seconds} s.`);
      this.#pending = {
        resolve,
        reject,
        timer: setTimeout(expire, Math.min(seconds * 1000, LONGEST_TIMER_MILLISECONDS)),
        asker: new AsyncResource('Question'),
      };
      this.#child.stdin?.write(`${line}\n`);
    });
  }

  /** Kills the program and all that it has started. The first reason stands, and is what every question then gets. */
  fail(reason: string, code: ErrorCode = 'negotiator-fault'): CounterofferError {
    const { pid, stdin, stdout, stderr } = this.#child;
    if (pid !== undefined && this.isUsable) killGroup(pid);
    this.failure ??= new CounterofferError(code, printable(reason));
    for (const stream of [stdin, stdout, stderr]) stream?.destroy();
    this.#takePending()?.reject(this.failure);
    return this.failure;
  }

  #read(text: string): void {
    const lines = (this.#partLine + text).split('\n');
    this.#partLine = lines.pop()!;
    const [line, extra] = lines.filter((it) => it.trim() !== '');
    const unasked = this.#pending ? extra : line;
    if (Math.max(this.#partLine.length, line?.length ?? 0) > LONGEST_LINE) this.fail('It sent a line of over 1 MiB.');
    else if (unasked !== undefined) {
      const sent = [line, extra].filter((it) => it !== undefined).map((it) => show(it));
      this.fail(
        `It sent ${sent.join(' and ')}, which is more than was asked for. Other output belongs on standard error.`,
      );
    } else if (line !== undefined) this.#takePending()!.resolve(line.trim());
  }

  #takePending(): Pending | undefined {
    const pending = this.#pending;
    clearTimeout(pending?.timer);
    this.#pending = undefined;
    return pending;
  }

  #lastWords(): string {
    const lines = this.#tail.split('\n').map((line) => line.trim());
    const whole = lines.slice(this.#tail.length < TAIL_LENGTH || lines.length < 3 ? 0 : 1).filter(Boolean);
    return whole.length === 0 ? '' : ` It last printed: ${whole.slice(-3).join(' | ')}`;
  }
}
