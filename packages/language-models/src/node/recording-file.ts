import { createHash } from 'node:crypto';
import { appendFileSync, closeSync, openSync, readSync, statSync } from 'node:fs';
import path from 'node:path';
import { checkChoice, checkOptions, checkStrayOptions, counted, isRecord, showList } from '@counteroffer/core/internal';
import { decodeText, fileError } from '@counteroffer/files';
import { accessingSync, makeFolder, pathOf } from '@counteroffer/files/disk';
import type { Answer, RecordedRequest, Recording } from '../calls/recording.ts';
import { compareRequests } from './differences.ts';
import { type Entry, entryOf, isUtf16, LINE_FEED, lineOf, linesIn } from './recording-format.ts';

const MOST_BYTES = 2 ** 30;
/** A line is lost only if another process crashes in the instant before it is written. */
const MOST_WRITES = 3;

/** How `recording` treats a request that is not in the file. */
export interface RecordingOptions {
  /** 'record' asks the model and adds its reply; 'replay' fails, and never writes. Default: 'record'. */
  readonly mode?: 'record' | 'replay';
}

/**
 * A file of requests and replies, for the option `recording` of `languageModel`. A request that is in it gets the same
 * reply again, without a call. Any number of games and processes on one machine may share it.
 *
 * @example languageModel({ model, recording: recording('buyer.jsonl', { mode: process.env.CI ? 'replay' : 'record' }) })
 */
export function recording(file: string | URL, options: RecordingOptions = {}): Recording {
  checkStrayOptions('recording', arguments, 2);
  checkOptions('recording', options, ['mode']);
  const mode = checkChoice('recording: mode', options.mode ?? 'record', ['record', 'replay']);
  return new RecordingFile(path.resolve(pathOf('recording: the file', file)), mode);
}

/** The first answer to a request is the one that counts, so all who share the file agree on it. */
class RecordingFile implements Recording {
  readonly file: string;
  readonly mode: Recording['mode'];
  /** By the digest of a request, and then by model. */
  readonly #answers = new Map<string, Map<string | undefined, Answer>>();
  /** How far the file has been read in whole lines. */
  #read = { bytes: 0, lines: 0 };
  #seen: { readonly size: number; readonly ino: number } | undefined;
  #isUtf16 = false;

  constructor(file: string, mode: Recording['mode']) {
    this.file = file;
    this.mode = mode;
  }

  open(willAdd: boolean): void {
    if (willAdd) this.#append('');
    this.#catchUp();
    if (willAdd && this.#isUtf16) throw fileError(this, 'nothing can be added to UTF-16. Save the file as UTF-8.');
  }

  find(request: RecordedRequest, isAnyModel: boolean): Answer | undefined {
    this.#catchUp();
    const byModel = this.#answers.get(digestOf(request));
    if (!isAnyModel || byModel === undefined) return byModel?.get(request.model);
    if (byModel.size === 1) return byModel.values().next().value;
    throw fileError(this, `the models ${showList([...byModel.keys()])} have all answered this request. Give one.`);
  }

  add(request: RecordedRequest, clock: string, answer: Answer): Answer {
    for (let writes = 0; ; writes++) {
      const first = this.find(request, false);
      if (first) return first;
      if (writes === MOST_WRITES) throw fileError(this, 'what is written to it does not stay.', 'unreadable-file');
      this.#append((this.#read.bytes < this.#seen!.size ? '\n' : '') + lineOf({ request, answer }, clock));
    }
  }

  miss(request: RecordedRequest, isAnyModel: boolean): Error {
    let nearest = { nearness: -1, hint: 'It has none at all.' };
    let [line, nTorn] = [0, 0];
    for (const text of linesIn(this.#bytesFrom(0))) {
      const entry = entryOf(text, { file: this.file, line: ++line });
      if (entry === 'torn') nTorn++;
      if (typeof entry !== 'object') continue;
      const wanted = isAnyModel ? { ...request, model: entry.request.model } : request;
      const { nearness, difference } = compareRequests(wanted, entry.request);
      if (nearness > nearest.nearness) nearest = { nearness, hint: `The nearest, on line ${line}, ${difference}.` };
    }
    const torn = nTorn > 0 ? ` It has ${counted(nTorn, 'broken line')}.` : '';
    const mend = "Record it, with a model and the mode 'record'.";
    return fileError(this, `the recording has no reply to this request. ${nearest.hint}${torn} ${mend}`);
  }

  /** Reads what has been added since the last look. A last line without its end may be being written, and is read again. */
  #catchUp(): void {
    const { size, ino } = accessingSync('read', this.file, () => statSync(this.file));
    if (size === this.#seen?.size && ino === this.#seen.ino) return;
    if (this.#seen === undefined || ino !== this.#seen.ino || size < this.#seen.size || this.#isUtf16) {
      this.#answers.clear();
      this.#read = { bytes: 0, lines: 0 };
    }
    const bytes = this.#bytesFrom(this.#read.bytes, size);
    const whole = bytes.subarray(0, bytes.lastIndexOf(LINE_FEED) + 1);
    const lines = this.#take(whole, this.#read.lines);
    this.#take(bytes.subarray(whole.length), lines);
    this.#read = { bytes: this.#read.bytes + whole.length, lines };
    this.#seen = { size, ino };
  }

  /** Returns the number of the last line. */
  #take(bytes: Uint8Array, linesBefore: number): number {
    let line = linesBefore;
    for (const text of linesIn(bytes)) {
      const entry = entryOf(text, { file: this.file, line: ++line });
      if (typeof entry === 'object') this.#keep(entry);
    }
    return line;
  }

  #keep({ request, answer }: Entry): void {
    const digest = digestOf(request);
    const byModel = this.#answers.get(digest) ?? new Map<string | undefined, Answer>();
    if (!byModel.has(request.model)) this.#answers.set(digest, byModel.set(request.model, answer));
  }

  /** As UTF-8, if the file is UTF-16. */
  #bytesFrom(start: number, end = this.#seen!.size): Uint8Array {
    if (end > MOST_BYTES) throw fileError(this, 'a recording may hold at most 1 GB. Use several.', 'too-large');
    const bytes = new Uint8Array(end - start);
    accessingSync('read', this.file, () => {
      const descriptor = openSync(this.file, 'r');
      try {
        readSync(descriptor, bytes, 0, bytes.length, start);
      } finally {
        closeSync(descriptor);
      }
    });
    if (start === 0) this.#isUtf16 = isUtf16(bytes);
    return this.#isUtf16 ? Buffer.from(decodeText(bytes)) : bytes;
  }

  /** One write to a file that is open for appending, which the system keeps apart from other processes' writes. */
  #append(text: string): void {
    accessingSync('write', this.file, () => {
      makeFolder(path.dirname(this.file));
      appendFileSync(this.file, text);
    });
  }
}

/** Of all but the model. Keys are sorted, since a tool may have reordered them. */
function digestOf({ messages, schema, seed, temperature, maxOutputTokens }: RecordedRequest): string {
  const sorted = (_: string, value: unknown) =>
    isRecord(value) ? Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)) : value;
  const text = JSON.stringify([messages, schema, seed, temperature, maxOutputTokens], sorted);
  return createHash('sha256').update(text).digest('base64');
}
