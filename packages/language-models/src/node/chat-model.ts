import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, parseOptions, show, type TextOptions } from '@counteroffer/core/internal';
import { decodeFile } from '@counteroffer/files';
import { accessingSync } from '@counteroffer/files/disk';
import { type AsyncStrategy, parseStrategy } from '@counteroffer/sao';
import { chatServer } from '../calls/chat-server.ts';
import { strategyOf } from '../language-model.ts';
import { PLAIN_OPTIONS, settingsOf } from '../settings.ts';
import { KEY_VARIABLE, refuseWrittenKey } from './chat-names.ts';
import { recording } from './recording-file.ts';
import { SharedMeter } from './shared-meter.ts';

/** A model's name may hold colons and at signs, and a URL a port. */
const FORM = /^chat:(.+?)@(https?:\/\/.+?)(?::(\s*\w+\s*=.*))?$/is;
const OPTIONS = ['keyVariable', 'record', 'replay', 'fallback', 'strategy', 'structured', ...PLAIN_OPTIONS];

/** Reads 'chat:<model>@<url>:option=value'. Whatever is wrong with it shows here, before any game. */
export function chatModel(text: string, usageFile?: string): { player: AsyncStrategy; digest: string } {
  refuseWrittenKey(text);
  const [, model, url, written] = FORM.exec(text) ?? [];
  if (model === undefined || url === undefined) {
    throw refusal(
      'Write a model as chat:<model>@<url>, as in chat:llama3.2@http://localhost:11434/v1. No URL is a default.',
    );
  }
  const options: TextOptions = written === undefined ? {} : parseOptions(written, text);
  checkOptions('A chat: strategy', options, OPTIONS);
  const {
    keyVariable = KEY_VARIABLE,
    record,
    replay,
    fallback,
    strategy,
    structured,
    instructions,
    ...plain
  } = options;
  if (record !== undefined && replay !== undefined)
    throw refusal(`${show(text)} takes record or replay, and not both.`);
  const file = record ?? replay;
  const kept =
    file === undefined ? undefined : recording(String(file), { mode: record === undefined ? 'replay' : 'record' });
  const added = instructions === undefined ? '' : readInstructions(String(instructions));
  const apiKey = process.env[String(keyVariable)];
  const settings = settingsOf({
    ...plain,
    name: text,
    complete: chatServer({ url, model, apiKey, structured: structured as boolean | undefined }),
    recording: kept,
    instructions: added,
    fallback: fallback === undefined ? undefined : parseStrategy(String(fallback)),
    strategy: strategy === undefined ? undefined : parseStrategy(String(strategy)),
  });
  kept?.open(kept.mode === 'record');
  const total = usageFile === undefined ? settings.total : new SharedMeter(settings.total.caps, usageFile);
  return {
    player: strategyOf({ ...settings, total }),
    digest: createHash('sha256').update(added).digest('hex').slice(0, 32),
  };
}

/** From a file, since a list of strategies is parted at commas and colons. */
function readInstructions(file: string): string {
  const { text, garbled } = decodeFile(
    accessingSync('read', file, () => readFileSync(file)),
    file,
  );
  if (garbled) throw garbled;
  return text.trim();
}

function refusal(message: string): CounterofferError {
  return new CounterofferError('invalid-option', message);
}
