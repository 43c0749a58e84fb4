import { limits, type Outcome, type Value } from '@counteroffer/core';
import { checkOptions, checkSize, checkStrayOptions } from '@counteroffer/core/internal';
import { type DiscretizeOptions, discretize, listedSpace, type OutcomeSpace } from '@counteroffer/outcomes';
import { ConstrainedSpace } from '@counteroffer/outcomes/internal';
import {
  type Bounds,
  type Distribution,
  type DistributionDefinition,
  type PrivateConstraint,
  type Ufun,
  type UfunDefinition,
  ufunFromDefinition,
} from '@counteroffer/preferences';
import { AdditiveValuation, isRule, withoutConstraints } from '@counteroffer/preferences/internal';
import { checkScenario, frozenScenario, type Scenario } from './scenario.ts';
import { THIN } from './writing/refusal.ts';

/** A row takes a key and a value at the least, so no longer table could be read from a file. */
const MOST_ROWS = limits.fileNodes / 2;

/**
 * The scenario with tables in place of functions, so that it can be written. The space is discretized and, if it is
 * constrained, listed. An additive ufun gets a table for each issue, and any other one table of all outcomes.
 */
export function tabulateScenario<O extends Outcome>(
  scenario: Scenario<O>,
  options: DiscretizeOptions = {},
): Scenario<O> {
  checkStrayOptions('tabulateScenario', arguments, 2);
  checkScenario('tabulateScenario', scenario);
  checkOptions('tabulateScenario', options, ['levels', 'maxOutcomes']);
  const finite: OutcomeSpace = discretize(scenario.space, options);
  return tabulateOn(scenario, finite instanceof ConstrainedSpace ? listedSpace(rowsOf(finite)) : finite) as Scenario<O>;
}

/** `space` is a finite part of the scenario's own. */
export function tabulateOn(scenario: Scenario, space: OutcomeSpace): Scenario {
  const profiles = scenario.profiles.map((profile) => {
    const { reservedValue, discounts } = profile.ufun;
    const constraints = profile.ufun.constraints.map((constraint) => constraintOn(space, constraint));
    const tables = tablesOf(withoutConstraints(profile.ufun), space);
    const ufun = ufunFromDefinition(space, tables, { reservedValue, discounts, constraints });
    return { ...profile, ufun: ufun.attaching(profile.ufun.attachment) };
  });
  return frozenScenario({ name: scenario.name, space, profiles });
}

/** A rule may list values that a thinner space lacks. */
function constraintOn(space: OutcomeSpace, constraint: PrivateConstraint): PrivateConstraint {
  if (!isRule(constraint)) return constraint;
  const thinned = (bounds: Bounds): Bounds =>
    Object.fromEntries(
      Object.entries(bounds).map(([name, bound]) => [
        name,
        bound && 'oneOf' in bound ? { oneOf: bound.oneOf.filter((value) => space.issue(name).contains(value)) } : bound,
      ]),
    );
  const when = constraint.when && thinned(constraint.when);
  return 'bounds' in constraint ? { when, bounds: thinned(constraint.bounds) } : { ...constraint, when };
}

function checkRows(count: number | bigint): void {
  checkSize('A table', count, MOST_ROWS, THIN);
}

function rowsOf(space: OutcomeSpace): Outcome[] {
  checkRows(space.cardinality);
  return [...space];
}

function tablesOf(ufun: Ufun, space: OutcomeSpace): UfunDefinition {
  const { valuation } = ufun;
  if (valuation instanceof AdditiveValuation) {
    const terms = valuation.terms.map(({ issue: { name }, weight, score }) => {
      const issue = space.issue(name);
      checkRows(issue.size);
      const entries = Array.from(issue as Iterable<Value>, (value) => [value, score(value)] as const);
      return { issue: name, weight, value: { kind: 'table' as const, entries } };
    });
    return { kind: 'linearAdditive', terms, bias: valuation.bias, cap: valuation.cap };
  }
  const table = <T>(entry: (outcome: Outcome) => T) => ({
    kind: 'table' as const,
    entries: rowsOf(space).map((outcome) => [outcome, entry(outcome)] as const),
  });
  return ufun.kind === 'probabilistic'
    ? { kind: 'probabilistic', utilities: table((outcome) => beliefData(valuation.distribution!(outcome))) }
    : { kind: 'mapping', utilities: table((outcome) => ufun.evaluate(outcome)) };
}

function beliefData({ kind, min, max, mean, deviation }: Distribution): DistributionDefinition {
  return kind === 'uniform' ? { kind, min, max } : { kind, mean, deviation };
}
