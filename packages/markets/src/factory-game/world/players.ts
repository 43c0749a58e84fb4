import { invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkRulesAreFor } from '../../core/agents/callbacks.ts';
import { checkCallbacks, Guard } from '../../core/agents/guard.ts';
import { unknownAgent } from '../../core/records/ledger.ts';
import { type Agent, type AgentRules, CALLBACKS } from '../agent.ts';
import type { FactoryView } from '../view.ts';
import type { Factory } from './factory.ts';

/** What takes the place of an agent that could not be set up. */
const ABSENT: AgentRules = { sign: () => [] };

/** A factory with the agent that runs it. */
export class Player {
  readonly factory: Factory;
  readonly agent: Agent;
  readonly guard: Guard;
  #rules = ABSENT;

  constructor(factory: Factory, agent: Agent, onCall: ((factory: string) => void) | undefined) {
    this.factory = factory;
    this.agent = agent;
    this.guard = new Guard(factory.market.world.store, factory.id, onCall);
  }

  setUp(view: FactoryView): void {
    this.guard.attempt('while being set up', () => {
      const rules = this.guard.call(() => this.agent.create(view));
      if (!isRecord(rules)) throw invalidOption("An agent's rules", 'an object of callbacks', rules);
      checkRulesAreFor('the factory game', rules);
      checkCallbacks(rules, CALLBACKS);
      this.#rules = rules;
    });
  }

  /** Calls one of the agent's rules, if it has that rule and is solvent. */
  tell<Name extends keyof AgentRules>(name: Name, ...given: Parameters<Required<AgentRules>[Name]>): void {
    this.ask(name, given, () => {}, undefined);
  }

  /**
   * Calls one of the agent's rules, and hands the answer to `read`, which may throw at it. Gives `fallback` if the
   * agent has no such rule, and `undefined` if it is bankrupt or at fault.
   */
  ask<Name extends keyof AgentRules, T>(
    name: Name,
    given: Parameters<Required<AgentRules>[Name]>,
    read: (answer: ReturnType<Required<AgentRules>[Name]>) => T,
    fallback: T,
  ): T | undefined {
    if (this.factory.isBankrupt) return undefined;
    try {
      const rule = this.#rules[name];
      return rule === undefined ? fallback : read(this.guard.call(() => Reflect.apply(rule, this.#rules, given)));
    } catch (cause) {
      this.guard.blame(`in ${name}`, cause);
      return undefined;
    }
  }
}

/** All players of a world, in the order of their turns. */
export class Players {
  readonly all: readonly Player[];
  readonly #byId: ReadonlyMap<string, Player>;

  constructor(all: readonly Player[]) {
    this.all = all;
    this.#byId = new Map(all.map((player) => [player.factory.id, player]));
  }

  /** `undefined` for the outside. */
  find(id: string): Player | undefined {
    return this.#byId.get(id);
  }

  get(id: string): Player {
    const player = this.#byId.get(id);
    if (player === undefined) throw unknownAgent(id, this.#byId.keys());
    return player;
  }
}
