// A negotiator whose decisions are made in another process. It borrows a process from the pool as it is set up, asks it
// once a turn with all that has happened since, and gives it back when the process has heard of the end.
import { mkdirSync } from 'node:fs';
import { CounterofferError, type Outcome } from '@counteroffer/core';
import { isRecord, messageOf, show } from '@counteroffer/core/internal';
import { accessingSync } from '@counteroffer/files/disk';
import {
  type AsyncEstimatingNegotiator,
  type AsyncNegotiator,
  type Data,
  type Ending,
  inOneMove,
  type NegotiatorContext,
  type PartnerMessage,
  type State,
  type TalkingMove,
  type UtilityEstimate,
  withData,
} from '@counteroffer/sao';
import type { PartnerEvent, RequestOf } from '../messages.ts';
import type { Bridge } from './bridge.ts';
import type { Connection } from './connection.ts';
import { askForEstimate } from './estimate.ts';
import { exchange } from './exchange.ts';
import { poolFor } from './pool.ts';
import { startMessage } from './start-message.ts';

/** A session can end while its program is thinking. That gets this long to finish, and is then taken to hang. */
const GRACE_MILLISECONDS = 1000;

/** `load` readies a process to play this bridge's agent. */
export function bridgedNegotiator(
  bridge: Bridge,
  load: (connection: Connection) => Promise<unknown>,
  context: NegotiatorContext,
): AsyncEstimatingNegotiator {
  const { name, agent, options, platform, timeout } = bridge;
  const pool = poolFor(bridge.launch);
  let connection: Connection | undefined;
  let events: PartnerEvent[] = [];
  let messages: PartnerMessage[] = [];
  /** Whether the program has started the game and, as far as is known, still lives. */
  let isPlaying = false;
  let isOver = false;
  let hasEstimates = false;
  let ending: Ending | undefined;
  /** Settles once the program has heard of the end. */
  let told: Promise<void> | undefined;
  /** What the program is busy with. */
  let work: Promise<unknown> | undefined;

  async function working<T>(doing: Promise<T>): Promise<T> {
    work = doing;
    try {
      return await doing;
    } catch (cause) {
      if (connection?.failure) isPlaying = false;
      throw naming(name, cause);
    } finally {
      work = undefined;
    }
  }

  async function setUp(): Promise<void> {
    // The place in the queue is taken at once, beside the session's other parties.
    const borrowing = pool.borrow(Math.max(bridge.processes, context.nParties));
    const [borrowed, line] = await Promise.allSettled([borrowing, startMessage(platform, context, { agent, options })]);
    if (borrowed.status === 'rejected') throw borrowed.reason;
    if (isOver) return pool.giveBack(borrowed.value);
    connection = borrowed.value;
    if (line.status === 'rejected') throw line.reason;
    const { storage } = context;
    if (storage !== undefined) accessingSync('write to', storage, () => mkdirSync(storage, { recursive: true }));
    await load(connection);
    hasEstimates = (await exchange(connection, 'start', line.value, bridge.startTimeout)).estimates ?? false;
    isPlaying = true;
  }

  function takeNews(): Pick<RequestOf<'turn'>, 'events' | 'messages'> {
    const news = { events, messages: messages.length > 0 ? messages : undefined };
    [events, messages] = [[], []];
    return news;
  }

  async function move({
    step,
    relativeTime,
    elapsed,
    offer,
    data,
    proposer,
    nAcceptances,
  }: State): Promise<TalkingMove> {
    const request: RequestOf<'turn'> = {
      type: 'turn',
      step,
      relativeTime,
      elapsed,
      offer,
      data,
      proposer,
      nAcceptances,
      ...takeNews(),
    };
    const reply = await exchange(connection!, 'turn', JSON.stringify(request), timeout);
    if (reply.type === 'accept' && offer === null) throw new Error('It accepted, but there is no offer on the table.');
    if (reply.type !== 'offer')
      return withData(reply.type === 'pass' ? null : reply.type, reply.data as Data | undefined);
    if (!isRecord(reply.outcome))
      throw new Error(`It offered ${show(reply.outcome)}, which is no object of values by issue.`);
    const outcome = context.space.validate(reply.outcome as Outcome);
    return reply.data === undefined ? outcome : ({ outcome, data: reply.data } as TalkingMove);
  }

  async function untilIdle(held: Connection): Promise<void> {
    const timer = work && setTimeout(() => held.fail('It was still busy when its session ended.'), GRACE_MILLISECONDS);
    await work?.catch(() => {});
    clearTimeout(timer);
  }

  async function tellEnd(held: Connection, { endedBy = null, ...end }: Ending): Promise<void> {
    await untilIdle(held);
    if (!isPlaying) return;
    const request: RequestOf<'end'> = { type: 'end', ...end, endedBy, ...takeNews() };
    await exchange(held, 'end', JSON.stringify(request), timeout);
  }

  async function estimate(held: Connection, outcomes: readonly Outcome[]): Promise<UtilityEstimate | null> {
    told = tellEnd(held, ending!);
    await told;
    // The session may have given up waiting, and the process may be another's by now.
    return isPlaying && !isOver ? working(askForEstimate(held, context.space, outcomes, timeout)) : null;
  }

  async function tearDown(end: Ending): Promise<void> {
    isOver = true;
    const held = connection;
    if (held === undefined) return;
    try {
      await (told ?? tellEnd(held, end));
      await untilIdle(held);
    } finally {
      pool.giveBack(held);
    }
  }

  return {
    // A program declares no type for its data, so that it fits any session.
    ...(inOneMove<Outcome, Data>((state) => working(move(state))) as AsyncNegotiator),
    onSetUp: () => working(setUp()),
    onPartnerMessage: (message) => messages.push(message),
    onPartnerOffer: (offer, { step }) => events.push({ type: 'offer', step, ...offer }),
    onPartnerResponse: ({ party, outcome, response }, { step }) =>
      events.push({ type: response, step, party, outcome }),
    onPartnerJoin: (party, { step }) => events.push({ type: 'join', step, party }),
    onPartnerLeave: (party, { step }) => events.push({ type: 'leave', step, party }),
    onEnd(end) {
      ending = end;
    },
    estimate: (outcomes) => (hasEstimates ? estimate(connection!, outcomes) : null),
    onTearDown: (end) => tearDown(end).catch((cause) => Promise.reject(naming(name, cause))),
  };
}

export function naming(name: string, cause: unknown): CounterofferError {
  const code = cause instanceof CounterofferError ? cause.code : 'negotiator-fault';
  return new CounterofferError(code, `${show(name)}: ${messageOf(cause)}`, { cause });
}
