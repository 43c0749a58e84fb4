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

export function checkAgent<A extends AgentOf<never, unknown>>(label: string, agent: unknown): A {
  const { name, create } = (agent ?? {}) as Partial<A>;
  if (typeof name === 'string' && typeof create === 'function') return agent as A;
  throw invalidOption(label, 'an agent from defineAgent, or such as doNothingAgent() with its parentheses', agent);
}

export function checkAgents<A extends AgentOf<never, unknown>>(label: string, agents: readonly A[]): readonly A[] {
  if (!Array.isArray(agents) || agents.length === 0) throw invalidOption(label, 'an array of one or more', agents);
  return agents.map((agent, at) => checkAgent<A>(`${label}[${at}]`, agent));
}
