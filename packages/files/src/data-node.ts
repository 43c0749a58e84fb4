import { limits, type Value } from '@counteroffer/core';
import { show, showCount } from '@counteroffer/core/internal';
import { fileError, type Place } from './file-error.ts';

/** A piece of JSON or YAML. Unlike JavaScript's objects, it keeps its line and the order of its keys. */
export interface DataNode {
  readonly line?: number;
  readonly value: Value | null | readonly DataNode[] | DataMap;
  /** How an unquoted YAML scalar was spelt. */
  readonly spelling?: string;
}

export interface DataMap {
  readonly entries: readonly DataEntry[];
}

export type DataEntry = readonly [key: DataNode, value: DataNode];

export function isDataMap(value: DataNode['value']): value is DataMap {
  return typeof value === 'object' && value !== null && 'entries' in value && !Array.isArray(value);
}

export function checkDepth(depth: number, place: Place): void {
  if (depth <= limits.fileDepth) return;
  throw fileError(place, `the data is nested more than ${limits.fileDepth} deep.`, 'too-large');
}

export function checkNodeCount(count: number, place: Place): void {
  if (count <= limits.fileNodes) return;
  throw fileError(place, `the data holds more than ${showCount(limits.fileNodes)} keys and values.`, 'too-large');
}

/** An array that grew by pushing has room for 16 more items, which for a million short ones fills a small heap. */
export function compact<T>(items: T[]): T[] {
  return items.slice();
}

/** JavaScript data as nodes. As in JSON, a key whose value is `undefined` is left out. */
export function nodeOf(data: unknown, place: Place, depth = 0): DataNode {
  if (typeof data === 'string' || typeof data === 'number' || typeof data === 'boolean') return { value: data };
  if (data === null || data === undefined) return { value: null };
  checkDepth(depth + 1, place);
  const inner = (item: unknown) => nodeOf(item, place, depth + 1);
  if (Array.isArray(data)) return { value: Array.from(data, inner) };
  if (Object.prototype.toString.call(data) !== '[object Object]') {
    throw fileError(place, `${show(data)} is not plain data: text, a number, a boolean, an array or a record.`);
  }
  const entries = Object.entries(data).filter(([, item]) => item !== undefined);
  return { value: { entries: entries.map(([key, item]) => [{ value: key }, inner(item)]) } };
}
