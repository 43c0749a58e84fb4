import { checkChoice, checkStrayOptions } from '@counteroffer/core/internal';
import type { Agent } from '../agent.ts';
import { GAMES, type SupplyChainGame } from '../rules.ts';
import { doNothingAgent, niceAgent, randomAgent } from './baselines.ts';
import { equalDistAgent, randDistAgent } from './distributing.ts';
import { greedyAgent, greedyStdAgent, greedySyncAgent } from './greedy.ts';
import {
  greedySingleAgreementAgent,
  singleAgreementAspirationAgent,
  singleAgreementRandomAgent,
} from './single-agreement.ts';
import { syncRandomStdAgent } from './sync-random-std.ts';

/** Every built-in agent. Each plays both games. */
export function builtInAgents(): Agent[] {
  checkStrayOptions('builtInAgents', arguments, 0);
  return [
    doNothingAgent(),
    randomAgent(),
    niceAgent(),
    randDistAgent(),
    equalDistAgent(),
    greedyAgent(),
    greedySyncAgent(),
    singleAgreementAspirationAgent(),
    greedySingleAgreementAgent(),
    singleAgreementRandomAgent(),
    greedyStdAgent(),
    syncRandomStdAgent(),
  ];
}

/** The three opponents that a game has unless it is given others. */
export function defaultAgents(game: SupplyChainGame): Agent[] {
  checkStrayOptions('defaultAgents', arguments, 1);
  return checkChoice('game', game, GAMES) === 'oneshot'
    ? [greedyAgent(), randDistAgent(), equalDistAgent()]
    : [greedyStdAgent(), randomAgent(), syncRandomStdAgent()];
}

export function agentNamed(name: string): Agent {
  const agents = builtInAgents();
  const names = agents.map((agent) => agent.name);
  return agents[names.indexOf(checkChoice('The agent', name, names))]!;
}
