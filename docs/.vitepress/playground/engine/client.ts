import type { Value } from 'counteroffer';
import type { Setup } from '../model/setup.ts';
import type { Appraisal, View } from '../model/view.ts';

export interface Request {
  readonly id: number;
  readonly setup: Setup;
  readonly draft?: readonly Value[];
}

export type Reply = { readonly id: number } & ({ readonly answer: View | Appraisal } | { readonly problem: string });

/** The page's way to the worker. Each request holds its whole setup, so a worker can be replaced at any time. */
export class Engine {
  #worker: Worker | undefined;
  #lastId = 0;
  readonly #waiting = new Map<number, (reply: Reply) => void>();

  /** Stops whatever the worker is still busy with. */
  play(setup: Setup): Promise<View> {
    if (this.#waiting.size > 0) this.stop();
    return this.#ask({ setup });
  }

  appraise(setup: Setup, draft: readonly Value[]): Promise<Appraisal> {
    return this.#ask({ setup, draft });
  }

  stop(problem = 'Stopped. Try fewer steps, other strategies or a smaller scenario.'): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const [id, settle] of this.#waiting) settle({ id, problem });
  }

  #ask<Answer>(request: Omit<Request, 'id'>): Promise<Answer> {
    const id = ++this.#lastId;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, ...request } satisfies Request);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, (reply) => {
        this.#waiting.delete(id);
        if ('problem' in reply) reject(new Error(reply.problem));
        else resolve(reply.answer as Answer);
      });
    });
  }

  #start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reply>) => this.#waiting.get(data.id)?.(data);
    worker.onerror = ({ message }) => this.stop(`The engine failed: ${message ?? 'it could not be loaded'}.`);
    return worker;
  }
}
