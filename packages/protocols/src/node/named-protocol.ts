import { invalidOption } from '@counteroffer/core/internal';
import type { Protocol } from '../engine/protocol.ts';

/** Checks a module's export, or an object given as a protocol. */
export function checkProtocol(value: unknown): Protocol {
  const protocol = (typeof value === 'function' ? value() : value) as Partial<Protocol> | undefined;
  const canRun = typeof protocol?.negotiate === 'function' && typeof protocol.negotiateAsync === 'function';
  if (canRun && typeof protocol.name === 'string' && Array.isArray(protocol.methods)) return protocol as Protocol;
  throw invalidOption('A protocol', 'made by defineProtocol, or a function that returns one', protocol);
}
