import { createRng, limits, type Value } from '@counteroffer/core';
import { type Issue, isFiniteIssue } from '@counteroffer/outcomes';
import { isFiniteRange, isRange, valuesAround } from '@counteroffer/outcomes/internal';
import { type AdditiveValuation, turningPoints } from '@counteroffer/preferences/internal';
import type { Columns } from '../columns.ts';

type Term = AdditiveValuation['terms'][number];

/** Values of one issue, and what each adds to each party's utility. */
export interface Choices {
  readonly columns: Columns;
  /** Whether every value that is left out is dominated, is matched to within the slack, or may be neither. */
  readonly coverage: 'exact' | 'bounded' | 'unknown';
  valueAt(row: number): Value;
}

/** A range with known formulas is listed up to this size; past it, looking only where needed is faster. */
const MOST_LISTED_WITH_FORMULA = 2 ** 16;
const FIRST_SEGMENTS = 100;
const MOST_SAMPLED = 2 ** 18;

/**
 * The values of an issue that matter to the frontier, given each party's term for it: all of them if they can be
 * listed, and otherwise enough of them that neighbours differ by no more than the slack.
 */
export function issueChoices(terms: readonly Term[], slack: readonly number[], prefersExact: boolean): Choices {
  const { issue } = terms[0]!;
  if (issue.kind === 'generated') {
    const rng = createRng('paretoFrontier').stream(issue.name);
    const values = Array.from({ length: 10 * FIRST_SEGMENTS }, () => issue.random(rng));
    return scored(terms, values.length, (row) => values[row]!, 'unknown');
  }
  const listAll = () => scored(terms, issue.size, (row) => (isFiniteIssue(issue) ? issue.at(row)! : row), 'exact');
  if (!isRange(issue) || issue.size <= MOST_LISTED_WITH_FORMULA) return listAll();

  const turns = terms.map(({ shape, weight }) =>
    weight === 0 ? [] : shape && turningPoints(shape, issue.min, issue.max),
  );
  const isListable = issue.size <= limits.returnedOutcomes;
  if (isListable && turns.includes(undefined)) return listAll();
  const choices = sampleRange(terms, issue, turns, slack);
  return isListable && prefersExact && choices.coverage !== 'exact' ? listAll() : choices;
}

function scored(terms: readonly Term[], count: number, valueAt: Choices['valueAt'], coverage: Choices['coverage']) {
  const columns = terms.map(({ weight, score }) => {
    const column = new Float64Array(count);
    for (let row = 0; row < count; row++) column[row] = weight * score(valueAt(row));
    return column;
  });
  return { columns, valueAt, coverage };
}

function middleOf(issue: Issue, from: number, to: number): number {
  if (!isFiniteRange(issue)) return from + (to - from) / 2;
  const first = issue.indexOf(from);
  return issue.at(first + Math.floor((issue.indexOf(to) - first) / 2)) as number;
}

/** Halves each stretch of a numeric issue on which the parties pull apart, until it is within the slack. */
function sampleRange(
  terms: readonly Term[],
  issue: Issue & { readonly min: number; readonly max: number },
  turns: readonly (number[] | undefined)[],
  slack: readonly number[],
): Choices {
  const { min, max } = issue;
  const isKnown = !turns.includes(undefined);
  const grid = Array.from({ length: FIRST_SEGMENTS }, (_, at) => min + (max - min) * (at / FIRST_SEGMENTS));
  const knots = valuesAround(issue, [...grid, max, ...turns.flatMap((values) => values ?? [])]).filter(
    (value) => value >= min && value <= max,
  );
  const values = [...new Set(knots)].sort((a, b) => a - b);
  const stretches = values.slice(1).map((to, at) => [values[at]!, to] as const);
  let coverage: Choices['coverage'] = isKnown ? 'exact' : 'unknown';
  // The list grows as it is read, so that all stretches get finer at the same pace.
  for (const [from, to] of stretches) {
    const middle = middleOf(issue, from, to);
    if (middle === from || middle === to) continue;
    const rises = terms.map(({ weight, score }) => weight * (score(to) - score(from)));
    if (isKnown && (rises.every((rise) => rise >= 0) || rises.every((rise) => rise <= 0))) continue;
    if (coverage === 'exact') coverage = 'bounded';
    if (rises.every((rise, party) => Math.abs(rise) <= slack[party]!)) continue;
    if (values.length >= MOST_SAMPLED) {
      coverage = 'unknown';
      break;
    }
    values.push(middle);
    stretches.push([from, middle], [middle, to]);
  }
  return scored(terms, values.length, (row) => values[row]!, coverage);
}
