import { printable } from '@counteroffer/core/internal';

/** JSON that cannot drive a terminal: `JSON.stringify` leaves some control characters and direction overrides as they are. */
export function jsonLine(content: object): string {
  return `${printable(JSON.stringify(content))}\n`;
}
