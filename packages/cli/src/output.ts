import { printable } from '@counteroffer/core/internal';

/** Where a command writes. */
export interface Output {
  out(text: string): void;
  err(text: string): void;
  /** Set if `err` goes to a terminal, on which a progress bar can be redrawn. */
  readonly terminal?: NodeJS.WritableStream;
}

/** A terminal would obey the control characters in users' text, so it gets them escaped. A pipe gets the exact data. */
export function writerTo(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>): (text: string) => void {
  return (text) => stream.write(stream.isTTY ? text.replace(/[^\n\t]+/g, printable) : text);
}
