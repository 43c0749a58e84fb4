import { CounterofferError, type Value } from '@counteroffer/core';
import { checkStrayOptions, parseOptions, show } from '@counteroffer/core/internal';
import { ALTERNATING_RULES, alternatingOffers } from './alternating-offers.ts';
import { bargaining } from './bargaining/bargaining.ts';
import { tau } from './bargaining/tau.ts';
import type { Protocol } from './engine/protocol.ts';
import { hillClimbing } from './single-text/hill-climbing.ts';
import { veto } from './single-text/veto.ts';

/** A built-in protocol that can be asked for by name. */
export interface ProtocolEntry {
  readonly name: string;
  readonly description: string;
  /** The names of the options that text can give, but for `name`, which all take. */
  readonly options: readonly string[];
  /** Checks the options and makes the protocol. */
  create(options?: Readonly<Record<string, Value>>): Protocol;
}

/** The built-in protocols by name. */
export const protocolCatalog: readonly ProtocolEntry[] = /* @__PURE__ */ (() => {
  const entry = (name: string, description: string, create: ProtocolEntry['create'], options: readonly string[]) =>
    Object.freeze({ name, description, options, create });
  return Object.freeze([
    entry('alternatingOffers', 'In turn, each accepts the offer or replaces it', alternatingOffers, ALTERNATING_RULES),
    entry('bargaining', 'In each step, everyone offers and everyone responds', bargaining, ['offering', 'combine']),
    entry('tau', 'Offers are unique and stand for good; it needs no deadline', tau, ['acceptance']),
    entry('veto', 'A mediator proposes random outcomes, and the parties vote', veto, []),
    entry('hillClimbing', 'A mediator changes one issue at a time, and the parties vote', hillClimbing, ['order']),
  ]);
})();

/**
 * Makes a built-in protocol from text such as `'tau'` or `'bargaining:combine=any'`.
 *
 * The text is also the protocol's name, unless the option `name` gives another.
 */
export function parseProtocol(text: string): Protocol {
  checkStrayOptions('parseProtocol', arguments, 1);
  const [head, ...settings] = String(text).split(':');
  const found = protocolCatalog.find(({ name }) => name === head!.trim());
  if (found) return found.create(settings.length > 0 ? parseOptions(settings.join(':'), text) : {});
  const names = protocolCatalog.map(({ name }) => name).join(', ');
  throw new CounterofferError('invalid-option', `There is no protocol ${show(head)}. The protocols are ${names}.`);
}
