import type { Outcome } from '@counteroffer/core';
import type { InverterCandidate, Range } from '../../inverter-benchmark/options.ts';

/** An inverter of your own, for `withInverter` and `checkInverter`. Only `oneIn` is needed. */
export interface CustomInverter extends InverterCandidate {
  /** For messages and checkpoints. Default: the factory's name. */
  readonly name?: string;
  /** A claim for `checkInverter`, as `Inverter.exact`. Default: false. */
  readonly exact?: boolean;
  /** A claim for `checkInverter`, as `Inverter.errorBound`. Default: `Infinity`. */
  readonly errorBound?: number;
  /** The best outcome that it can give. */
  best?(): Outcome;
  /** The worst outcome that it can give. */
  worst?(): Outcome;
  /** Outcomes in the range, from better to worse. */
  descending?(range: Range): Iterable<Outcome>;
  /** Outcomes in the range, from worse to better. */
  ascending?(range: Range): Iterable<Outcome>;
}
