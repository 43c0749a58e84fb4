// Players share the language's own objects with each other and with the referee.
const { defineProperty, deleteProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;

const CLASSES = [Object, Array, Map, Set, WeakMap, WeakSet, Number, String, Function, Promise, Float64Array, Error];
const SHARED: object[] = [
  ...CLASSES.flatMap((it) => [it, it.prototype]),
  Object.getPrototypeOf(Float64Array.prototype),
  Math,
  JSON,
  Reflect,
  Atomics,
];
/** Nothing of ours depends on these, and libraries do replace them. */
const FREE: readonly PropertyKey[] = ['random', 'stackTraceLimit', 'prepareStackTrace'];

/**
 * Notes the built-in objects as they are. Returns a function that undoes every later change to them, and says whether
 * there was one. New members stay, unless every object would inherit them.
 */
export function preserveBuiltIns(): () => boolean {
  const globals = [...CLASSES.map(({ name }) => name), 'Math', 'JSON', 'Reflect', 'Atomics'];
  const members = [
    ...SHARED.flatMap((object) => ownKeys(object).map((key) => ({ object, key }))),
    ...globals.map((key) => ({ object: globalThis, key })),
  ]
    .map(({ object, key }) => ({ object, key, was: getOwnPropertyDescriptor(object, key)! }))
    .filter(({ key, was }) => !FREE.includes(key) && (was.configurable || was.writable));
  const root = Object.prototype;
  const wasInherited = Object.setPrototypeOf(Object.getOwnPropertyDescriptors(root), null);
  // Plain loops, since any method may be the one that was replaced.
  return () => {
    let hasChanged = false;
    const inherited = ownKeys(root);
    for (let at = 0; at < inherited.length; at++) {
      if (!(inherited[at]! in wasInherited)) hasChanged = deleteProperty(root, inherited[at]!) || hasChanged;
    }
    for (let at = 0; at < members.length; at++) {
      const { object, key, was } = members[at]!;
      const is = getOwnPropertyDescriptor(object, key);
      if (is !== undefined && is.value === was.value && is.get === was.get) continue;
      hasChanged = defineProperty(object, key, was) || hasChanged;
    }
    return hasChanged;
  };
}
