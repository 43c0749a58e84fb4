import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';

/** Marks a script's own lines among whatever its libraries print. */
const ANSWER = 'answer: ';

/** A script of `benchmarks/python` that has given its first answer, and, unless that was all, now waits to be timed. */
export interface PythonRival<Facts = unknown> {
  readonly facts: Facts;
  /** Has it run its task once. */
  seconds(): Promise<number>;
  /** Settles once it has ended. */
  stop(): Promise<unknown>;
}

/** Starts a script with the input as JSON. Returns `undefined` if no interpreter is named. */
export async function python<Facts>(
  script: string,
  input: unknown,
  interpreter = process.env.NEGMAS_PYTHON,
): Promise<PythonRival<Facts> | undefined> {
  if (!interpreter) return undefined;
  const file = path.join(import.meta.dirname, 'python', `${script}.py`);
  const child = spawn(interpreter, [file], { stdio: ['pipe', 'pipe', 'inherit'] });
  const ended = once(child, 'close');
  const lines = createInterface(child.stdout)[Symbol.asyncIterator]();

  async function ask<Answer>(question: unknown): Promise<Answer> {
    child.stdin.write(`${JSON.stringify(question)}\n`);
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith(ANSWER)) return JSON.parse(line.value.slice(ANSWER.length));
    }
    throw new Error(`${script}.py has ended without an answer.`);
  }

  return {
    facts: await ask<Facts>(input),
    seconds: async () => (await ask<{ seconds: number }>('time')).seconds,
    stop() {
      child.stdin.end();
      return ended;
    },
  };
}
