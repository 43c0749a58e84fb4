import { checkFunction, checkStrayOptions } from '@counteroffer/core/internal';
import { type Agent, defineAgent } from '../agent.ts';

/** An agent whose factories can share a memory. Used as a plain agent, each of its factories is a team of one. */
export interface Team extends Agent {
  /** An agent for one world, all of whose factories share a memory. A tournament calls it for each game. */
  together(): Agent;
}

/** Defines an agent for the collusion track. `setUp` runs once for each team, so its local variables are shared. */
export function defineTeam(name: string, setUp: () => Agent['create']): Team {
  checkStrayOptions('defineTeam', arguments, 2);
  checkFunction('defineTeam: setUp', setUp);
  function together(): Agent {
    let create: Agent['create'] | undefined;
    return defineAgent(name, (view) => {
      // Put off until now, so that a fault in it is the agent's.
      create ??= checkFunction('The result of setUp', setUp());
      return create(view);
    });
  }
  return Object.freeze({ ...defineAgent(name, (view) => together().create(view)), together });
}

/** The agent that runs a player's factories in one game. */
export function forOneGame(player: Agent | Team): Agent {
  return 'together' in player ? player.together() : player;
}
