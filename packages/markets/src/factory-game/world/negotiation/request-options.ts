import { checkChoice, checkFunction, checkNumber, invalidOption, isRecord } from '@counteroffer/core/internal';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { Bargainer } from '../../../core/agents/guard.ts';
import { checkList } from '../../../core/config-checks.ts';
import { OUTSIDE } from '../../../core/records/contracts.ts';
import { opposite, SIDES, type Side } from '../../../core/terms.ts';
import type { Negotiation, NegotiationRequest } from '../../negotiation.ts';
import type { Player, Players } from '../players.ts';
import type { Agendas, CheckedAgenda } from './agendas.ts';

export const REQUEST_OPTIONS = ['side', 'product', 'agenda', 'partners', 'negotiator'] as const;

/** A request with its defaults filled in, which the agent cannot change any more. */
export interface CheckedRequest {
  readonly requester: Player;
  readonly side: Side;
  readonly product: number;
  /** `null` if a range is empty. */
  readonly agenda: CheckedAgenda | null;
  /** `undefined` for the outside. */
  readonly partners: readonly (Player | undefined)[];
  readonly negotiator: (negotiation: Negotiation) => Bargainer;
}

export function checkRequest(
  requester: Player,
  request: NegotiationRequest,
  players: Players,
  agendas: Agendas,
): CheckedRequest {
  const { negotiator, partners: ids } = request;
  requester.guard.noteSeat(negotiator);
  const side = checkChoice("A request's side", request.side, SIDES);
  const usual = requester.factory.level + Number(side === 'sell');
  const product = checkNumber("A request's product", request.product ?? usual, { integer: true });
  const partners =
    ids === undefined
      ? players.all.filter((other) => other !== requester && isSolventTrader(other, opposite(side), product))
      : Array.from(checkList("A request's partners", ids), (id) => (id === OUTSIDE ? undefined : players.get(id)));
  const agenda = agendas.check(request.agenda);
  if (typeof negotiator === 'function') return { requester, side, product, agenda, partners, negotiator };
  const bargainer = checkBargainer("A request's negotiator", negotiator);
  return { requester, side, product, agenda, partners, negotiator: () => bargainer };
}

export function isSolventTrader({ factory }: Player, side: Side, product: number): boolean {
  return factory.trades(side, product) && !factory.isBankrupt;
}

/** Returns a copy. */
export function checkBargainer(label: string, bargainer: Bargainer): Bargainer {
  if (!isRecord(bargainer)) throw invalidOption(label, "a ufun and a strategy, or a controller's seat", bargainer);
  const { ufun, strategy } = bargainer;
  checkUfun(label, ufun);
  checkFunction(`${label}: the strategy's create`, strategy?.create);
  return { ufun, strategy };
}
