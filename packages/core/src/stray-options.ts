import { CounterofferError } from './errors.ts';
import { counted, show } from './text.ts';

/**
 * Refuses options that come after the last of a function's `count` parameters, where they would be ignored. Every
 * public function begins with it. It takes `arguments`, since a further parameter would show in the function's type.
 */
export function checkStrayOptions(owner: string, given: ArrayLike<unknown>, count: number): void {
  // Kept this short so that it is inlined, and `arguments` is then never built.
  if (given.length > count) checkSurplus(owner, Array.from(given), count);
}

function checkSurplus(owner: string, given: readonly unknown[], count: number): void {
  if (isCallbackCall(given)) return;
  for (let at = count; at < given.length; at++) {
    const [key] = isPlainObject(given[at]) ? Object.keys(given[at]!) : [];
    if (key === undefined) continue;
    const takes = count === 0 ? 'no arguments' : `only ${counted(count, 'argument')}`;
    throw new CounterofferError(
      'invalid-option',
      `${owner} has no option ${show(key)} in argument ${at + 1}. It takes ${takes}.`,
    );
  }
}

/** Whether these are an item and its index, as from `Array.from`, or those and their collection, as from `map`. */
function isCallbackCall(given: readonly unknown[]): boolean {
  const [item, key, collection] = given;
  if (given.length === 2) return typeof key === 'number';
  if (given.length !== 3 || (typeof key !== 'number' && typeof key !== 'string')) return false;
  return key in Object(collection) && Object.is(Reflect.get(Object(collection), key), item);
}

/** Not by comparing with `Object.prototype`, of which a test runner's sandbox has its own. */
function isPlainObject(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
