import { CounterofferError } from '@counteroffer/core';
import { printable, show } from '@counteroffer/core/internal';
import { z } from 'zod';
import { failure } from '../messages.ts';
import { type BlockingConnection, blockingConnectionFor } from './blocking-connection.ts';
import type { Bridge } from './bridge.ts';

const seconds = z.number().nonnegative();

/** What hosts/negmas_inverter_host.py says to each request. */
const REPLIES = {
  load: z.object({ type: z.literal('loaded') }),
  build: z.object({ type: z.literal('built'), seconds, queries: z.array(z.string()) }),
  ask: z.object({
    type: z.literal('answers'),
    answers: z.array(z.object({ seconds, answer: z.unknown().optional(), error: z.string().optional() })),
  }),
};

const hosts = new WeakMap<BlockingConnection, InverterHost>();

/** The process that holds NegMAS's inverters. */
export class InverterHost {
  readonly #connection: BlockingConnection;
  readonly #loaded = new Set<string | null>();
  /** They go with the next request, since dropping one must neither wait nor fail. */
  readonly #toDrop: number[] = [];

  private constructor(connection: BlockingConnection) {
    this.#connection = connection;
  }

  /** A running one that has loaded the bridge's class. */
  static for(bridge: Bridge): InverterHost {
    const connection = blockingConnectionFor(bridge.launch);
    const host = hosts.get(connection) ?? new InverterHost(connection);
    hosts.set(connection, host);
    if (!host.#loaded.has(bridge.agent)) host.request('load', {}, { ...bridge, timeout: bridge.startTimeout });
    host.#loaded.add(bridge.agent);
    return host;
  }

  drop(key: number): void {
    this.#toDrop.push(key);
  }

  request<Type extends keyof typeof REPLIES>(type: Type, content: object, { agent, timeout, onOutput }: Bridge) {
    const line = JSON.stringify({ type, agent, drop: this.#toDrop.splice(0), ...content });
    const text = this.#connection.ask(line, timeout, onOutput);
    const { data: reply } = z.union([REPLIES[type], failure]).safeParse(parsed(text));
    if (!reply)
      throw this.#connection.fail(`It answered ${show(type)} with ${show(text)}, as no host of inverters does.`);
    if (!('message' in reply)) return reply as z.infer<(typeof REPLIES)[Type]>;
    throw new CounterofferError(
      reply.type === 'unsupported' ? 'unsupported' : 'negotiator-fault',
      printable(reply.message),
    );
  }
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
