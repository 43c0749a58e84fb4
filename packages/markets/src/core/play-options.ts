import { type Clock, createRng, type Seed, systemClock } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
} from '@counteroffer/core/internal';
import { type AgentOf, checkAgent, checkAgents, checkGame, type Game } from './agents/agents.ts';
import { unknownAgent } from './records/ledger.ts';

/** In seconds; each may be `Infinity`. Agents are not told of them. */
export interface TimeLimits {
  /** A slower turn ends its negotiation. Default: 20. */
  readonly turn?: number;
  /** Default: 60. */
  readonly negotiation?: number;
  /** No day starts once the earlier ones have taken this long. Default: 900. */
  readonly world?: number;
}

export const UNTIMED = { turn: Infinity, negotiation: Infinity, world: Infinity };

/** Who plays a configuration, and under which limits. */
export interface PlayOptions<Agent> {
  /** The agents for factories that are not in `placed`. Default: the game's built-in opponents. */
  readonly agents?: readonly Agent[];
  /** Each such factory draws one of `agents`, or they take the factories in turn. Default: 'drawn'. */
  readonly placement?: 'drawn' | 'inTurn';
  /** Agents by the id of their factory. */
  readonly placed?: Readonly<Record<string, Agent>>;
  /** Fixes the placement and the agents' draws. Default: 0. */
  readonly seed?: Seed;
  readonly timeLimits?: TimeLimits;
  /** Default: `systemClock`. */
  readonly clock?: Clock;
  /** Told a factory's id just before each call into its agent, so that time can be charged to it. */
  readonly onCall?: (factory: string) => void;
}

export interface PlaySettings<Agent> {
  readonly seed: Seed;
  readonly limits: Required<TimeLimits>;
  readonly clock: Clock;
  readonly onCall: ((factory: string) => void) | undefined;
  /** By factory. */
  readonly agents: readonly Agent[];
}

export function checkPlayOptions<Agent extends AgentOf<never, unknown>>(
  owner: string,
  game: Game,
  options: PlayOptions<Agent>,
  factories: readonly string[],
  defaultAgents: () => readonly Agent[],
): PlaySettings<Agent> {
  checkOptions(owner, options, ['agents', 'placement', 'placed', 'seed', 'timeLimits', 'clock', 'onCall']);
  const { seed = 0, timeLimits = {}, clock = systemClock, onCall } = options;
  checkOptions('timeLimits', timeLimits, ['turn', 'negotiation', 'world']);
  checkFunction('clock.now', clock?.now);
  if (onCall !== undefined) checkFunction('onCall', onCall);
  const seconds = (name: keyof TimeLimits, fallback: number) =>
    checkNumber(`timeLimits.${name}`, timeLimits[name] ?? fallback, { above: 0, infinite: true });
  const limits = { turn: seconds('turn', 20), negotiation: seconds('negotiation', 60), world: seconds('world', 900) };
  const agents = placeAgents(factories, checkAgents('agents', options.agents ?? defaultAgents()), options);
  for (const agent of [...(options.agents ?? []), ...agents]) checkGame(game, agent);
  return { seed, limits, clock, onCall, agents };
}

function placeAgents<Agent extends AgentOf<never, unknown>>(
  ids: readonly string[],
  agents: readonly Agent[],
  options: PlayOptions<Agent>,
): Agent[] {
  const { placed = {}, seed = 0 } = options;
  const placement = checkChoice('placement', options.placement ?? 'drawn', ['drawn', 'inTurn']);
  if (!isRecord(placed)) throw invalidOption('placed', 'an object of agents by factory id', placed);
  for (const id of Object.keys(placed)) if (!ids.includes(id)) throw unknownAgent(id, ids);
  const rng = createRng(seed).stream('placement');
  let turn = 0;
  return ids.map((id) => {
    // Drawn in any case, so that placing one agent leaves the others where they were.
    const drawn = rng.pick(agents);
    if (Object.hasOwn(placed, id)) return checkAgent<Agent>(`placed.${id}`, placed[id]);
    return placement === 'drawn' ? drawn : agents[turn++ % agents.length]!;
  });
}
