import { CounterofferError } from '@counteroffer/core';
import { invalidOption, show, showList } from '@counteroffer/core/internal';

export const AMOUNT = { min: 0 } as const;

/** Checks each item under its own label, and freezes the list. A hole is an undefined item. */
export function checkEach<T, U>(label: string, list: readonly T[], check: (label: string, item: T) => U): readonly U[] {
  if (!Array.isArray(list)) throw invalidOption(label, 'an array', list);
  return Object.freeze(Array.from(list, (item, at) => check(`${label}[${at}]`, item)));
}

export function checkName(label: string, name: unknown): string {
  if (typeof name !== 'string' || name === '') throw invalidOption(label, 'a name', name);
  return name;
}

export function byName<T extends { readonly name: string }>(label: string, items: readonly T[]): Map<string, T> {
  const named = new Map<string, T>();
  for (const item of items) {
    if (named.has(item.name)) throw new CounterofferError('invalid-option', `${label} has ${show(item.name)} twice.`);
    named.set(item.name, item);
  }
  return named;
}

export function lookUp<T>(label: string, named: ReadonlyMap<string, T>, name: string): T {
  const item = named.get(name);
  if (item === undefined) throw invalidOption(label, `one of ${showList([...named.keys()])}`, name);
  return item;
}
