import { CounterofferError, limits } from '@counteroffer/core';
import { isRecord, messageOf, printable, show, showList } from '@counteroffer/core/internal';
import { sealData } from '../mechanism/data.ts';
import { INTERRUPTIONS, type Interruption } from '../mechanism/protocol.ts';
import { ACTIONS, type Checkpoint, FORMAT, type LogEntry, VERSIONS } from './checkpoint.ts';

/** A checkpoint as an object, as JSON text or as the bytes of a file. */
export type CheckpointSource = Checkpoint | string | Uint8Array;

/** Checks the layout; whether the log can be played is found out by playing it. */
export function readCheckpoint(source: CheckpointSource): Checkpoint {
  const content: unknown = typeof source === 'string' || ArrayBuffer.isView(source) ? parse(source) : source;
  if (!isRecord(content) || content.format !== FORMAT) {
    throw broken(`it lacks "format": "${FORMAT}". Pass what session.checkpoint() gave, or its JSON`);
  }
  if (!VERSIONS.some((version) => version === content.version)) {
    throw new CounterofferError(
      'unsupported',
      `The checkpoint has version ${show(content.version)}, and this release of Counteroffer reads versions 1 to ${VERSIONS.at(-1)}.`,
    );
  }
  expect('step', content.step, isCount, 'a count');
  expect('elapsed', content.elapsed, isSeconds, 'a number of seconds');
  expect('rules', content.rules, isRecord, 'an object');
  expect('space', content.space, (space) => typeof space === 'string', 'text');
  expect('parties', content.parties, isListOf(isRecord), 'a list of objects');
  expect('log', content.log, Array.isArray, 'a list');
  let latest = 0;
  for (const [index, entry] of (content.log as unknown[]).entries()) {
    for (const reading of readEntry(`log[${index}]`, entry).clock) {
      if (reading < latest) throw broken(`the clock runs backwards at log[${index}]`);
      latest = reading;
    }
  }
  if ((content.elapsed as number) < latest) throw broken('elapsed is less than the last clock reading');
  const nChanges = (content.log as LogEntry[]).filter(({ action }) => action === 'setUfun').length;
  const fitsLog = (saved: unknown) => Array.isArray(saved) && saved.length === nChanges;
  expect('laterUfuns', content.laterUfuns ?? [], fitsLog, 'a fingerprint for each change of ufun in the log');
  if ((content.version as number) >= 3)
    expect('timeRule', content.timeRule, (rule) => rule === 1 || rule === 2, '1 or 2');
  return content as unknown as Checkpoint;
}

function readEntry(path: string, entry: unknown): LogEntry {
  expect(path, entry, isRecord, 'an object');
  const { action, step, party, clock, answers, given } = entry as LogEntry;
  expect(`${path}.action`, action, () => ACTIONS.includes(action), `one of ${showList(ACTIONS)}`);
  expect(`${path}.step`, step, isCount, 'a count');
  expect(`${path}.party`, party, isCount, "a party's index");
  expect(`${path}.clock`, clock, isListOf(isSeconds), 'a list of seconds');
  expect(
    `${path}.answers`,
    answers,
    isListOf(isAnswer),
    `a list of plain data, at most ${limits.fileDepth} levels deep`,
  );
  if (action === 'stop') {
    const isReason = () => INTERRUPTIONS.includes(given as Interruption);
    expect(`${path}.given`, given, isReason, `one of ${showList(INTERRUPTIONS)}`);
  }
  return entry as LogEntry;
}

function parse(source: string | Uint8Array): unknown {
  try {
    const text = typeof source === 'string' ? source : decode(source);
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (cause) {
    throw broken(`it is not whole JSON in UTF-8 or UTF-16 (${printable(messageOf(cause))})`);
  }
}

/** JSON starts with an ASCII character, which gives UTF-16 away even without a byte-order mark. */
function decode(bytes: Uint8Array): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function isAnswer(answer: unknown): boolean {
  try {
    for (const part of isRecord(answer) ? Object.values(answer) : [answer]) sealData('An answer', part);
    return true;
  } catch {
    return false;
  }
}

function isCount(value: unknown): boolean {
  return Number.isSafeInteger(value) && isSeconds(value);
}

function isSeconds(value: unknown): boolean {
  return typeof value === 'number' && value >= 0 && value < Infinity;
}

function isListOf(isItem: (item: unknown) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && value.every(isItem);
}

function expect(path: string, value: unknown, holds: (value: unknown) => boolean, expected: string): void {
  if (!holds(value)) throw broken(`${path} must be ${expected}, but is ${show(value)}`);
}

function broken(problem: string): CounterofferError {
  return new CounterofferError('invalid-file', `This is not a valid checkpoint: ${problem}.`);
}
