// A link holds its setup after the '#', which a browser sends to no server.
import { fromBase64, toBase64 } from './base64.ts';
import { type Setup, setupSchema } from './setup.ts';

const VERSION = 1;
const MOST_CHARACTERS = 500_000;
const MOST_UNPACKED_BYTES = 16 * 2 ** 20;

export async function fragmentOf(setup: Setup): Promise<string> {
  const json = new Blob([JSON.stringify(setup)]);
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  if (json.size > MOST_UNPACKED_BYTES || (packed.byteLength * 4) / 3 > MOST_CHARACTERS - 10) {
    throw new Error('These files are too large for a link. The script holds them all.');
  }
  const text = toBase64(new Uint8Array(packed)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `#v${VERSION}.${text}`;
}

/** The setup in a link's fragment, which anyone may have written, or `undefined` if it is some other anchor. */
export async function setupIn(fragment: string): Promise<Setup | undefined> {
  const [, version, text = ''] = /^#v(\d{1,9})\.(.*)$/s.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (Number(version) !== VERSION) throw unreadable(`it is of version ${version}, and this page reads ${VERSION}`);
  if (fragment.length > MOST_CHARACTERS) throw unreadable('it is too long');
  const data = await unpack(text).catch((error: unknown) => {
    throw unreadable(error instanceof RangeError ? 'it holds too much' : 'it is damaged, or was cut short');
  });
  const parsed = setupSchema.safeParse(data);
  if (parsed.success) return parsed.data;
  const { path, message } = parsed.error.issues[0]!;
  throw unreadable(`${path.join('.') || 'its content'} is not valid (${message.slice(0, 120)})`);
}

async function unpack(text: string): Promise<unknown> {
  const packed = new Blob([fromBase64(text.replaceAll('-', '+').replaceAll('_', '/'))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_UNPACKED_BYTES) throw new RangeError();
    chunks.push(next.value);
  }
  return JSON.parse(await new Blob(chunks).text());
}

function unreadable(reason: string): Error {
  return new Error(`This link cannot be read: ${reason}.`);
}
