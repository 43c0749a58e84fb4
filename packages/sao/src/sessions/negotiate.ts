import type { Outcome } from '@counteroffer/core';
import { checkOptions, checkStrayOptions } from '@counteroffer/core/internal';
import { checkSignal, driveAsync, turnAsync } from '../mechanism/async-driver.ts';
import type { Data } from '../mechanism/data.ts';
import type { AsyncNegotiationOptions, NegotiationOptions, SessionOptions } from '../mechanism/options.ts';
import { refuseOutside } from '../mechanism/outside.ts';
import type { NegotiationResult } from '../mechanism/result.ts';
import { admitting } from '../mechanism/seat-hooks.ts';
import { SESSION_OPTIONS, settingsOf } from '../mechanism/settings.ts';
import { Table } from '../mechanism/table.ts';

/** Runs a negotiation under the stacked alternating offers protocol, from start to end. */
export function negotiate<O extends Outcome, D extends Data = Data>(
  options: NegotiationOptions<O, D>,
): NegotiationResult<O, D>;
export function negotiate<O extends Outcome>(options: NegotiationOptions<O>): NegotiationResult<O> {
  checkStrayOptions('negotiate', arguments, 1);
  const table = admitting(options?.parties, () => tableOf(options));
  while (table.turn());
  return table.result!;
}

/**
 * As `negotiate`, for negotiators that may answer with promises. Time limits hold even if one never answers, and an
 * answer that comes late changes nothing.
 */
export function negotiateAsync<O extends Outcome, D extends Data = Data>(
  options: AsyncNegotiationOptions<O, D>,
): Promise<NegotiationResult<O, D>>;
export async function negotiateAsync<O extends Outcome>(
  options: AsyncNegotiationOptions<O>,
): Promise<NegotiationResult<O>> {
  checkStrayOptions('negotiateAsync', arguments, 1);
  const table = admitting(options?.parties, () => {
    checkOptions('A negotiation', options, [...SESSION_OPTIONS, 'signal']);
    const { signal, ...rest } = options;
    checkSignal(signal);
    return tableOf(rest);
  });
  await driveAsync(
    () => turnAsync(table),
    () => table.interrupt('cancelled'),
    options.signal,
  );
  return table.result!;
}

function tableOf<O extends Outcome>(options: SessionOptions<O>): Table<O> {
  const settings = settingsOf(options);
  settings.seats.forEach(refuseOutside);
  return new Table(settings);
}
