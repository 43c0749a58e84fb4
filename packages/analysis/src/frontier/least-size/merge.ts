import type { Columns } from '../../columns.ts';

/** An exact merge that is about to be made. */
export interface Merge {
  /** For each issue, what each of its undominated values adds. */
  readonly tables: readonly Columns[];
  readonly biases: readonly number[];
  /** After each issue, the least that each party must have. */
  readonly floors: readonly (readonly number[])[];
  /** For each party, more than rounding and thinning can move a utility in the whole merge. */
  readonly margins: readonly number[];
}
