import type { Outcome } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  invalidOption,
  isRecord,
  show,
} from '@counteroffer/core/internal';
import { isFiniteIssue, type NamedIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import { compileBound, meets } from '../ufuns/compile-rectangles.ts';
import { type Check, type Threshold, thresholdsOf } from './check.ts';
import type { Bounds, ConstraintRule, PrivateConstraint } from './constraint.ts';

const OWNER = 'withPrivateConstraint';

export function compileConstraint(space: OutcomeSpace, constraint: PrivateConstraint): Check[] {
  if (typeof constraint === 'function') {
    return [{ issues: [...space.issues.keys()], excess: (outcome) => excessOf(constraint(outcome), outcome) }];
  }
  if (!isRecord(constraint) || !['allows', 'bounds', 'sum', 'product'].some((key) => key in constraint)) {
    throw invalidOption(`${OWNER}: the constraint`, 'a function, or have bounds, sum, product or allows', constraint);
  }
  if (!('allows' in constraint)) return compileRule(space, constraint as ConstraintRule);
  checkOptions(OWNER, constraint, ['issues', 'allows']);
  const allows = checkFunction(`${OWNER}: allows`, constraint.allows as (values: Outcome) => boolean);
  const issues = positionsOf(space, 'issues', constraint.issues);
  const names = issues.map((at) => space.issues[at]!.name);
  const excess = (outcome: Outcome) => {
    const values = Object.fromEntries(names.map((name) => [name, outcome[name]!]));
    return excessOf(allows(values), values);
  };
  return [{ issues, excess }];
}

function compileRule(space: OutcomeSpace, rule: ConstraintRule): Check[] {
  const checks =
    'bounds' in rule ? boundChecks(space, 'bounds', checked(rule, ['bounds']).bounds) : [totalCheck(space, rule)];
  if (rule.when === undefined) return checks;
  const conditions = boundChecks(space, 'when', rule.when);
  const applies = (outcome: Outcome) => conditions.every(({ excess }) => excess(outcome) === 0);
  return checks.map((check) => ({
    issues: [...conditions.flatMap((condition) => condition.issues), ...check.issues],
    excess: (outcome) => (applies(outcome) ? check.excess(outcome) : 0),
    thresholds: (issue) => thresholdsOf([...conditions, check], issue),
  }));
}

function checked<Rule extends ConstraintRule>(rule: Rule, known: readonly (keyof Rule & string)[]): Rule {
  checkOptions(OWNER, rule, [...known, 'when']);
  return rule;
}

function boundChecks(space: OutcomeSpace, option: string, bounds: Bounds): Check[] {
  if (!isRecord(bounds)) throw invalidOption(`${OWNER}: ${option}`, 'an object keyed by issue name', bounds);
  const names = Object.keys(bounds).filter((name) => bounds[name] !== undefined);
  return positionsOf(space, option, names).map((at) => {
    const issue = space.issues[at]!;
    const bound = compileBound(`${OWNER}: the bound on issue ${show(issue.name)}`, issue, at, bounds[issue.name]!);
    const coordinateOf = isFiniteIssue(issue) ? issue.indexOf : Number;
    const placeOf = (outcome: Outcome) => coordinateOf(outcome[issue.name]);
    const ends: Threshold[] = [(outcome) => placeOf(outcome) < bound.low, (outcome) => placeOf(outcome) > bound.high];
    const excess = (outcome: Outcome) => (meets(bound, placeOf(outcome)) ? 0 : 1);
    return { issues: [at], bound, excess, thresholds: () => (bound.only ? undefined : ends) };
  });
}

function totalCheck(space: OutcomeSpace, rule: Exclude<ConstraintRule, { bounds: Bounds }>): Check {
  const { issues, terms } =
    'sum' in rule
      ? sumTerms(space, checked(rule, ['sum', 'min', 'max']).sum)
      : productTerms(space, checked(rule, ['product', 'min', 'max']).product);
  if (rule.min === undefined && rule.max === undefined) throw invalidOption(`${OWNER}: min or max`, 'set', undefined);
  const min = rule.min === undefined ? -Infinity : checkNumber(`${OWNER}: min`, rule.min);
  const max = rule.max === undefined ? Infinity : checkNumber(`${OWNER}: max`, rule.max, { min: rule.min });
  const excess = (outcome: Outcome) => {
    let [total, magnitude] = [0, 0];
    for (const term of terms) {
      const part = term(outcome);
      total += part;
      magnitude += Math.abs(part);
    }
    if (total >= min && total <= max) return 0;
    const miss = total < min ? min - total : total - max;
    // 1.1 · 100 is a little over 110, and must still be within a budget of 110.
    if (miss < (issues.length + 1) * Number.EPSILON * magnitude) return 0;
    return miss / (miss + Math.abs(total < min ? min : max) + 1) || 1;
  };
  const isShort = (outcome: Outcome) => terms.reduce((total, term) => total + term(outcome), 0) < min;
  const ends = [true, false].map((short) => (outcome: Outcome) => excess(outcome) > 0 && isShort(outcome) === short);
  // A product that takes an issue twice may fall and then rise.
  const thresholds = (issue: number) => (issues.indexOf(issue) === issues.lastIndexOf(issue) ? ends : undefined);
  return { issues, excess, thresholds };
}

function sumTerms(space: OutcomeSpace, weights: unknown) {
  if (!isRecord(weights)) throw invalidOption(`${OWNER}: sum`, 'a weight for each of some issues', weights);
  const issues = positionsOf(
    space,
    'sum',
    Object.keys(weights).filter((name) => weights[name] !== undefined),
  );
  const terms = issues.map((at) => {
    const name = numericName(space.issues[at]!);
    const weight = checkNumber(`${OWNER}: the weight of issue ${show(name)}`, weights[name]);
    return (outcome: Outcome) => weight * (outcome[name] as number);
  });
  return { issues, terms };
}

function productTerms(space: OutcomeSpace, factors: unknown) {
  const issues = positionsOf(space, 'product', factors);
  const names = issues.map((at) => numericName(space.issues[at]!));
  return {
    issues,
    terms: [(outcome: Outcome) => names.reduce((product, name) => product * (outcome[name] as number), 1)],
  };
}

function numericName(issue: NamedIssue): string {
  const isNumeric = isList(issue)
    ? issue.values.every((value) => typeof value === 'number')
    : (issue.min ?? issue.max) !== undefined;
  if (isNumeric) return issue.name;
  throw invalidOption(`${OWNER}: an issue in a sum or product`, 'one whose values are numbers', issue.name);
}

function positionsOf(space: OutcomeSpace, option: string, given: unknown): number[] {
  if (!Array.isArray(given) || given.length === 0)
    throw invalidOption(`${OWNER}: the issues of ${option}`, 'one or more', given);
  const names = space.issues.map(({ name }) => name);
  return Array.from(given, (name) => names.indexOf(checkChoice(`${OWNER}: an issue of ${option}`, name, names)));
}

function excessOf(verdict: unknown, outcome: Outcome): number {
  if (typeof verdict === 'boolean') return verdict ? 0 : 1;
  throw invalidOption(`A constraint's answer for ${show(outcome)}`, 'true or false', verdict);
}
