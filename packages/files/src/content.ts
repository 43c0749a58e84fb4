import { limits } from '@counteroffer/core';
import { invalidOption, showCount } from '@counteroffer/core/internal';
import { decodeFile } from './decode.ts';
import { fileError } from './file-error.ts';

/** A file's text, or its bytes in UTF-8, UTF-16 or Windows-1252. */
export type Content = string | Uint8Array | ArrayBuffer;

/** What every reader of a file takes. */
export interface FileOptions {
  /** The file's name, for messages. */
  readonly file?: string;
  /** The code page of bytes that are neither Unicode nor Windows-1252, such as 'windows-1250' or 'gbk'. */
  readonly encoding?: string;
}

export const FILE_OPTIONS = ['file', 'encoding'] as const;

export function textOf(content: Content, file: string, encoding?: string, hasComments = false): string {
  if (typeof content !== 'string' && !(content instanceof Uint8Array || content instanceof ArrayBuffer)) {
    throw invalidOption("A file's content", 'text or bytes', content);
  }
  if ((typeof content === 'string' ? content.length : content.byteLength) > limits.fileBytes) {
    throw fileError({ file }, `the file is larger than ${showCount(limits.fileBytes)} bytes.`, 'too-large');
  }
  if (encoding !== undefined && typeof content !== 'string') checkEncoding(encoding);
  const mend = 'Save the file as UTF-8, or set the option "encoding".';
  const { text, garbled } = decodeFile(content, file, { encoding, hasComments, mend });
  if (text.includes('\0'))
    throw fileError({ file }, 'this is not plain text. Save a workbook as CSV, a document as text.');
  if (garbled) throw garbled;
  return text;
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw invalidOption('The encoding', 'a name such as "windows-1250" or "shift_jis"', encoding);
  }
}
