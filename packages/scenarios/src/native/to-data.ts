import { checkStrayOptions, show } from '@counteroffer/core/internal';
import { listedSpace, type NamedIssue, type OutcomeSpace, type SteppedIssue } from '@counteroffer/outcomes';
import { CartesianSpace, ConstrainedSpace, isStepped } from '@counteroffer/outcomes/internal';
import type {
  ConstraintRule,
  Discount,
  PrivateConstraint,
  UfunDefinition,
  ValueDefinition,
} from '@counteroffer/preferences';
import { isCurve, isRule } from '@counteroffer/preferences/internal';
import { checkScenario, type Profile, type Scenario } from '../scenario.ts';
import { tabulateOn } from '../tabulate-scenario.ts';
import { listValues } from '../writing/additive.ts';
import { checkUnattached, leaveOut, type Refuse, refuser, TABULATE } from '../writing/refusal.ts';
import type { DiscountData, IssueData, ProfileData, ScenarioData, UfunData, ValueData } from './data.ts';

const FORMAT = 'A scenario file';

/**
 * The scenario as plain data, to store or to send to a worker. `scenarioFromData` gives the same utilities back, bit
 * for bit. A space or ufun that holds a function is refused; see `tabulateScenario`.
 */
export function scenarioToData(scenario: Scenario): ScenarioData {
  checkStrayOptions('scenarioToData', arguments, 1);
  checkScenario('scenarioToData', scenario);
  const { name, space, profiles } = withInferableIssues(scenario);
  const data = { name, ...spaceData(space), profiles: profiles.map(profileData) };
  const needsSecond =
    data.issues?.some((issue) => 'step' in issue) ||
    data.profiles.some((profile) => profile.constraints !== undefined || hasCurve(profile));
  return { counteroffer: needsSecond ? 2 : 1, ...data };
}

function hasCurve(ufun: UfunData): boolean {
  if ('parts' in ufun) return ufun.parts.some(hasCurve);
  if ('source' in ufun) return hasCurve(ufun.source);
  return 'values' in ufun && Object.values(ufun.values).some(({ kind }) => isCurve({ kind: String(kind) }));
}

/** A list of outcomes is read back with only the values that occur in it, so tables must hold no others. */
function withInferableIssues(scenario: Scenario): Scenario {
  const { space } = scenario;
  if (space instanceof CartesianSpace || space instanceof ConstrainedSpace) return scenario;
  const inferred: OutcomeSpace = listedSpace([...space]);
  return inferred.equals(space) ? scenario : tabulateOn(scenario, inferred);
}

function spaceData(space: OutcomeSpace): Pick<ScenarioData, 'issues' | 'outcomes'> {
  if (space instanceof ConstrainedSpace) throw refuser(FORMAT)("the space's constraint, which is a function", TABULATE);
  if (space instanceof CartesianSpace)
    return {
      issues: space.issues.map((issue) => (isStepped(issue) ? steppedData(issue) : issueData(issue, refuser(FORMAT)))),
    };
  return { outcomes: Array.from(space, (outcome) => ({ ...outcome })) };
}

function steppedData({ name, min, max, step }: NamedIssue & SteppedIssue): IssueData {
  return { name, kind: [min, step].every(Number.isInteger) ? 'integer' : 'continuous', min, max, step };
}

/** For a reader that knows no steps, to which a stepped issue is a list. */
export function issueData(issue: NamedIssue, refuse: Refuse): IssueData {
  const { name } = issue;
  if (issue.kind === 'generated') throw refuse(`issue ${show(name)}, whose values come from a function`, TABULATE);
  if ('values' in issue) return { name, kind: issue.kind, values: listValues(issue, refuse) };
  return { name, kind: issue.kind, min: issue.min, max: issue.max };
}

function profileData({ name, ufun }: Profile): ProfileData {
  const refuse = refuser(FORMAT, name);
  checkUnattached(ufun, refuse);
  const { reservedValue, discounts, constraints } = ufun;
  return {
    name,
    ...(reservedValue > -Infinity && { reservedValue: reservedValue === Infinity ? 'Infinity' : reservedValue }),
    ...(discounts.length > 0 && { discounts: discounts.map((discount) => discountData(discount, refuse)) }),
    ...(constraints.length > 0 && { constraints: constraints.map((constraint) => ruleData(constraint, refuse)) }),
    ...ufunData(ufun.definition, ufun.space, refuse),
  };
}

function ruleData(constraint: PrivateConstraint, refuse: Refuse): ConstraintRule {
  if (isRule(constraint)) return structuredClone(constraint);
  const mend = `State it as bounds, a sum or a product. ${leaveOut('constraints')}`;
  throw refuse('a private constraint that is a function', mend);
}

export function discountData(discount: Discount, refuse: Refuse): DiscountData {
  const { factor } = discount;
  if (typeof factor === 'function') throw refuse('a discount whose factor is a function', leaveOut('discounts'));
  return { ...discount, factor };
}

function ufunData(definition: UfunDefinition, space: OutcomeSpace, refuse: Refuse): UfunData {
  const inner = (part: UfunDefinition) => ufunData(part, space, refuse);
  const holdsCode = () => refuse(`the function that a ${definition.kind} ufun holds`, TABULATE);
  switch (definition.kind) {
    case 'linearAdditive': {
      const { kind, terms, bias, cap } = definition;
      return {
        kind,
        ...(bias !== 0 && { bias }),
        ...(cap !== undefined && { cap }),
        weights: Object.fromEntries(terms.map(({ issue, weight }) => [issue, weight])),
        values: Object.fromEntries(
          terms.map((term, at) => [term.issue, valueData(term.value, space.issues[at]!, refuse)]),
        ),
      };
    }
    case 'mapping':
    case 'probabilistic': {
      const { utilities, ...rest } = definition;
      if (utilities.kind === 'function') throw holdsCode();
      return { ...rest, utilities: utilities.entries.map(([outcome, entry]) => [{ ...outcome }, entry]) } as UfunData;
    }
    case 'hyperRectangles': {
      const { rectangles, ...rest } = definition;
      return { ...rest, rectangles };
    }
    case 'weightedSum': {
      const { parts, ...rest } = definition;
      return { ...rest, parts: parts.map(inner) };
    }
    case 'nonlinearCombination': {
      const { kind, combine, parts } = definition;
      if (typeof combine !== 'string') throw holdsCode();
      return { kind, combine, parts: parts.map(inner) };
    }
    case 'rankOnly':
      return { kind: definition.kind, source: inner(definition.source) };
    case 'nonlinearAggregation':
      throw holdsCode();
  }
}

function valueData(value: ValueDefinition, issue: NamedIssue, refuse: Refuse): ValueData {
  if (value.kind === 'table') return Object.fromEntries(value.entries.map(([key, score]) => [String(key), score]));
  if ('curve' in value) return structuredClone(value.curve);
  if (value.kind === 'function') throw refuse(`the function that scores issue ${show(issue.name)}`, TABULATE);
  return structuredClone(value);
}
