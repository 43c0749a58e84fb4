import { closestName, didYouMean } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';

/** Is told of something in a file that may have been meant to count, and does not. */
export type Warn = (message: string) => void;

/** For maps in which people may keep keys of their own: refuses a misspelling, and warns of any other stray key. */
export function checkKeys(map: Field, keys: readonly string[], warn: Warn): void {
  const absent = keys.filter((key) => !map.fields().has(key));
  for (const [name, field] of map.fields()) {
    if (keys.includes(name)) continue;
    if (closestName(name, absent)) throw field.error(`is not known here.${didYouMean(name, absent)}`);
    warn(field.error('is not known here, and is passed over.').message);
  }
}
