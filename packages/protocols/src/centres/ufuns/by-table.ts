// The centre ufuns that look up a table, by what the deals come to on one issue.
import { CounterofferError, type Outcome, type Value } from '@counteroffer/core';
import { checkNumber, invalidOption, isRecord, parseDecimal, show } from '@counteroffer/core/internal';
import { isFiniteIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { checkPerEdge } from './edge-count.ts';
import type { Summing } from './summing.ts';

interface TableOptions<O extends Outcome> {
  /** What can be agreed with each edge. */
  readonly spaces: readonly OutcomeSpace<O>[];
  /** The issue that counts. Default: each space's first. */
  readonly issue?: string;
  /** The utility of what the table lacks. Default: the reserved value. */
  readonly default?: number;
}

/** The centre cares only for the sum of the quantities agreed, which are whole numbers or their text. */
export interface TargetQuantityCentreOptions<O extends Outcome = Outcome> extends TableOptions<O> {
  readonly kind: 'targetQuantity';
  /** By total quantity. */
  readonly utilities: Readonly<Record<number, number>>;
}

/** The centre cares only for how many deals fall on each day. */
export interface DinnersCentreOptions<O extends Outcome = Outcome> extends TableOptions<O> {
  readonly kind: 'dinners';
  /** The issue's values, in the order of the counts. */
  readonly days: readonly Value[];
  /** By the count for each day, joined by spaces: '1 0 1'. */
  readonly utilities: Readonly<Record<string, number>>;
}

/** Stands for all counts that are past the table's, from which no further deal leads back into it. */
const PAST_TABLE = 'past';

export function quantitySumming<O extends Outcome>(
  options: TargetQuantityCentreOptions<O>,
  fallback: number,
): Summing<O, number> {
  const isWhole = (value: Value) => Number.isSafeInteger(quantityOf(value));
  const { spaces, valueIn } = countedIssue(options, isWhole, 'a whole number');
  const table = tableOf(options.utilities, (key) => key === String(Number(key)) && isWhole(key), 'a whole number');
  return {
    spaces,
    start: 0,
    add: (total, edge, deal) => (deal === null ? total : total + quantityOf(valueIn(edge, deal))!),
    utility: (total) => table.get(String(total)) ?? fallback,
  };
}

export function dinnersSumming<O extends Outcome>(
  options: DinnersCentreOptions<O>,
  fallback: number,
): Summing<O, string> {
  const { days } = options;
  const places = new Map(Array.isArray(days) ? days.map((day, at) => [String(day), at]) : []);
  if (places.size === 0 || places.size < days.length)
    throw invalidOption('centreUfun: days', 'a list of different values', days);
  const { spaces, valueIn } = countedIssue(options, (value) => places.has(String(value)), 'one of the days');
  const isCounts = (key: string) => /^(0|[1-9]\d*)( (0|[1-9]\d*))*$/.test(key) && key.split(' ').length === places.size;
  const table = tableOf(options.utilities, isCounts, `a count for each of the ${places.size} days, joined by spaces`);
  let most = 0;
  for (const key of table.keys()) for (const count of key.split(' ')) most = Math.max(most, Number(count));
  return {
    spaces,
    start: days.map(() => 0).join(' '),
    add(summary, edge, deal) {
      if (deal === null || summary === PAST_TABLE) return summary;
      const [counts, day] = [summary.split(' '), places.get(String(valueIn(edge, deal)))!];
      const count = Number(counts[day]) + 1;
      return count > most ? PAST_TABLE : counts.with(day, String(count)).join(' ');
    },
    utility: (summary) => table.get(summary) ?? fallback,
  };
}

function quantityOf(value: Value): number | undefined {
  return typeof value === 'number' ? value : parseDecimal(String(value));
}

function countedIssue<O extends Outcome>(options: TableOptions<O>, fits: (value: Value) => boolean, expected: string) {
  const spaces = checkPerEdge('centreUfun: spaces', options.spaces);
  const names = spaces.map((space, edge) => {
    checkSpace(`centreUfun: spaces[${edge}]`, space);
    const issue = options.issue === undefined ? space.issues[0]! : space.issue(options.issue);
    const refuse = (problem: string) =>
      new CounterofferError('invalid-ufun', `centreUfun: issue ${show(issue.name)} of spaces[${edge}] ${problem}.`);
    if (!isFiniteIssue(issue)) throw refuse('is continuous');
    for (const value of issue as Iterable<Value>) {
      if (!fits(value)) throw refuse(`has the value ${show(value)}, which is not ${expected}`);
      // A range of integers may be far too long to go through, and all of them are quantities.
      if (issue.kind === 'integer' && !('days' in options)) break;
    }
    return issue.name;
  });
  return { spaces, valueIn: (edge: number, deal: O) => deal[names[edge]!]! };
}

function tableOf(utilities: unknown, isKey: (key: string) => boolean, expected: string): Map<string, number> {
  if (!isRecord(utilities) || utilities instanceof Map)
    throw invalidOption('centreUfun: utilities', 'a plain object', utilities);
  return new Map(
    Object.entries(utilities).map(([key, utility]) => {
      if (!isKey(key)) throw invalidOption('centreUfun: a key of utilities', expected, key);
      return [key, checkNumber(`centreUfun: the utility of ${show(key)}`, utility)];
    }),
  );
}
