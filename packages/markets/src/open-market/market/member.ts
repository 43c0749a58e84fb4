import { CounterofferError } from '@counteroffer/core';
import { checkBoolean, checkFunction, invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkRulesAreFor } from '../../core/agents/callbacks.ts';
import { checkCallbacks, type Guard } from '../../core/agents/guard.ts';
import { CALLBACKS, type ManagerRules } from '../trade/manager.ts';
import type { Trader } from '../trade/view.ts';

type Rules = Required<ManagerRules>;
type Question = 'sign' | 'confirmExecution' | 'confirmPartial' | 'confirmLoan';

/** Keeps a trader that acts on hearing of its own acts within the stack. */
const MOST_NESTED = 32;

/** A trader's code, as the world reaches it. What it watches is its own memory, and is not rolled back. */
export class Member implements Trader {
  readonly id: string;
  readonly role: Trader['role'];
  readonly guard: Guard;
  watchedProducts: ReadonlySet<string> = new Set();
  watchedTraders: ReadonlySet<string> = new Set();
  #rules: ManagerRules = {};
  #depth = 0;

  constructor(role: Trader['role'], guard: Guard) {
    this.id = guard.agent;
    this.role = role;
    this.guard = guard;
  }

  /** If this fails, the trader does nothing but what the defaults do. */
  setUp(create: () => ManagerRules): void {
    this.guard.attempt('while being set up', () => {
      const rules = this.guard.call(create);
      if (!isRecord(rules)) throw invalidOption('A manager', 'an object of callbacks', rules);
      checkRulesAreFor('the open market', rules);
      checkCallbacks(rules, CALLBACKS, /^(on[A-Z]|confirm)/);
      const given = CALLBACKS.filter((name) => rules[name] !== undefined);
      const bound = given.map((name) => [name, checkFunction(name, rules[name] as () => unknown).bind(rules)]);
      this.#rules = Object.fromEntries(bound);
    });
  }

  has(callback: keyof Rules): boolean {
    return this.#rules[callback] !== undefined;
  }

  tell<Name extends keyof Rules>(name: Name, ...args: Parameters<Rules[Name]>): void {
    this.ask(name, args, () => {});
  }

  /** The checked answer; `undefined` without the callback, or after a fault. */
  ask<Name extends keyof Rules, T>(
    name: Name,
    args: Parameters<Rules[Name]>,
    check: (answer: ReturnType<Rules[Name]>) => T,
  ): T | undefined {
    const callback = this.#rules[name];
    if (callback === undefined) return undefined;
    try {
      return check(this.guard.call(() => Reflect.apply(callback, undefined, args)));
    } catch (cause) {
      this.guard.blame(`in ${name}`, cause);
      return undefined;
    }
  }

  confirm<Name extends Question>(name: Name, ...args: Parameters<Rules[Name]>): boolean | undefined {
    return this.ask(name, args, (answer) => checkBoolean('Its answer', answer));
  }

  /** Runs one of its acts, in which other traders' code may run. */
  act<T>(run: () => T): T {
    if (this.#depth >= MOST_NESTED) {
      throw new CounterofferError('too-large', `At most ${MOST_NESTED} of a trader's acts can be one inside another.`);
    }
    this.#depth++;
    try {
      return this.guard.act(run);
    } finally {
      this.#depth--;
    }
  }
}
