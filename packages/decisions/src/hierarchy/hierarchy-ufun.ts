import { CounterofferError, type Outcome, type Value } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { linearAdditive, mapping, type Ufun, type UfunOptions } from '@counteroffer/preferences';
import { didYouMean } from '../names.ts';
import { sum } from '../numbers.ts';
import type { Row } from './definition.ts';
import { checkHierarchy, type Hierarchy } from './hierarchy.ts';
import { attributesBelow, type Node, type Run } from './node.ts';

/** The reserved value of a hierarchy's ufun, and the attributes that the outcome does not give. */
export interface HierarchyUfunOptions<O extends Outcome> extends UfunOptions {
  /** The attributes that are not issues: a fixed value, `null` for an unknown one, or a pure function of the outcome. */
  readonly attributes?: Readonly<Record<string, Value | null | ((outcome: O) => Value | null)>>;
}

const QUIET: Run = {
  absent: new Set(),
  get withFallback() {
    return QUIET;
  },
  record() {},
  drop: () => Number.NaN,
};

/** A ufun has nowhere to put a warning, and to pass over an issue would reward the deals that it cannot score. */
const STRICT: Run = {
  ...QUIET,
  drop(name, reason, example) {
    const problem = `Node ${show(name)} has no value, because ${reason}: ${example()}`;
    throw new CounterofferError('invalid-ufun', problem.endsWith('?') ? problem : `${problem}.`);
  },
};

/**
 * The root of a hierarchy as a ufun. An attribute is the issue of the same name, unless `attributes` gives it.
 * If every rule is additive and each end node reads one issue, the result is a `linearAdditive` ufun.
 */
export function hierarchyUfun<O extends Outcome>(
  space: OutcomeSpace<O>,
  hierarchy: Hierarchy,
  options: HierarchyUfunOptions<NoInfer<O>> = {},
): Ufun<O> {
  checkStrayOptions('hierarchyUfun', arguments, 3);
  checkSpace('hierarchyUfun', space);
  checkHierarchy('hierarchyUfun', hierarchy);
  checkOptions('hierarchyUfun', options, ['attributes', 'reservedValue']);
  const { attributes = {}, reservedValue } = options;
  if (!isRecord(attributes)) throw invalidOption('hierarchyUfun: attributes', 'a record', attributes);
  const issues = space.issues.map(({ name }) => name);
  checkCovered(hierarchy.attributes, issues, Object.keys(attributes));

  const root = hierarchy.nodes[0]!;
  const given = Object.entries(attributes);
  const terms = given.length === 0 ? termsOf(root, 1) : undefined;
  if (terms) return additiveUfun(space as OutcomeSpace, terms, reservedValue) as Ufun<O>;

  const rowOf = (outcome: O): Row => ({
    ...outcome,
    ...Object.fromEntries(given.map(([name, value]) => [name, typeof value === 'function' ? value(outcome) : value])),
  });
  const utilities = (outcome: O) => scoreOf(root, given.length > 0 ? rowOf(outcome) : outcome);
  return mapping(space, { utilities, reservedValue });
}

function checkCovered(needed: readonly string[], issues: readonly string[], given: readonly string[]): void {
  const refuse = (problem: string) => new CounterofferError('invalid-ufun', `hierarchyUfun: ${problem}`);
  const stray = given.find((name) => !needed.includes(name));
  if (stray !== undefined) throw refuse(`the hierarchy has no attribute ${show(stray)}.${didYouMean(stray, needed)}`);
  const lacking = needed.find((name) => !issues.includes(name) && !given.includes(name));
  if (lacking === undefined) return;
  const hint = didYouMean(lacking, issues) || ' Give it in the option "attributes".';
  throw refuse(`the attribute ${show(lacking)} is not an issue.${hint}`);
}

function scoreOf(node: Node, row: Row): number {
  const value = node.score(row, STRICT);
  return Number.isNaN(value) ? STRICT.drop(node.name, 'too much is missing', () => show(row)) : value;
}

interface Term {
  readonly node: Node;
  readonly issue: string;
  readonly weight: number;
}

function termsOf(node: Node, weight: number): Term[] | undefined {
  const [issue, other] = attributesBelow(node);
  if (other === undefined) return [{ node, issue: issue!, weight }];
  const below = node.shares?.map((share, at) => termsOf(node.inputs[at]!, weight * share));
  return below?.every((terms) => terms !== undefined) ? below.flat() : undefined;
}

function additiveUfun(space: OutcomeSpace, terms: readonly Term[], reservedValue: number | undefined): Ufun {
  const byIssue = space.issues.map(({ name }) => {
    const own = terms.filter(({ issue, weight }) => issue === name && weight > 0);
    const total = sum(own.map(({ weight }) => weight));
    const score = (value: Value) =>
      sum(own.map(({ node, weight }) => (weight / total) * scoreOf(node, { [name]: value })));
    return { name, total, score };
  });
  return linearAdditive(space, {
    values: Object.fromEntries(byIssue.map(({ name, score }) => [name, score])),
    weights: Object.fromEntries(byIssue.map(({ name, total }) => [name, total])),
    reservedValue,
  });
}
