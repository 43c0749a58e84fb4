import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import { withProbe } from '../probes.ts';
import type { Bridge } from './bridge.ts';
import { bridgedNegotiator, naming } from './bridged-negotiator.ts';
import type { Connection, Launch } from './connection.ts';
import { greet } from './exchange.ts';
import { poolFor } from './pool.ts';
import { scenarioPart } from './start-message.ts';

/** Other files on a command line may be an interpreter, which differs by machine, or a log, which grows. */
const SCRIPT = /\.(py|[cm]?[jt]s|java|jar|rb|pl|php|sh|r|jl|lua)$/i;

export function strategyOf(bridge: Bridge): AsyncStrategy {
  const { name, agent, launch, startTimeout } = bridge;
  /** By process, the digest of the code that it had when it was first asked. */
  const digests = new WeakMap<Connection, string>();
  let probed: string | undefined;
  let hasChanged = false;

  async function load(connection: Connection): Promise<string> {
    connection.onOutput = bridge.onOutput;
    const digest =
      digests.get(connection) ?? digestOf(await greet(connection, agent, startTimeout), launch, agent !== null);
    digests.set(connection, digest);
    if (digest === (probed ?? digest)) return digest;
    hasChanged = true;
    throw connection.fail('Its code has changed since it was first loaded.');
  }

  async function probe(): Promise<string> {
    const pool = poolFor(launch);
    const connection = await pool.borrow(bridge.processes);
    try {
      probed = await load(connection);
      hasChanged = false;
      return probed;
    } catch (cause) {
      throw naming(name, cause);
    } finally {
      pool.giveBack(connection);
    }
  }

  const create: AsyncStrategy['create'] = (context) => bridgedNegotiator(bridge, load, context);
  return withProbe(Object.freeze({ name, create }), {
    load: probe,
    checkUnchanged() {
      if (hasChanged) throw new CounterofferError('invalid-file', `${show(name)} has changed since it was loaded.`);
    },
    check: (ufun) => scenarioPart(bridge.platform, ufun),
  });
}

/** Of what a program says of its code, and of the scripts that its command names. */
function digestOf(told: string | undefined, { command, args, cwd }: Launch, isHost: boolean): string {
  const hash = createHash('sha256').update(told ?? '');
  const scripts = isHost ? [] : [command, ...args].filter((word) => SCRIPT.test(word));
  for (const file of scripts.map((word) => path.resolve(cwd, word)).filter((it) => existsSync(it))) {
    hash.update(readFileSync(file, 'latin1').replaceAll('\r\n', '\n'));
  }
  return hash.digest('hex').slice(0, 32);
}
