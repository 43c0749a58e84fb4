import { invalidOption } from '@counteroffer/core/internal';
import type { Game } from './agents.ts';

/** What each game calls on an agent's rules. Of a supply chain's other members, only those that mark a kind of agent. */
export const CALLBACKS_BY_GAME = {
  'a supply chain': [
    'propose',
    'answer',
    'isAcceptable',
    'ufunFor',
    'onDayStart',
    'onAgreement',
    'onFailure',
    'onDayEnd',
  ],
  'the factory game': [
    'onDayStart',
    'onRequest',
    'onAgreement',
    'onFailure',
    'sign',
    'onSigned',
    'onExecution',
    'onBankruptcy',
    'onDayEnd',
    'reviseProduction',
    'onProduction',
  ],
  'the open market': [
    'onTurn',
    'onNewCall',
    'onCallRemoved',
    'onRequest',
    'onFailure',
    'sign',
    'onContract',
    'confirmExecution',
    'confirmPartial',
    'confirmLoan',
    'agendaFor',
    'renegotiate',
    'onTransfer',
    'onProduction',
    'onProductionFailure',
    'onBankruptcy',
    'onReport',
    'onRollback',
  ],
} as const satisfies Record<Game, readonly string[]>;

/** An agent that was written as a plain object names no game, but its rules can give it away. */
export function checkRulesAreFor(game: Game, rules: object): void {
  const heldOf = (names: readonly string[]) => names.filter((name) => typeof Reflect.get(rules, name) === 'function');
  const own = heldOf(CALLBACKS_BY_GAME[game]);
  const [likeliest] = Object.entries(CALLBACKS_BY_GAME)
    .map(([other, names]) => ({ other, held: heldOf(names) }))
    .filter(({ held }) => held.some((name) => !own.includes(name)))
    .sort((a, b) => b.held.length - a.held.length);
  if (likeliest === undefined) return;
  const foreign = likeliest.held.filter((name) => !own.includes(name)).join(', ');
  throw invalidOption("An agent's rules", `for ${game}, and not for ${likeliest.other}, which calls ${foreign}`, rules);
}
