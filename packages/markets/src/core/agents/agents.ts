import { CounterofferError } from '@counteroffer/core';
import { checkFunction, invalidOption, show } from '@counteroffer/core/internal';

const ENTRY_POINTS = {
  'a supply chain': 'counteroffer/markets',
  'the factory game': 'counteroffer/markets/factory-game',
  'the open market': 'counteroffer/markets/open-market',
};
export type Game = keyof typeof ENTRY_POINTS;

/** The key of an agent's game. It is registered, since a user's module may import another copy of this one. */
const GAME = Symbol.for('counteroffer.game');

/** An agent of any game: a name, and a function that is given a view and returns the agent's rules. */
export interface AgentOf<View, Rules> {
  readonly name: string;
  readonly create: (view: View) => Rules;
}

/** What each game's `defineAgent` does. */
export function agentFrom<View, Rules>(game: Game, name: string, create: (view: View) => Rules): AgentOf<View, Rules> {
  if (typeof name !== 'string' || name === '') throw invalidOption('defineAgent: the name', 'some text', name);
  return ofGame(game, { name, create: checkFunction('defineAgent: create', create) });
}

/** A frozen copy that `checkGame` refuses in other games, where it would do nothing, or fail obscurely. */
export function ofGame<A extends AgentOf<never, unknown>>(game: Game, agent: A): A {
  return Object.freeze({ ...agent, [GAME]: game });
}

/** An agent that was written as a plain object names no game, and passes until its rules are checked. */
export function checkGame<A extends AgentOf<never, unknown>>(game: Game, agent: A): A {
  const own = (agent as { [GAME]?: Game })[GAME] ?? game;
  if (own === game) return agent;
  const adapter = own === 'a supply chain' && game === 'the factory game' ? ', or wrap it in oneShotAdapter' : '';
  const mend = `Define it with the functions of "${ENTRY_POINTS[game]}"${adapter}.`;
  throw new CounterofferError('invalid-option', `${show(agent.name)} is made for ${own}, not for ${game}. ${mend}`);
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
