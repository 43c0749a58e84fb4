import { CounterofferError } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { Discount, Ufun } from '@counteroffer/preferences';

/** Makes the error for something that cannot be written. `what` names it, and `mend` says what to do. */
export type Refuse = (what: string, mend?: string) => CounterofferError;

export const TABULATE = 'Turn it into tables first, with tabulateScenario or --tabulate.';
export const THIN = 'Thin the space with the maxOutcomes of tabulateScenario, or --max-outcomes.';
export const NORMALIZE = 'Bring it between 0 and 1 first, with normalize or --normalize.';

/** `format` starts the sentence. */
export function refuser(format: string, profile?: string): Refuse {
  const owner = profile === undefined ? '' : `Profile ${show(profile)}: `;
  return (what, mend) =>
    new CounterofferError('unsupported', `${owner}${format} cannot express ${what}.${mend ? ` ${mend}` : ''}`);
}

export function leaveOut(feature: string): string {
  return `To leave it out, use drop: ['${feature}'] or --drop ${feature}.`;
}

export function checkUnconstrained({ constraints }: Ufun, refuse: Refuse): void {
  if (constraints.length > 0) throw refuse('a private constraint', leaveOut('constraints'));
}

/** An inverter is code, and the same strategies would play differently on the copy that lacks it. */
export function checkUnattached({ attachment }: Ufun, refuse: Refuse): void {
  if (attachment) throw refuse('an attached inverter', 'Take it off with withInverter(ufun, null).');
}

/** Other programs' exponential discounts only multiply, so they cannot follow a ufun that was shifted. */
export function checkFadesToZero(discount: Discount, refuse: Refuse): void {
  if (discount.kind !== 'exponential' || discount.discount === 1 || discount.toward === undefined) return;
  const what = `a discount that fades toward ${discount.toward} and not 0, as one does after a shift or normalising`;
  throw refuse(what, leaveOut('discounts'));
}
