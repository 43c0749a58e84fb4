// The fields of a reply, under each name that models give them.
import { limits } from '@counteroffer/core';
import type { Fields } from './objects.ts';
import { simplified } from './offer.ts';
import { WrongReply } from './wrong-reply.ts';

export const KEYS = {
  action: ['action', 'move', 'decision', 'response', 'type'],
  offer: ['offer', 'outcome', 'proposal', 'counteroffer', 'counter_offer'],
  message: ['message', 'text'],
};

export function isKnown(key: string): boolean {
  return Object.values(KEYS).some((keys) => keys.includes(simplified(key)));
}

export function messageFrom(fields: Fields): string | undefined {
  const message = field(fields, 'message') ?? '';
  if (typeof message !== 'string') throw new WrongReply('"message" must be text.');
  return checkLength(message.trim()) || undefined;
}

export function checkLength(message: string): string {
  if (message.length > limits.messageSize / 2) throw new WrongReply('The message is far too long.');
  return message;
}

/** What stands under any of a field's names, unless that is null. */
export function field(fields: Fields, name: keyof typeof KEYS): unknown {
  const values = [...fields].filter(([key, value]) => value !== null && KEYS[name].includes(simplified(key)));
  if (new Set(values.map(([, value]) => value)).size > 1) throw new WrongReply(`It gives "${name}" twice.`);
  return values[0]?.[1];
}
