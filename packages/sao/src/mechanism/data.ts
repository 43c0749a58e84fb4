import { CounterofferError, limits } from '@counteroffer/core';
import { invalidOption } from '@counteroffer/core/internal';

/** What JSON can hold. A move's data and annotations are such values. */
export type Data = null | boolean | number | string | readonly Data[] | { readonly [key: string]: Data };

const EXPECTED = 'plain data (text, finite numbers, booleans, null, arrays and plain objects)';

/**
 * A deeply frozen copy. Whoever is handed it can neither change what others see nor follow it back to its sender's
 * objects. As in JSON, a property that is `undefined` is left out.
 */
export function sealData(label: string, data: unknown, count?: (size: number) => void, holders: unknown[] = []): Data {
  count?.(typeof data === 'string' ? Math.max(1, data.length) : 1);
  if (data === null || typeof data === 'string' || typeof data === 'boolean') return data;
  if (typeof data === 'number' && Number.isFinite(data)) return data;
  if (!Array.isArray(data) && !isPlainObject(data)) throw invalidOption(label, EXPECTED, data);
  if (holders.length >= limits.fileDepth || holders.includes(data)) {
    throw invalidOption(label, `free of cycles and at most ${limits.fileDepth} levels deep`, data);
  }
  const inner = [...holders, data];
  const seal = (item: unknown) => sealData(label, item, count, inner);
  if (Array.isArray(data)) return Object.freeze(Array.from(data, seal));
  const entries = Object.entries(data).filter(([, item]) => item !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, item]) => [seal(key), seal(item)])));
}

/** As `sealData`, but gives up as soon as it has met more than `limits.messageSize` characters and values. */
export function sealMessage(data: unknown): Data {
  let left: number = limits.messageSize;
  return sealData("A move's data", data, (size) => {
    left -= size;
    if (left >= 0) return;
    const most = limits.messageSize.toLocaleString('en-US');
    throw new CounterofferError('too-large', `A move's data has more than ${most} characters and values. Shorten it.`);
  });
}

function isPlainObject(value: unknown): value is object {
  if (typeof value !== 'object' || value === null) return false;
  // Not compared with Object.prototype, since each realm has its own.
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
