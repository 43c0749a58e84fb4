import type { Outcome } from '@counteroffer/core';
import { checkNumber, checkOptions, invalidOption, isRecord, type NumberRule } from '@counteroffer/core/internal';
import { type Issue, integer, type OutcomeSpace, ordered, outcomeSpace, stepped } from '@counteroffer/outcomes';
import { checkRange, type Range, WHOLE } from '../terms.ts';

/** The values that an issue may take: one, a range with both ends, or a list. */
export type Choices = number | Range | { readonly oneOf: readonly number[] };

/** Terms whose price need not be whole, with the two issues that a call may add. */
export type FullTerms = {
  readonly quantity: number;
  readonly deliveryDay: number;
  readonly unitPrice: number;
  /** What a short seller owes the buyer, as a share of the missing units' price. */
  readonly penalty?: number;
  /** The days from agreement to signing. */
  readonly signingDelay?: number;
};

/** What may be offered on each issue of an outcome. */
export type ChoicesOf<O> = { readonly [Name in keyof O]: Choices };

/** A 'money' range holds the multiples of the resolution between its ends, both rounded down. */
export type IssueKinds<O> = { readonly [Name in keyof O]-?: 'whole' | 'money' | 'whole?' | 'money?' };

export const FULL_TERMS: IssueKinds<FullTerms> = {
  quantity: 'whole',
  deliveryDay: 'whole',
  unitPrice: 'money',
  penalty: 'money?',
  signingDelay: 'whole?',
};

export const MOST_MONEY = 1e12;
const MONEY: NumberRule = { min: 0, max: MOST_MONEY };

/** Frozen copies of the issues among the fields. A kind that ends in '?' may be left out. */
export function checkIssues<O>(label: string, fields: ChoicesOf<O>, kinds: IssueKinds<O>): ChoicesOf<O> {
  const checked: Record<string, Choices> = {};
  for (const [name, kind] of Object.entries<string>(kinds)) {
    const choices = fields[name as keyof O];
    if (choices === undefined && kind.endsWith('?')) continue;
    checked[name] = checkChoices(`${label}: ${name}`, choices, kind.startsWith('whole') ? WHOLE : MONEY);
  }
  return checked as ChoicesOf<O>;
}

/** A frozen copy; a list is sorted, and has no value twice. */
export function checkChoices(label: string, choices: unknown, rule: NumberRule): Choices {
  if (Array.isArray(choices)) return Object.freeze(checkRange(label, choices, rule));
  if (!isRecord(choices)) return checkNumber(label, choices, rule);
  checkOptions(label, choices, ['oneOf']);
  const { oneOf } = choices;
  if (!Array.isArray(oneOf) || oneOf.length === 0) throw invalidOption(`${label}.oneOf`, 'one or more numbers', oneOf);
  const values = new Set(Array.from(oneOf, (value) => checkNumber(label, value, rule)));
  return Object.freeze({ oneOf: Object.freeze([...values].sort((a, b) => a - b)) });
}

/** The least and the greatest of checked choices. */
export function endsOf(choices: Choices): Range {
  if (typeof choices === 'number') return [choices, choices];
  return 'oneOf' in choices ? [choices.oneOf[0]!, choices.oneOf.at(-1)!] : choices;
}

/** Whether some number is among both. */
export function overlap(a: Choices, b: Choices): boolean {
  if (typeof a === 'object' && 'oneOf' in a) return a.oneOf.some((value) => overlap(b, value));
  if (typeof b === 'object' && 'oneOf' in b) return overlap(b, a);
  const [[aMin, aMax], [bMin, bMax]] = [endsOf(a), endsOf(b)];
  return aMin <= bMax && bMin <= aMax;
}

/** The greatest multiple of the resolution that is at most the amount, as its decimal is written. */
export function roundDownTo(amount: number, resolution: number): number {
  return Number((Math.floor(amount / resolution + 1e-9) * resolution).toPrecision(15));
}

/** The space of checked issues. */
export function spaceOf<O extends Outcome>(
  issues: ChoicesOf<O>,
  kinds: IssueKinds<O>,
  resolution: number,
): OutcomeSpace<O> {
  const entries = Object.entries<string>(kinds).flatMap(([name, kind]) => {
    const choices: Choices | undefined = issues[name];
    return choices === undefined ? [] : [[name, issueOf(choices, kind.startsWith('whole'), resolution)] as const];
  });
  return outcomeSpace(entries) as unknown as OutcomeSpace<O>;
}

function issueOf(choices: Choices, isWhole: boolean, resolution: number): Issue {
  if (typeof choices === 'number') return isWhole ? integer(choices, choices) : ordered([choices]);
  if ('oneOf' in choices) return ordered(choices.oneOf);
  const [min, max] = choices;
  return isWhole ? integer(min, max) : stepped(roundDownTo(min, resolution), roundDownTo(max, resolution), resolution);
}
