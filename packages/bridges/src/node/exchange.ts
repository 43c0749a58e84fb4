import { CounterofferError } from '@counteroffer/core';
import { isRecord, printable, show, showList } from '@counteroffer/core/internal';
import { PROTOCOL, type ReplyTo, type Request, replySchemas } from '../messages.ts';
import type { Connection } from './connection.ts';

const REPLY_TYPES = {
  hello: ['hello'],
  start: ['ready'],
  turn: ['offer', 'accept', 'end', 'leave', 'pass'],
  end: ['done'],
  estimate: ['estimate'],
};
const LONGEST_MESSAGE = 2000;

/** Sends a request, which may be written out already, and checks the reply. A program that talks nonsense is killed. */
export async function exchange<Type extends Request['type']>(
  connection: Connection,
  type: Type,
  line: string,
  seconds: number,
): Promise<ReplyTo<Type>> {
  const text = await connection.ask(line, seconds);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw connection.fail(`It sent ${show(text)}, which is not JSON. Other output belongs on standard error.`);
  }
  const { data: reply, error } = replySchemas[type].safeParse(json);
  if (!reply) {
    const { path, message } = error.issues[0]!;
    const isMistyped = !isRecord(json) || path[0] === 'type';
    const problem = isMistyped
      ? `Its type must be one of ${showList([...REPLY_TYPES[type], 'error'])}`
      : [...path, message].join(': ');
    throw connection.fail(`It answered ${show(type)} with ${show(text)}. ${problem}.`);
  }
  if (!('message' in reply)) return reply as ReplyTo<Type>;
  const code = reply.type === 'unsupported' ? 'unsupported' : 'negotiator-fault';
  throw new CounterofferError(code, printable(reply.message.trim().slice(0, LONGEST_MESSAGE)));
}

/** By connection, the agents that it has loaded, and their digests. */
const greeted = new WeakMap<Connection, Map<string | null, string | undefined>>();

/** Has a program load an agent, unless it has already. Gives the digest of the agent's code, if the program tells one. */
export async function greet(
  connection: Connection,
  agent: string | null,
  seconds: number,
): Promise<string | undefined> {
  const known = greeted.get(connection) ?? new Map();
  if (known.has(agent)) return known.get(agent);
  const request: Request = { type: 'hello', protocol: PROTOCOL, agent };
  const { protocol, digest } = await exchange(connection, 'hello', JSON.stringify(request), seconds);
  if (protocol !== PROTOCOL) {
    throw connection.fail(
      `It speaks version ${protocol} of the protocol, and this release version ${PROTOCOL}.`,
      'unsupported',
    );
  }
  greeted.set(connection, known.set(agent, digest));
  return digest;
}
