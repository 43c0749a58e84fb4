import { checkFunction, checkNumber, invalidOption } from '@counteroffer/core/internal';
import type { Side } from '../../core/terms.ts';
import type { AgentRules } from '../agent.ts';
import type { Contract } from '../events.ts';
import type { FactoryView } from '../view.ts';

/** What any part's instance may ask to be told. It hears after the parts that it uses. */
export type PartCallbacks = Omit<AgentRules, 'onRequest' | 'sign' | 'reviseProduction'>;

/** A piece of an agent. Like an agent, it holds no state: `create` makes its instance for one factory. */
export interface Part<Instance = unknown> {
  create(context: PartContext): Instance & PartCallbacks;
}

/** What a part is told as it is set up. */
export interface PartContext {
  readonly view: FactoryView;
  /** This factory's instance of another part; all who use the same part get the same one. Call this in `create`. */
  use<Instance>(part: Part<Instance>): Instance;
  /** The units that the agent's trading part still wants on the days `from` to `to`. Past days count for nothing. */
  unmet(side: Side, from: number, to?: number): number;
}

/** A number of units for each side and day. */
export interface DailyUnits {
  units(side: Side, day: number): number;
  /** Their sum over some days, both ends included. Give it to save a pass over those days. */
  total?(side: Side, from: number, to: number): number;
}

/** Expects the units to be bought and sold on each day, and their unit prices. */
export type Prediction = Part<DailyUnits & { price(side: Side, day: number): number }>;

/** Expects how many units of a contract will change hands. */
export type ExecutionRate = Part<{ expectedQuantity(contract: Contract): number }>;

/** Says how many units are still wanted on each day; a negative number if there are too many. */
export type Trading = Part<DailyUnits>;

/** Picks the contracts to sign. */
export type Signing = Part<Required<Pick<AgentRules, 'sign'>>>;

/** Commands lines, through `view.production`. */
export type Production = Part<Pick<AgentRules, 'reviseProduction'>>;

/** Asks for negotiations, through `view.request`, and answers partners' requests. */
export type Manager = Part<Pick<AgentRules, 'onRequest'>>;

export function checkPart<P>(label: string, part: P, example: string): P {
  if (typeof (part as Partial<Part> | undefined)?.create === 'function') return part;
  throw invalidOption(label, `a part, such as ${example} with its parentheses`, part);
}

/** The sum over any range of days, of which only the world's count. */
export function totalOf(
  owner: string,
  source: DailyUnits,
  nDays: number,
): (side: Side, from: number, to: number) => number {
  checkFunction(`The member units of ${owner}`, source.units);
  const label = `The units of ${owner}`;
  return (side, from, to) => {
    const [first, last] = [Math.max(from, 0), Math.min(to, nDays - 1)];
    if (first > last) return 0;
    if (source.total !== undefined) return checkNumber(label, source.total(side, first, last));
    let total = 0;
    for (let day = first; day <= last; day++) total += checkNumber(label, source.units(side, day));
    return total;
  };
}
