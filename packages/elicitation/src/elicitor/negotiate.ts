import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import {
  type AsyncNegotiationOptions,
  type AsyncParty,
  type AsyncStrategy,
  type NegotiationOptions,
  type NegotiationResult,
  negotiate,
  negotiateAsync,
  outside,
  type SessionOptions,
} from '@counteroffer/sao';
import { Elicitor } from './elicitor.ts';
import type { ElicitationReport } from './report.ts';

/** How a session with elicitors went. An elicitor's entry in `utilities` goes by its prior; its report has the truth. */
export interface ElicitationResult<O extends Outcome = Outcome> extends NegotiationResult<O> {
  /** In party order; `null` for a party that is not an elicitor. */
  readonly reports: readonly (ElicitationReport<O> | null)[];
}

/** As `negotiate`, with each elicitor's questions, their cost and the net utility in the result. */
export function negotiateWithReports<O extends Outcome>(options: NegotiationOptions<O>): ElicitationResult<O> {
  checkStrayOptions('negotiateWithReports', arguments, 1);
  const { watched, complete } = watch<O, NegotiationOptions<O>>(options);
  return complete(negotiate(watched));
}

/** As `negotiateWithReports`, for users and negotiators who may answer with promises. */
export async function negotiateWithReportsAsync<O extends Outcome>(
  options: AsyncNegotiationOptions<O>,
): Promise<ElicitationResult<O>> {
  checkStrayOptions('negotiateWithReportsAsync', arguments, 1);
  const { watched, complete } = watch<O, AsyncNegotiationOptions<O>>(options);
  return complete(await negotiateAsync(watched));
}

/** Notes the negotiator of each seat. Whatever is malformed passes through, for the mechanism to refuse. */
function watch<O extends Outcome, Options extends SessionOptions<O>>(options: Options) {
  const negotiators: unknown[] = [];
  const watchParty = (party: AsyncParty<O>, at: number): AsyncParty<O> => {
    const strategy = party?.strategy as AsyncStrategy<O>;
    if (typeof strategy?.create !== 'function' || party.strategy === outside()) return party;
    const create: AsyncStrategy<O>['create'] = (seat) => {
      const negotiator = strategy.create(seat);
      negotiators[at] = negotiator;
      return negotiator;
    };
    return { ...party, strategy: { ...strategy, name: strategy.name, create } };
  };
  return {
    watched: Array.isArray(options?.parties) ? { ...options, parties: options.parties.map(watchParty) } : options,
    complete: (result: NegotiationResult<O>): ElicitationResult<O> => ({
      ...result,
      reports: result.utilities.map((_, at) => {
        const negotiator = negotiators[at];
        return (negotiator instanceof Elicitor && negotiator.report) || null;
      }),
    }),
  };
}
