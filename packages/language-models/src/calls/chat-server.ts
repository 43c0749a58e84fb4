import { CounterofferError } from '@counteroffer/core';
import {
  checkBoolean,
  checkOptions,
  checkStrayOptions,
  invalidOption,
  isRecord,
  messageOf,
  show,
} from '@counteroffer/core/internal';
import type { Complete, ModelReply, ModelRequest } from '../request.ts';
import { redactor } from './secrets.ts';
import { retryAfter } from './server-error.ts';

const MOST_RESPONSE_BYTES = 2 ** 22;
const ABOUT_THE_SCHEMA = /response.?format|schema|structured|grammar/i;

/** Where `chatServer` finds a model. */
export interface ChatServerOptions {
  /** The address before `/chat/completions`, such as 'http://localhost:11434/v1'. There is no default. */
  readonly url: string | URL;
  /** The server's name for the model. */
  readonly model: string;
  /** Sent as a bearer token, and blanked out of replies and errors. Default: none. */
  readonly apiKey?: string;
  /** Whether to send the schema as `response_format`, until the server refuses it. Default: true. */
  readonly structured?: boolean;
}

/**
 * A `complete` for any server that speaks the OpenAI chat protocol. It needs no package, and follows no redirect.
 *
 * @example languageModel({ complete: chatServer({ url: 'http://localhost:11434/v1', model: 'llama3.2' }) })
 */
export function chatServer(options: ChatServerOptions): Complete {
  checkStrayOptions('chatServer', arguments, 1);
  // A URL that is given in place of the options must not be repeated.
  checkOptions('chatServer', isRecord(options) ? options : { url: '', model: '' }, [
    'url',
    'model',
    'apiKey',
    'structured',
  ]);
  const [endpoint, apiKey, { model }] = [endpointOf(options?.url), checkKey(options.apiKey), options];
  if (typeof model !== 'string' || model === '') throw invalidOption('chatServer: model', "a model's name", model);
  let isStructured = checkBoolean('chatServer: structured', options.structured ?? true);
  // A version is a date, which a reply may well hold.
  const inQuery = [...endpoint.searchParams].flatMap(([name, value]) => (name === 'api-version' ? [] : value));
  const redact = redactor([apiKey, ...inQuery]);
  // No error has a cause, nor more of the address than its origin, since either may hold the key.
  const failure = (problem: string, facts = {}) =>
    Object.assign(new CounterofferError('unavailable', redact(`${endpoint.origin} ${problem}`)), facts);

  async function post(body: object, signal: AbortSignal): Promise<{ response: Response; text: string | undefined }> {
    const headers = { 'content-type': 'application/json', ...(apiKey && { authorization: `Bearer ${apiKey}` }) };
    try {
      const init = { method: 'POST', headers, body: JSON.stringify(body), redirect: 'manual', signal } as const;
      const response = await fetch(endpoint, init);
      return { response, text: await boundedText(response) };
    } catch (error) {
      signal.throwIfAborted();
      const reason = messageOf((error as Error).cause ?? error) || messageOf(error);
      throw failure(`cannot be reached: ${show(redact(reason))}.`, { isRetryable: true });
    }
  }

  async function complete(request: ModelRequest): Promise<ModelReply> {
    const hasSchema = isStructured;
    const { response, text } = await post(bodyOf(request, model, hasSchema), request.signal);
    // A browser hides the status of a redirect.
    const status = response.status || 307;
    if (status >= 300 && status < 400) throw failure('redirects. Give the final address as the URL.', { status });
    if (text === undefined) throw failure(`answered with more than ${MOST_RESPONSE_BYTES >> 20} MB.`);
    if (hasSchema && (status === 400 || status === 422) && ABOUT_THE_SCHEMA.test(text)) {
      isStructured = false;
      return complete(request);
    }
    const body = jsonOf(text);
    const reply = response.ok ? replyOf(body) : undefined;
    if (reply) return { ...reply, text: redact(reply.text) };
    const said = show(redact(String((isRecord(body?.error) ? body.error.message : undefined) ?? text)));
    if (response.ok) throw failure(`answered with no chat completion: ${said}.`);
    throw failure(`answered ${status}: ${said}.`, { status, headers: { 'retry-after': retryAfter(response) } });
  }

  return Object.assign(complete, { modelId: model });
}

function endpointOf(url: unknown): URL {
  const endpoint = URL.canParse(String(url)) ? new URL(String(url)) : undefined;
  if (!endpoint || !/^https?:$/.test(endpoint.protocol) || endpoint.username || endpoint.password) {
    const expected = 'begin with http:// or https://, and hold no user name or password. There is no default';
    throw new CounterofferError('invalid-option', `chatServer: url must ${expected}.`);
  }
  endpoint.pathname = `${endpoint.pathname.replace(/(\/chat\/completions)?\/?$/, '')}/chat/completions`;
  return endpoint;
}

function checkKey(key: unknown = ''): string {
  if (typeof key === 'string' && /^[ -~]*$/.test(key.trim())) return key.trim();
  throw new CounterofferError('invalid-option', 'The API key must be one line of ASCII text.');
}

function bodyOf({ messages, schema, temperature, maxOutputTokens }: ModelRequest, model: string, hasSchema: boolean) {
  const format = { type: 'json_schema', json_schema: { name: 'reply', strict: true, schema } };
  return { model, messages, temperature, max_tokens: maxOutputTokens, response_format: hasSchema ? format : undefined };
}

/** `undefined` if there is too much. */
async function boundedText({ body }: Response): Promise<string | undefined> {
  const [reader, decoder] = [body?.getReader(), new TextDecoder()];
  let [text, bytes] = ['', 0];
  for (let part = await reader?.read(); part?.value; part = await reader!.read()) {
    bytes += part.value.length;
    if (bytes > MOST_RESPONSE_BYTES) return reader!.cancel().then(() => undefined);
    text += decoder.decode(part.value, { stream: true });
  }
  return text;
}

function jsonOf(text: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

function replyOf({ choices, usage }: Record<string, unknown> = {}): ModelReply | undefined {
  const choice: unknown = Array.isArray(choices) ? choices[0] : undefined;
  if (!isRecord(choice) || !isRecord(choice.message)) return undefined;
  const { content, refusal } = choice.message;
  const parts: unknown[] = Array.isArray(content) ? content.map((part) => part?.text) : [content ?? refusal];
  const counts = (isRecord(usage) ? usage : {}) as Record<string, number | undefined>;
  return {
    text: parts.filter((part) => typeof part === 'string').join(''),
    inputTokens: counts.prompt_tokens,
    outputTokens: counts.completion_tokens,
    isCutOff: choice.finish_reason === 'length' || choice.finish_reason === 'content_filter',
  };
}
