import { limits } from 'counteroffer';
import { mayBelong } from '../internals.ts';
import { toBase64 } from './base64.ts';
import type { Source, SourceFile } from './setup.ts';

/** The source for files that were dropped or chosen. Those that can be no scenario's are never opened. */
export async function sourceOfFiles(given: readonly File[], folder?: string): Promise<Source> {
  const files = given.filter(({ name }) => mayBelong(name));
  if (files.length === 0) {
    const where = folder === undefined ? 'among these' : 'directly in this folder. Subfolders are not searched';
    throw new Error(`There is no XML, YAML or JSON file ${where}.`);
  }
  if (files.reduce((bytes, { size }) => bytes + size, 0) > limits.fileBytes) {
    throw new Error(`These files hold more than ${limits.fileBytes / 2 ** 20} MiB, which is the most that is read.`);
  }
  return { kind: 'files', folder, files: await Promise.all(files.map(read)) };
}

async function read(file: File): Promise<SourceFile> {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = new TextDecoder().decode(bytes);
  // UTF-16 and ISO-2022-JP can pass for UTF-8, but for these two controls.
  const isUtf8 = !['\ufffd', '\0', '\x1b'].some((sign) => text.includes(sign));
  return isUtf8 ? { name: file.name, text } : { name: file.name, base64: toBase64(bytes) };
}
