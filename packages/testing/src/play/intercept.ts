import { CALLBACKS } from '@counteroffer/sao/internal';

type Members = Record<string, unknown>;
type Handler = (method: string, args: unknown[], invoke: (args: unknown[]) => unknown) => unknown;

/** These may be a class's methods, which no loop over its keys finds. */
export const METHODS = /* @__PURE__ */ ['propose', 'respond', 'estimate'].concat(CALLBACKS);

/** A stand-in for a negotiator that hands each call of a method, whichever it has, to `handle`. */
export function intercept<N extends object>(negotiator: N, handle: Handler): N {
  // The session refuses these, with a better message than a stand-in would get.
  if (typeof negotiator !== 'object' || negotiator === null || isPromise(negotiator)) return negotiator;
  const members = negotiator as Members;
  const standIn: Members = {};
  const copy = (key: string) => {
    const member = members[key];
    if (member === undefined || Object.hasOwn(standIn, key)) return;
    // Looked up anew, since a negotiator may replace a method as it goes.
    const invoke = (args: unknown[]) => Reflect.apply(members[key] as () => unknown, negotiator, args);
    standIn[key] = typeof member === 'function' ? (...args: unknown[]) => handle(key, args, invoke) : member;
  };
  // Other keys are there for the session's messages about misspelt ones, which must not run a getter.
  for (const key in members) if (!Object.getOwnPropertyDescriptor(members, key)?.get) copy(key);
  for (const key of METHODS) copy(key);
  return standIn as N;
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null)?.then === 'function';
}
