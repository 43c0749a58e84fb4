// Connections are made here and lent to BullMQ. Its versions differ in how they take a URL and give out a client, and
// all of them close one by asking the server, which may never answer.
import { CounterofferError } from '@counteroffer/core';
import type { Redis, RedisOptions } from 'ioredis';
import type { ServerUrl } from './server-url.ts';

// With the program's own start and end, either stays within the 5 s that the manual states.
const CONNECT_MILLISECONDS = 3000;
const COMMAND_MILLISECONDS = 4000;
const RETRY_MILLISECONDS = 1000;

export interface Connection {
  readonly client: Redis;
  /** Drops the client and its duplicates at once. Their open commands fail. */
  close(): void;
}

/** A connection that is ready, and that fails within seconds when the server is gone or silent. */
export async function connect(url: ServerUrl): Promise<Connection> {
  const connection = await open(url, { retryStrategy: () => null, commandTimeout: COMMAND_MILLISECONDS });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(reject, CONNECT_MILLISECONDS, new Error(`No answer within ${CONNECT_MILLISECONDS / 1000} s`));
      connection.client.once('ready', resolve).once('error', reject);
      connection.client.once('end', () => reject(new Error('Connection is closed')));
    });
    return connection;
  } catch (thrown) {
    connection.close();
    const { db } = connection.client.options;
    if (!failedToSelect(thrown)) throw url.error('Cannot reach', thrown);
    throw new CounterofferError('invalid-option', url.error(`Cannot use database ${db} of`, thrown).message);
  } finally {
    clearTimeout(timer);
  }
}

/** A connection that waits for the server for as long as it takes, and comes back whenever it is lost. */
export function keepConnected(url: ServerUrl): Promise<Connection> {
  return open(url, { retryStrategy: () => RETRY_MILLISECONDS, maxRetriesPerRequest: null });
}

async function open(url: ServerUrl, options: RedisOptions): Promise<Connection> {
  const { Redis } = await import('ioredis');
  const clients: Redis[] = [];
  const adopt = (client: Redis): Redis => {
    clients.push(client);
    client.duplicate = (override) => adopt(new Redis({ ...client.options, ...override }));
    return client.on('error', (error: CommandError) => {
      // BullMQ logs some errors whole, and the arguments of AUTH are the password.
      if (error.command) error.command.args = [];
      // The client would carry on in database 0.
      if (failedToSelect(error)) client.disconnect(true);
    });
  };
  const client = adopt(new Redis(url.withSecrets(), { ...options, disconnectTimeout: 0 }));
  return { client, close: () => clients.forEach(drop) };
}

function drop(client: Redis): void {
  // Between two attempts to connect, `disconnect` would leave the waiting commands pending for ever.
  if (client.status === 'reconnecting') client.connect().catch(() => {});
  client.disconnect();
}

interface CommandError extends Error {
  readonly command?: { readonly name: string; args: unknown[] };
}

/** Whether the server has no such database, or does not let this user have it. */
function failedToSelect(thrown: unknown): boolean {
  const { command, message } = thrown as CommandError;
  return command?.name === 'select' && /^(ERR|NOPERM) /.test(message);
}
