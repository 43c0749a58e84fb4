import { printable } from '@counteroffer/core/internal';

/** Passes on what a program prints, line by line as it is, but unable to drive a terminal. */
export function printOutput(text: string): void {
  process.stderr.write(text.replace(/[^\r\n\t]+/g, (part) => printable(part)));
}
