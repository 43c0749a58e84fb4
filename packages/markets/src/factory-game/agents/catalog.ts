import { checkChoice, checkStrayOptions } from '@counteroffer/core/internal';
import { agentNamed as oneShotAgentNamed } from '../../supply-chain/agents/catalog.ts';
import type { Agent } from '../agent.ts';
import { checkYear, type Year } from '../generator/options.ts';
import { doNothingAgent, randomAgent } from './baselines.ts';
import {
  buyCheapSellExpensiveAgent,
  decentralizingAgent,
  indDecentralizingAgent,
  independentNegotiationsAgent,
  movingRangeAgent,
  reactiveAgent,
} from './composed.ts';
import { oneShotAdapter } from './one-shot/adapter.ts';
import { satisficerAgent } from './satisficer/satisficer.ts';

const ONE_SHOT = 'oneShot:';

/** Every built-in agent of the factory game. */
export function builtInAgents(): Agent[] {
  checkStrayOptions('builtInAgents', arguments, 0);
  const makers = [
    independentNegotiationsAgent,
    buyCheapSellExpensiveAgent,
    reactiveAgent,
    decentralizingAgent,
    indDecentralizingAgent,
    movingRangeAgent,
  ];
  return [
    doNothingAgent(),
    randomAgent(),
    ...makers.flatMap((make) => [make(), make({ marketAware: true })]),
    decentralizingAgent({ logging: true }),
    satisficerAgent(),
  ];
}

/** The opponents that the league had in a year. Default: 2020. */
export function defaultAgents(year?: Year): Agent[] {
  checkStrayOptions('defaultAgents', arguments, 1);
  return checkYear(year) === 2020
    ? [decentralizingAgent(), buyCheapSellExpensiveAgent()]
    : [decentralizingAgent(), indDecentralizingAgent({ marketAware: true }), satisficerAgent()];
}

/** The built-in agent of that name, or, for a name such as 'oneShot:greedy', the supply chain's in the adapter. */
export function agentNamed(name: string): Agent {
  checkStrayOptions('agentNamed', arguments, 1);
  if (typeof name === 'string' && name.startsWith(ONE_SHOT))
    return oneShotAdapter(oneShotAgentNamed(name.slice(ONE_SHOT.length)));
  const agents = builtInAgents();
  const names = agents.map((agent) => agent.name);
  return agents[names.indexOf(checkChoice('The agent', name, names))]!;
}
