import { CounterofferError, createRng, type Outcome } from '@counteroffer/core';
import { checkFunction, checkOptions, invalidOption } from '@counteroffer/core/internal';
import { checkUfun } from '@counteroffer/preferences/internal';
import type { AbortOptions, AsyncParty, Party, SessionEvent, SessionOptions } from '@counteroffer/sao';
import { PARTY_OPTIONS } from '@counteroffer/sao/internal';
import { CentreUfun } from './ufuns/centre-ufun.ts';

/** Those of a session's options that mean something here. The others would show a ufun, or let the edge open. */
const RULES = [
  'nSteps',
  'timeLimit',
  'hiddenTimeLimit',
  'stepTimeLimit',
  'turnTimeLimit',
  'pEnd',
  'seed',
  'endOnNoResponse',
  'showNames',
  'maxWait',
  'onFault',
  'annotation',
  'clock',
] as const;

/**
 * The rules of each session, as `negotiate` takes them. `nSteps` is 100 unless there is a `timeLimit` or `pEnd`, and
 * `endOnNoResponse` is on.
 */
export interface CentreRules<O extends Outcome = Outcome> extends Pick<SessionOptions, (typeof RULES)[number]> {
  /** Told of all that happens, and in which edge's session. */
  readonly onEvent?: (event: SessionEvent<NoInfer<O>>, edge: number) => void;
}

/** What `negotiateWithEdges` takes. */
export interface CentreOptions<O extends Outcome = Outcome> extends CentreRules<O> {
  readonly centre: Omit<Party<O>, 'ufun'> & { readonly ufun: CentreUfun<O> };
  /** In the order in which the centre meets them. */
  readonly edges: readonly Party<O>[];
}

/** What `negotiateWithEdgesAsync` takes. */
export interface AsyncCentreOptions<O extends Outcome = Outcome> extends CentreRules<O>, AbortOptions {
  readonly centre: Omit<AsyncParty<O>, 'ufun'> & { readonly ufun: CentreUfun<O> };
  /** In the order in which the centre meets them. */
  readonly edges: readonly AsyncParty<O>[];
}

export const CENTRE_OPTIONS = ['centre', 'edges', ...RULES, 'onEvent'] as const;

/** So that a slip in the last edge is not found only when all others have played. */
export function checkParties<O extends Outcome>({ centre, edges, seed = 0, onEvent }: AsyncCentreOptions<O>): void {
  createRng(seed);
  if (onEvent !== undefined) checkFunction('onEvent', onEvent);
  checkSeating(centre, edges);
  for (const [at, party] of [centre, ...edges].entries()) {
    const label = at === 0 ? 'centre' : `edges[${at - 1}]`;
    checkOptions(label, party, PARTY_OPTIONS);
    if (typeof party.strategy?.create === 'function') continue;
    throw invalidOption(`${label}.strategy`, 'a strategy, such as tough() with its parentheses', party.strategy);
  }
}

/** Checks that the edges are those that the centre's ufun is for. */
function checkSeating<O extends Outcome>(
  centre: { readonly ufun: CentreUfun<O> },
  edges: readonly Pick<Party<O>, 'ufun'>[],
): void {
  if (!(centre?.ufun instanceof CentreUfun)) throw invalidOption('centre.ufun', 'made by centreUfun', centre?.ufun);
  const { spaces } = centre.ufun;
  if (!Array.isArray(edges)) throw invalidOption('edges', 'a list', edges);
  if (edges.length !== spaces.length)
    throw invalidOption('The number of edges', `${spaces.length}, as in the centre's ufun`, edges.length);
  for (const [at, edge] of edges.entries()) {
    checkUfun(`edges[${at}]`, edge?.ufun);
    if (edge.ufun.space.equals(spaces[at]!)) continue;
    const problem = `The ufun of edges[${at}] is over another outcome space than the centre's ufun has for that edge.`;
    throw new CounterofferError('invalid-option', problem);
  }
}
