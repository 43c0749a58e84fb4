// One request to a model that is live: its retries, its time and its cost.
import { CounterofferError } from '@counteroffer/core';
import { invalidOption, isRecord, messageOf, printable } from '@counteroffer/core/internal';
import { clip } from '../prompts/quote.ts';
import type { Complete, ModelReply, ModelRequest } from '../request.ts';
import { withoutLikelyKeys } from './secrets.ts';
import { isMisconfigured, isWorthRetrying, retryAfter, statusOf } from './server-error.ts';
import type { Meter } from './usage.ts';

const FIRST_PAUSE_SECONDS = 0.5;
const LONGEST_PAUSE_SECONDS = 30;
const CHARACTERS_PER_TOKEN = 4;
const LONGEST_REASON = 400;

/** The model has given nothing to play. Only after this may a strategy go on without it. */
export class ModelFailure extends CounterofferError {}

export interface CallSettings {
  readonly complete: Complete;
  readonly maxRetries: number;
  readonly session: Meter;
  readonly total: Meter;
  /** By `performance.now()`. No pause reaches past it. */
  readonly deadline: number;
}

export async function callModel(request: ModelRequest, settings: CallSettings): Promise<ModelReply> {
  const { complete, maxRetries, session, total, deadline } = settings;
  const { signal } = request;
  for (let retries = 0; ; retries++) {
    signal.throwIfAborted();
    failIfRefused(session.refusal ?? total.beginCall());
    session.add({ calls: 1 });
    let given: unknown;
    try {
      given = await untilAborted(signal, complete(copyOf(request)));
    } catch (error) {
      signal.throwIfAborted();
      if (!isWorthRetrying(error)) throw failureOf(error, 'The model failed');
      if (retries === maxRetries)
        throw failureOf(error, `The model failed${retries > 0 ? ` ${retries + 1} times` : ''}`);
      const left = (deadline - performance.now()) / 1000;
      const seconds = Math.max(retryAfter(error), Math.min(backoff(retries, request.seed), left / 2));
      if (seconds >= left) throw failureOf(error, 'The model failed, too late for a retry');
      await pause(seconds, signal);
      continue;
    }
    const reply = checkReply(given, request);
    const { inputTokens, outputTokens } = reply;
    for (const meter of [session, total]) meter.add({ inputTokens, outputTokens });
    return reply;
  }
}

/** A user's function may edit what it is given, as to take the system message out, and a retry or recording must not see that. */
function copyOf({ signal, ...request }: ModelRequest): ModelRequest {
  return { ...structuredClone(request), signal };
}

export function failIfRefused(refusal: string | undefined): void {
  if (refusal !== undefined) throw new ModelFailure('too-large', refusal);
}

/** Between half and all of a doubling pause, by the seed, so that games which were refused together do not return together. */
function backoff(retries: number, seed: number): number {
  return Math.min(LONGEST_PAUSE_SECONDS, FIRST_PAUSE_SECONDS * 2 ** retries) * (0.5 + (seed % 1000) / 2000);
}

function failureOf(error: unknown, what: string): CounterofferError {
  const status = statusOf(error);
  const isOurs = error instanceof CounterofferError;
  // A server that refuses a key often repeats it, and only our own client knows it to blank it out.
  if (!isOurs && (status === 401 || status === 403)) {
    return new CounterofferError('unavailable', `The model's server answered ${status}. Check the key.`);
  }
  const reason = printable(clip(withoutLikelyKeys(messageOf(error)), LONGEST_REASON));
  const said = `${messageOf(error)} ${isRecord(error) && typeof error.responseBody === 'string' ? error.responseBody : ''}`;
  const cause = withoutLikelyKeys(said) === said ? error : { status };
  const message = `${what}${status === undefined || isOurs ? '' : `, with status ${status}`}: ${reason}`;
  return new (isMisconfigured(error) ? CounterofferError : ModelFailure)('unavailable', message, { cause });
}

function checkReply(given: unknown, { messages }: ModelRequest): ModelReply {
  // OpenAI's client gives null as the content of a refusal.
  const reply = typeof given === 'string' || given === null ? { text: given ?? '' } : given;
  if (!isRecord(reply) || typeof reply.text !== 'string') {
    throw invalidOption('The result of complete', "the model's text, or an object with it as text", given);
  }
  const tokens = (counted: unknown, text: string) =>
    Number.isSafeInteger(counted) && Number(counted) >= 0
      ? Number(counted)
      : Math.ceil(text.length / CHARACTERS_PER_TOKEN);
  return {
    text: reply.text,
    inputTokens: tokens(reply.inputTokens, messages.map(({ content }) => content).join('')),
    outputTokens: tokens(reply.outputTokens, reply.text),
    ...(reply.isCutOff === true && { isCutOff: true }),
  };
}

/** A user's function may take no notice of the signal. */
function untilAborted<T>(signal: AbortSignal, answer: T | PromiseLike<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    Promise.resolve(answer)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

function pause(seconds: number, signal: AbortSignal): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout>;
  const passed = new Promise((resolve) => {
    timer = setTimeout(resolve, Math.ceil(1000 * seconds) + 1);
  });
  return untilAborted(signal, passed).finally(() => clearTimeout(timer));
}
