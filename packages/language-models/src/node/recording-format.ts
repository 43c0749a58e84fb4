// A recording is JSON Lines. Each line stands alone, with the format's version, so that processes can append to one file
// without a lock, and files can be joined or have lines deleted.
import { isRecord } from '@counteroffer/core/internal';
import { decodeText, fileError, type Place } from '@counteroffer/files';
import type { Answer, RecordedRequest } from '../calls/recording.ts';

const FORMAT = 'counteroffer-recording';
const VERSION = 1;
const LINE_START = `{"format":"${FORMAT}",`;
export const LINE_FEED = 0x0a;

export interface Entry {
  readonly request: RecordedRequest;
  readonly answer: Answer;
}

export function lineOf({ request, answer }: Entry, clock: string): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...answer, request, clock: clock || undefined })}\n`;
}

export function isUtf16([first, second]: Uint8Array): boolean {
  return first === 0xff || first === 0xfe || (first === 0) !== (second === 0);
}

/** Decoded one by one, so that a character which a crash has cut in two spoils no other line. */
export function* linesIn(bytes: Uint8Array): Generator<string> {
  for (let start = 0; start < bytes.length; ) {
    const feed = bytes.indexOf(LINE_FEED, start);
    const end = feed < 0 ? bytes.length : feed + 1;
    yield* decodeText(bytes.subarray(start, end)).replace(/\n$/, '').split('\n');
    start = end;
  }
}

/** `undefined` for a blank line, and 'torn' for one that a crash has cut short. */
export function entryOf(line: string, place: Place): Entry | 'torn' | undefined {
  // After a loss of power, a file may end in zeros.
  const text = line.replaceAll('\0', '').trim();
  if (text === '') return undefined;
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    // The line that another process began right after the crash is lost with it, and that process writes it again.
    if (LINE_START.startsWith(text.slice(0, LINE_START.length)) || text.includes(LINE_START)) return 'torn';
  }
  if (!isRecord(data) || data.format !== FORMAT) {
    throw fileError(place, 'this is no line of a recording, which has one JSON object on each line.');
  }
  if (typeof data.version === 'number' && data.version > VERSION) {
    throw fileError(place, `this is version ${data.version} of the format. Update counteroffer.`, 'unsupported');
  }
  const { version, request, calls, reply, failure } = data;
  const answer = isReply(reply) ? { reply } : typeof failure === 'string' ? { failure } : undefined;
  if (version === VERSION && isRequest(request) && isCount(calls) && answer) {
    return { request, answer: { calls, ...answer } };
  }
  throw fileError(
    place,
    'its version, request, calls or reply is missing or malformed. Delete the line, and record it again.',
  );
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

function isReply(reply: unknown): reply is { text: string } {
  if (!isRecord(reply) || typeof reply.text !== 'string') return false;
  return (
    isCount(reply.inputTokens ?? 0) &&
    isCount(reply.outputTokens ?? 0) &&
    typeof (reply.isCutOff ?? false) === 'boolean'
  );
}

function isRequest(request: unknown): request is RecordedRequest {
  if (!isRecord(request) || !Array.isArray(request.messages) || !isRecord(request.schema)) return false;
  const isMessage = (it: unknown) => isRecord(it) && typeof it.role === 'string' && typeof it.content === 'string';
  return request.messages.every(isMessage) && isCount(request.seed) && typeof (request.model ?? '') === 'string';
}
