import { checkFunction, invalidOption } from '@counteroffer/core/internal';

/** An agent of any game: a name, and a function that is given a view and returns the agent's rules. */
export interface AgentOf<View, Rules> {
  readonly name: string;
  readonly create: (view: View) => Rules;
}

/** What each game's `defineAgent` does. */
export function agentFrom<View, Rules>(name: string, create: (view: View) => Rules): AgentOf<View, Rules> {
  if (typeof name !== 'string' || name === '') throw invalidOption('defineAgent: the name', 'some text', name);
  return Object.freeze({ name, create: checkFunction('defineAgent: create', create) });
}
