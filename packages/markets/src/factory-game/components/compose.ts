import { CounterofferError } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  checkSynchronous,
  invalidOption,
  isRecord,
} from '@counteroffer/core/internal';
import { checkCallbacks } from '../../core/agents/guard.ts';
import { checkList } from '../../core/config-checks.ts';
import { SIDES } from '../../core/terms.ts';
import { type Agent, type AgentRules, CALLBACKS, defineAgent } from '../agent.ts';
import type { FactoryView } from '../view.ts';
import {
  checkPart,
  type Manager,
  type Part,
  type PartCallbacks,
  type PartContext,
  type Production,
  type Signing,
  type Trading,
  totalOf,
} from './part.ts';

/** The parts that `composeAgent` joins. They hear of each event in this order. */
export interface AgentParts {
  /** How much to buy and to sell on each day. Default: nothing. */
  readonly trading?: Trading;
  /** When to run the lines. Default: never. */
  readonly production?: Production;
  /** Which contracts to sign. Default: all. */
  readonly signing?: Signing;
  /** With whom to negotiate, and how. Default: it asks nobody and refuses all. */
  readonly negotiation?: Manager;
  /** Further parts, which only listen. */
  readonly listeners?: readonly Part[];
}

const EXAMPLES = {
  trading: 'reactiveTrading()',
  production: 'supplyDriven()',
  signing: 'signAll()',
  negotiation: 'stepManager()',
};
const DAY = { integer: true, infinite: true };
const ROLES = Object.keys(EXAMPLES) as (keyof typeof EXAMPLES)[];
const NOTICES = CALLBACKS.filter((name) => name.startsWith('on') && name !== 'onRequest') as (keyof PartCallbacks)[];

/** Makes an agent of parts. */
export function composeAgent(name: string, parts: AgentParts): Agent {
  checkStrayOptions('composeAgent', arguments, 2);
  checkOptions('composeAgent', parts, [...ROLES, 'listeners']);
  for (const role of ROLES)
    if (parts[role] !== undefined) checkPart(`composeAgent: ${role}`, parts[role], EXAMPLES[role]);
  const listeners = checkList('composeAgent: listeners', parts.listeners ?? []).map((part) =>
    checkPart('A listener', part, 'logContracts()'),
  );
  const checked = { ...parts, listeners };
  return defineAgent(name, (view) => joinParts(view, checked));
}

/** Sets the parts up for one factory, and joins them into an agent's rules. */
function joinParts(view: FactoryView, parts: AgentParts): AgentRules {
  const instances = new Map<Part, PartCallbacks>();
  const underWay = new Set<Part>();
  let isSetUp = false;
  let unmet: ReturnType<typeof totalOf> = () => 0;
  const context: PartContext = {
    view,
    unmet: (side, from, to = from) =>
      unmet(
        checkChoice('unmet: the side', side, SIDES),
        Math.max(checkNumber('unmet: from', from, DAY), view.day),
        checkNumber('unmet: to', to, DAY),
      ),
    use<Instance>(part: Part<Instance>) {
      if (instances.has(checkPart('What a part uses', part, 'fixedPrediction()')))
        return instances.get(part) as Instance;
      if (isSetUp || underWay.has(part)) {
        const problem = isSetUp ? 'A part must call use in its create, not later.' : 'A part cannot use itself.';
        throw new CounterofferError('invalid-option', problem);
      }
      underWay.add(part);
      const instance = checkSynchronous("A part's instance", part.create(context));
      if (!isRecord(instance)) throw invalidOption("The result of a part's create", 'an object', instance);
      checkCallbacks(instance, CALLBACKS);
      instances.set(part, instance);
      return instance;
    },
  };
  if (parts.trading) unmet = totalOf('the trading part', context.use(parts.trading), view.nDays);
  const production = parts.production && context.use(parts.production);
  const signing = parts.signing && context.use(parts.signing);
  const manager = parts.negotiation && context.use(parts.negotiation);
  for (const part of parts.listeners ?? []) context.use(part);
  isSetUp = true;
  return {
    ...noticesFor([...instances.values()]),
    onRequest: manager?.onRequest?.bind(manager),
    sign: signing && checkFunction('The member sign of the signing part', signing.sign).bind(signing),
    reviseProduction: production?.reviseProduction?.bind(production),
  };
}

/** Callbacks that tell each instance in turn. */
function noticesFor(instances: readonly PartCallbacks[]): PartCallbacks {
  const entries = NOTICES.map((name) => {
    const hearers = instances.filter((instance) => instance[name] !== undefined);
    const label = `The result of ${name}`;
    const tell = (...news: unknown[]) => {
      for (const hearer of hearers) checkSynchronous(label, Reflect.apply(hearer[name]!, hearer, news));
    };
    return [name, hearers.length > 0 ? tell : undefined];
  });
  return Object.fromEntries(entries);
}
