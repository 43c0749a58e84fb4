import type { CounterofferError } from '@counteroffer/core';
import { readingsOf } from './code-pages.ts';
import { fileError } from './file-error.ts';
import { firstForeignWord } from './western-text.ts';

type Content = string | Uint8Array | ArrayBuffer;

export interface DecodeOptions {
  /** The code page, unless the file has a byte-order mark. */
  readonly encoding?: string;
  /** Whether `#` and `<!--` open comments, in which garbled text does no harm. */
  readonly hasComments?: boolean;
  /** What to do about another code page. */
  readonly mend?: string;
}

/** A file's text, and the error to throw before using it if it is garbled. */
export interface Decoded {
  readonly text: string;
  readonly garbled?: CounterofferError;
}

/** Decodes a file as editors save it: UTF-8 or UTF-16, marked or not, else Windows-1252. Line ends become LF. */
export function decodeText(content: Content): string {
  return decodeFile(content, '').text;
}

/** As `decodeText`, and notices a code page that the file does not declare. */
export function decodeFile(content: Content, file: string, options: DecodeOptions = {}): Decoded {
  if (typeof content === 'string') return { text: tidied(content) };
  const { encoding, hasComments = false, mend = 'Save the file as UTF-8.' } = options;
  const bytes = new Uint8Array(content);
  const garbledAt = (text: string, at: number, readings: readonly string[]) => {
    const line = tidied(text.slice(0, at)).replace(/[^\n]+/g, '').length + 1;
    const guess = readings.length > 0 ? ` It could be ${readings.join(', or ')}.` : '';
    return fileError({ file, line }, `the encoding of this text is neither Unicode nor Windows-1252.${guess} ${mend}`);
  };

  const known = decodeKnown(bytes, encoding);
  if (known !== undefined) {
    // This one passes for UTF-8, since it has only seven bits.
    const at = known.indexOf('\x1b$B');
    return { text: tidied(known), garbled: at < 0 ? undefined : garbledAt(known, at, ['iso-2022-jp']) };
  }
  // Windows-1252 has one character for each byte, so offsets in its text are offsets in the bytes.
  const legacy = decode('windows-1252', bytes);
  const { text, doubtful } = decodeMixed(bytes, legacy);
  const at = firstForeignWord(hasComments ? withoutComments(doubtful) : doubtful);
  if (at === undefined) return { text: tidied(text) };
  const length = legacy.slice(at, at + 40).search(/[\t\n\r",;<]|$/);
  return { text: tidied(text), garbled: garbledAt(legacy, at, readingsOf(bytes.subarray(at, at + length))) };
}

function tidied(text: string): string {
  return text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n');
}

/** The text, if its encoding is plain to see, given or declared. */
function decodeKnown(bytes: Uint8Array, given?: string): string | undefined {
  const [first, second, third] = bytes;
  const isMarked = /^(255,254|254,255|239,187,191$)/.test([first, second, third].join());
  // A few words in another code page can pass for UTF-8, so only a mark overrules the caller.
  if (given !== undefined && !isMarked) return decode(given, bytes);
  // Unmarked UTF-16 shows in the zero byte of its first character, which is ASCII in every format that we read.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decode('utf-16le', bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decode('utf-16be', bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const declared = declaredCodePage(bytes);
    return declared ? decode(declared, bytes) : undefined;
  }
}

/** UTF-8 into which a few Windows-1252 characters were pasted, or else Windows-1252 throughout. */
function decodeMixed(bytes: Uint8Array, legacy: string): { text: string; doubtful: string } {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const lenient = decoder.decode(bytes);
  let lead = 0;
  for (let at = 0; at < lenient.length; at++) {
    const code = lenient.charCodeAt(at);
    if (code > 0x7f) lead += code === 0xfffd ? -1 : 1;
  }
  if (lead < 0) return { text: legacy, doubtful: legacy };
  const replaced = (replacement: (sound: string, length: number) => string) =>
    legacy.replace(/[\u0080-\uffff]+/g, (run, at: number) => {
      const text = decoder.decode(bytes.subarray(at, at + run.length));
      return text.includes('\ufffd') ? run : replacement(text, run.length);
    });
  return { text: replaced((sound) => sound), doubtful: replaced((_, length) => ' '.repeat(length)) };
}

function withoutComments(text: string): string {
  const comments = /^\s*</.test(text) ? /<!--.*?(?:-->|$)/gs : /(?<!\S)#[^\n\r]*/g;
  return text.replace(comments, (comment) => ' '.repeat(comment.length));
}

/** The legacy encoding that an XML declaration names, if it is one that can be decoded. */
function declaredCodePage(bytes: Uint8Array): string | undefined {
  const label = /<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/.exec(decode('windows-1252', bytes.subarray(0, 1024)))?.[1];
  try {
    return label && !/^utf/i.test(label) ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

function decode(encoding: string, bytes: Uint8Array): string {
  // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
