import type { Value } from '@counteroffer/core';

/**
 * Adds the value of the issue at that position to a record. Records are built key by key, since V8 makes a new hidden
 * class for each spread copy that is frozen, at 30 times the cost.
 *
 * The branches differ only to V8, whose stores are quick while each meets a single key. With one store for all
 * positions, a record of six issues takes 70% longer.
 */
export function put(record: Record<string, Value>, position: number, name: string, value: Value): void {
  if (name === '__proto__') Object.defineProperty(record, name, { value, enumerable: true });
  else if (position === 0) record[name] = value;
  else if (position === 1) record[name] = value;
  else if (position === 2) record[name] = value;
  else if (position === 3) record[name] = value;
  else if (position === 4) record[name] = value;
  else if (position === 5) record[name] = value;
  else if (position === 6) record[name] = value;
  else record[name] = value;
}
