import { writeSync } from 'node:fs';

const NEVER_SIGNALLED = new Int32Array(new SharedArrayBuffer(4));

/** Returns once all is written, or once nobody is reading any more. */
export function writeFully(descriptor: number, chunk: string | Uint8Array): void {
  const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(NEVER_SIGNALLED, 0, 0, 1);
    }
  }
}
