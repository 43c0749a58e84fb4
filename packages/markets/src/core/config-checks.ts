import { CounterofferError } from '@counteroffer/core';
import { invalidOption, showCount } from '@counteroffer/core/internal';

export function checkList<T>(label: string, list: readonly T[]): readonly T[] {
  if (!Array.isArray(list)) throw invalidOption(label, 'an array', list);
  return list;
}

/** Refuses a world that would not fit in memory, before any of it is made. */
export function checkSizes(sizes: readonly (readonly [size: number, limit: number, unit: string])[]): void {
  for (const [size, limit, unit] of sizes) {
    if (size <= limit) continue;
    const excess = `This world would have ${showCount(size)} ${unit}, and the limit is ${showCount(limit)}.`;
    throw new CounterofferError('too-large', `${excess} Use fewer days or factories.`);
  }
}
