import { checkChoice, checkOptions, invalidOption } from '@counteroffer/core/internal';
import {
  type ChoicesOf,
  checkChoices,
  FULL_TERMS,
  type FullTerms,
  overlap,
} from '../../core/negotiation/term-choices.ts';
import { SIDES, type Side } from '../../core/terms.ts';
import { lookUp } from '../production/checks.ts';

/** A wish to buy or sell a product, with the values that each issue may take. */
export interface CallSpec extends ChoicesOf<FullTerms> {
  /** The publisher's. */
  readonly side: Side;
  readonly product: string;
}

/** A call for proposals on the board. It is plain data. */
export interface Call extends CallSpec {
  readonly id: number;
  readonly publisher: string;
}

/** What a call must match: all that is given. An issue matches if it has a number in common with the call's. */
export interface CallQuery extends Partial<ChoicesOf<FullTerms>> {
  readonly side?: Side;
  /** One, or any of several. */
  readonly product?: string | readonly string[];
  /** One, or any of several. */
  readonly publisher?: string | readonly string[];
}

export const ISSUES = Object.keys(FULL_TERMS) as (keyof FullTerms)[];

/** The most outcomes of a call that differ in more than price. Whoever answers it may have to value each. */
export const MOST_COMBINATIONS = 10_000;

/** A world's traders and products, by name. */
type Known = Record<'publisher' | 'product', ReadonlyMap<string, unknown>>;

export function callMatcher(query: CallQuery, known: Known): (call: Call) => boolean {
  checkOptions('view.calls', query, ['side', 'product', 'publisher', ...ISSUES]);
  const tests: ((call: Call) => boolean)[] = [];
  if (query.side !== undefined) {
    const side = checkChoice('view.calls: side', query.side, SIDES);
    tests.push((call) => call.side === side);
  }
  for (const field of ['publisher', 'product'] as const) {
    if (query[field] === undefined) continue;
    const names = checkNames(`view.calls: ${field}`, query[field]);
    for (const name of names) lookUp(`view.calls: ${field}`, known[field], name);
    tests.push((call) => names.includes(call[field]));
  }
  for (const issue of ISSUES) {
    if (query[issue] === undefined) continue;
    const wanted = checkChoices(`view.calls: ${issue}`, query[issue], { infinite: true });
    tests.push((call) => call[issue] !== undefined && overlap(call[issue], wanted));
  }
  return (call) => {
    for (const test of tests) if (!test(call)) return false;
    return true;
  };
}

function checkNames(label: string, names: string | readonly string[]): readonly string[] {
  const list = typeof names === 'string' ? [names] : names;
  if (Array.isArray(list) && list.every((name) => typeof name === 'string')) return list;
  throw invalidOption(label, 'a name or an array of names', names);
}
