import { didYouMean, show, showList } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';

type KeysByType<T extends string> = Readonly<Record<T, readonly string[]>>;

/** NegMAS leaves the type of some inner objects under this key. */
const CLASS_KEY = '__python_class__';

/** An object's `type` without its dotted prefix. It is only ever a label from a fixed list. */
export function typeLabel<T extends string>(object: Field, keysByType: KeysByType<T>): T {
  const type = object.find('type') ?? object.find(CLASS_KEY) ?? object.get('type');
  const label = type.text().split('.').at(-1) as T;
  const known = Object.keys(keysByType);
  if (known.includes(label)) return label;
  const problem = `is ${show(type.text())}, which cannot be read. The types are ${showList(known)}.`;
  throw type.error(problem + didYouMean(label, known), 'unsupported');
}

/** The label of an object that holds only the keys of its type and the `shared` ones, as NegMAS demands. */
export function checkedType<T extends string>(
  object: Field,
  keysByType: KeysByType<T>,
  shared: readonly string[] = [],
): T {
  const label = typeLabel(object, keysByType);
  object.only([...keysByType[label], ...shared, 'type', ...(object.find(CLASS_KEY) ? [CLASS_KEY] : [])]);
  return label;
}
