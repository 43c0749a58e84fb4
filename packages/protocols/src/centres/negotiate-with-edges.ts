// One centre holds an ordinary session with each of its edges in turn, as in the Automated Negotiation League of 2025.
// `ufuns/` values the deals together and gives each session its side ufun; `look-ahead/` plans for the edges to come.
import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import {
  type AsyncNegotiationOptions,
  type AsyncStrategy,
  type Fault,
  type NegotiationOptions,
  type NegotiationResult,
  negotiate,
  negotiateAsync,
} from '@counteroffer/sao';
import { asCentre } from './centre-view.ts';
import { type AsyncCentreOptions, CENTRE_OPTIONS, type CentreOptions, checkParties } from './options.ts';
import type { Deals } from './ufuns/summing.ts';

const DEFAULT_STEPS = 100;

/** How a centre's sessions went. */
export interface CentreResult<O extends Outcome = Outcome> {
  /** By edge, with `null` for none. */
  readonly deals: Deals<O>;
  /** The centre's, and then each edge's. */
  readonly utilities: readonly number[];
  /** By edge. In each, the centre is party 0, and its utility is what it held when that session was over. */
  readonly sessions: readonly NegotiationResult<O>[];
  /** Those of all sessions. Here `party` is an index into `utilities`. */
  readonly faults: readonly (Fault & { readonly edge: number })[];
}

/** Plays a centre against each of its edges in turn. The centre opens, and deals bind. */
export function negotiateWithEdges<O extends Outcome>(options: CentreOptions<O>): CentreResult<O> {
  checkStrayOptions('negotiateWithEdges', arguments, 1);
  checkOptions('negotiateWithEdges', options, CENTRE_OPTIONS);
  const sessions = sessionsOf(options);
  let next = sessions.next();
  while (!next.done) next = sessions.next(negotiate(next.value as NegotiationOptions<O>));
  return next.value;
}

/** As `negotiateWithEdges`, for negotiators that may answer with promises. */
export async function negotiateWithEdgesAsync<O extends Outcome>(
  options: AsyncCentreOptions<O>,
): Promise<CentreResult<O>> {
  checkStrayOptions('negotiateWithEdgesAsync', arguments, 1);
  checkOptions('negotiateWithEdgesAsync', options, [...CENTRE_OPTIONS, 'signal']);
  const sessions = sessionsOf(options);
  let next = sessions.next();
  while (!next.done) next = sessions.next(await negotiateAsync(next.value));
  return next.value;
}

/** Yields each session's options when it is given the result of the one before. */
function* sessionsOf<O extends Outcome>(
  options: AsyncCentreOptions<O>,
): Generator<AsyncNegotiationOptions<O>, CentreResult<O>, NegotiationResult<O>> {
  checkParties(options);
  const { centre, edges, seed = 0, endOnNoResponse = true, onEvent, ...rules } = options;
  const nSteps = rules.nSteps ?? (rules.timeLimit === undefined && !rules.pEnd ? DEFAULT_STEPS : undefined);
  const { ufun } = centre;
  const memory = new Map();
  const sessions: NegotiationResult<O>[] = [];
  const dealsSoFar = () => sessions.map(({ agreement }) => agreement);
  for (const [edge, party] of [...edges].entries()) {
    const deals = Object.freeze(dealsSoFar());
    const strategy = asCentre(centre.strategy as AsyncStrategy<O>, { ufun, edge, deals, memory });
    sessions.push(
      yield {
        ...rules,
        nSteps,
        endOnNoResponse,
        name: `session ${edge + 1}`,
        seed: JSON.stringify([String(seed), edge]),
        onEvent: onEvent && ((event) => onEvent(event, edge)),
        parties: [{ ...centre, ufun: ufun.sideUfun(deals), strategy }, party],
      },
    );
  }
  const deals = dealsSoFar();
  return {
    deals,
    utilities: [ufun.evaluate(deals), ...sessions.map(({ utilities }) => utilities[1]!)],
    sessions,
    faults: sessions.flatMap(({ faults }, edge) =>
      faults.map((fault) => ({ ...fault, party: fault.party === 0 ? 0 : edge + 1, edge })),
    ),
  };
}
