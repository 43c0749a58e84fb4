import type { Value } from '@counteroffer/core';
import type { Costs } from './costs.ts';
import { Totals } from './totals.ts';

/** A longer list of partial outcomes is thinned out. */
const MOST_KEPT = 512;

/** A value that an issue may take, and what it adds to the utility. */
export interface Option {
  readonly value: Value;
  readonly utility: number;
}

export interface Merged {
  /** To be read before the next merge, which writes over them. */
  readonly totals: Totals;
  /** Whether nothing was thinned out. */
  readonly isComplete: boolean;
  /** The values, in issue order, of the total with that link. */
  valuesOf(link: number): Value[];
}

/** Kept from one merge to the next, since making them takes longer than most merges do. */
const buffers = [/* @__PURE__ */ new Totals(), /* @__PURE__ */ new Totals(), /* @__PURE__ */ new Totals()] as const;

/**
 * The undominated totals of one option for each issue, from the best utility down to about `floor`. A partial outcome
 * that is beaten in both utility and cost stays beaten however it is completed, so few are kept from issue to issue.
 *
 * @param options For each issue, from the best utility down.
 */
export function mergeIssues(
  options: readonly (readonly Option[])[],
  start: number,
  costs: Costs,
  floor: number,
): Merged {
  // Costs may come from a user's code, which must not run while the buffers are in use.
  const prices = options.map((list, at) => list.map(({ value }) => costs.of(at, value)));
  const tops = options.map((list) => list[0]?.utility ?? -Infinity);
  let stillToGain = tops.reduce((sum, top) => sum + top);
  const slack = 1e-9 * tops.reduce((sum, top) => sum + Math.abs(top), Math.abs(start));
  let [partial, merged, spare] = buffers;
  /** For each issue, the links of the partial outcomes that it was added to. */
  const earlierLinks: number[][] = [];
  let isComplete = true;
  partial.startAt(start);
  for (const [at, list] of options.entries()) {
    stillToGain -= tops[at]!;
    const least = floor - stillToGain - slack;
    let cheapest = Infinity;
    merged.size = 0;
    for (let option = 0; option < list.length; option++) {
      const price = prices[at]![option]!;
      if (price >= cheapest) continue;
      cheapest = price;
      spare.merge(merged, partial, option, list[option]!.utility, price, costs.takesLargest, least);
      [merged, spare] = [spare, merged];
    }
    isComplete &&= merged.size <= MOST_KEPT;
    merged.thinOut(MOST_KEPT);
    earlierLinks.push(partial.copyLinks());
    [partial, merged] = [merged, partial];
  }
  return { totals: partial, isComplete, valuesOf: (link) => followLinks(link, options, earlierLinks) };
}

function followLinks(last: number, options: readonly (readonly Option[])[], earlierLinks: number[][]): Value[] {
  const values = new Array<Value>(options.length);
  for (let at = options.length - 1, link = last; at >= 0; at--) {
    const earlier = earlierLinks[at]!;
    values[at] = options[at]![Math.floor(link / earlier.length)]!.value;
    link = earlier[link % earlier.length]!;
  }
  return values;
}
