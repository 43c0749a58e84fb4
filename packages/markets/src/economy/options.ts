import type { Seed } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
  POSITIVE_INTEGER,
  show,
} from '@counteroffer/core/internal';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Breach } from '../core/records/contracts.ts';
import { checkGood } from '../core/records/ledger.ts';
import { TERMS, WHOLE } from '../core/terms.ts';
import type { NegotiationRequest, WorldAgent, WorldView } from './agent.ts';

/** A game's own rules, such as harvests, production or fines. Unlike agents they are trusted with the whole world. */
export interface WorldRules<W> {
  /** Before any agent acts. */
  onDayStart?(world: W): void;
  onBreach?(breach: Breach, world: W): void;
  /** After every agent has acted, and before services perish. */
  onDayEnd?(world: W): void;
}

export interface OptionsFor<W> {
  readonly nDays: number;
  /** By id. Each function runs once, so its local variables are the agent's memory. */
  readonly agents: Readonly<Record<string, (view: WorldView) => WorldAgent>>;
  /** What each agent starts with: goods by name, and 'money'. Default: nothing. */
  readonly holdings?: Readonly<Record<string, Readonly<Record<string, number>>>>;
  /** Goods, such as labour, that perish at the end of each day. */
  readonly services?: readonly string[];
  /** The days from an agreement to its signing. Default: 0. */
  readonly signingDelay?: number;
  /** The steps of a negotiation. Default: 20. */
  readonly nSteps?: number;
  /** Fixes every random draw. Default: 0. */
  readonly seed?: Seed;
  readonly rules?: WorldRules<W>;
}

export function checkedOptions<W>(options: OptionsFor<W>): Required<OptionsFor<W>> {
  checkOptions('createWorld', options, [
    'nDays',
    'agents',
    'holdings',
    'services',
    'signingDelay',
    'nSteps',
    'seed',
    'rules',
  ]);
  const { agents, holdings = {}, services = [], seed = 0, rules = {} } = options;
  if (!isRecord(agents)) throw invalidOption('agents', 'an object of functions by id', agents);
  for (const [id, agent] of Object.entries(agents)) checkFunction(`The agent ${show(id)}`, agent);
  if (!isRecord(holdings) || !Object.values(holdings).every(isRecord)) {
    throw invalidOption('holdings', 'an object of amounts by asset for each agent', holdings);
  }
  if (!Array.isArray(services)) throw invalidOption('services', 'an array of goods', services);
  checkOptions('rules', rules, ['onDayStart', 'onBreach', 'onDayEnd']);
  for (const [name, rule] of Object.entries(rules)) if (rule !== undefined) checkFunction(`rules.${name}`, rule);
  return {
    nDays: checkNumber('nDays', options.nDays, POSITIVE_INTEGER),
    agents,
    holdings,
    services: services.map((good) => checkGood('A service', good)),
    signingDelay: checkNumber('signingDelay', options.signingDelay ?? 0, WHOLE),
    nSteps: checkNumber('nSteps', options.nSteps ?? 20, POSITIVE_INTEGER),
    seed,
    rules,
  };
}

/** Returns a copy, which the agent cannot change afterwards. */
export function checkRequest(
  request: NegotiationRequest & { name?: string },
  firstDay: number,
  lastDay: number,
): NegotiationRequest {
  // A controller's seat brings a name, for which the agent's id stands in.
  checkOptions('view.negotiate', request, ['good', 'side', 'ufun', 'strategy', 'name']);
  const { good, side, ufun, strategy } = request;
  checkUfun('view.negotiate', ufun);
  checkFunction("view.negotiate: the strategy's create", strategy?.create);
  const { issues } = ufun.space;
  for (const name of TERMS) {
    const issue = issues.find((each) => each.name === name);
    if (issue?.kind !== 'integer' || issue.min < 0 || issues.length > TERMS.length) {
      throw invalidOption(
        "view.negotiate: the ufun's space",
        'from termsSpace',
        issues.map((each) => each.name),
      );
    }
    if (name === 'deliveryDay' && (issue.min < firstDay || issue.max > lastDay)) {
      throw invalidOption('view.negotiate: deliveryDay', `within days ${firstDay} to ${lastDay}`, [
        issue.min,
        issue.max,
      ]);
    }
  }
  return {
    good: checkGood('view.negotiate: good', good),
    side: checkChoice('view.negotiate: side', side, ['buy', 'sell']),
    ufun,
    strategy,
  };
}
