import type { Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import {
  childrenOf,
  entryFor,
  fileError,
  integerAttribute,
  numberAttribute,
  textAttribute,
  type XmlElement,
} from '@counteroffer/files';
import type { ListIssue } from '@counteroffer/outcomes';
import { linearAdditive, type Ufun } from '@counteroffer/preferences';
import type { Warn } from '../reading/warn.ts';
import type { DomainIssue, GeniusDomain } from './read-domain.ts';
import { readEvaluator } from './read-evaluator.ts';
import { collect, issuesByIndex, typeOf, warnAt } from './structure.ts';

/** Genius scores a whole issue 0 when its largest evaluation is below this. */
const NEGLIGIBLE_EVALUATION = 0.00001;

/** `min(1, Σ weight · score)`, with issues and weights matched to the domain by index. */
export function readAdditive(root: XmlElement, domain: GeniusDomain, warn: Warn): Ufun {
  const elements = issuesByIndex(root);
  const weights = readWeights(root, elements, warn);
  const names = new Set(domain.issues.map(({ issue }) => issue.name));
  const parts = domain.issues.map((target) => {
    const { index, issue } = target;
    const label = `issue ${show(issue.name)} (index ${index})`;
    const element = elements.get(index);
    if (!element) throw fileError(root, `the domain's ${label} is missing.`);
    const name = element.attributes.get('name') ?? issue.name;
    if (name !== issue.name && names.has(name)) {
      warnAt(warn, element, `the name ${show(name)} is another issue's, for index ${index} is ${show(issue.name)}`);
    }
    const type = typeOf(element, issue.name);
    if (type !== target.type) throw fileError(element, `${label} is ${type} here, but ${target.type} in the domain.`);
    const score = type === 'discrete' ? readEvaluations(element, target, warn) : readEvaluator(element, target);
    const weight = weights.get(index);
    if (weight === undefined) throw fileError(element, `${label} has no weight.`);
    return { name: issue.name, score, weight };
  });
  return linearAdditive(domain.space, {
    values: Object.fromEntries(parts.map(({ name, score }) => [name, score])),
    weights: Object.fromEntries(parts.map(({ name, weight }) => [name, weight])),
    cap: 1,
  });
}

function readWeights(root: XmlElement, issues: ReadonlyMap<number, XmlElement>, warn: Warn): Map<number, number> {
  const nested = childrenOf(root, 'objective').flatMap((top) => collect(top, 'objective'));
  const objectives = new Set(nested.map(({ attributes }) => Number(attributes.get('index'))));
  const weights = new Map<number, number>();
  for (const element of collect(root, 'weight')) {
    const [index, weight] = [integerAttribute(element, 'index'), numberAttribute(element, 'value')];
    if ((weights.get(index) ?? weight) !== weight)
      throw fileError(element, `index ${index} has two different weights.`);
    weights.set(index, weight);
    if (weight !== 1 && objectives.has(index) && !issues.has(index)) {
      warnAt(warn, element, `the weight of objective ${index} does not multiply those of its issues`);
    }
  }
  return weights;
}

/** Each value's evaluation as a share of the largest. */
function readEvaluations(element: XmlElement, { issue }: DomainIssue, warn: Warn): Map<Value, number> {
  const evaluations = new Map<string, number>();
  const label = (value: Value) => `value ${show(value)} of issue ${show(issue.name)}`;
  for (const item of childrenOf(element, 'item')) {
    if (!item.attributes.has('evaluation')) continue;
    // Genius ships profiles that list a value twice, and takes the last.
    const [value, evaluation] = [textAttribute(item, 'value'), numberAttribute(item, 'evaluation')];
    const earlier = evaluations.get(value) ?? evaluation;
    if (earlier !== evaluation) warnAt(warn, item, `${label(value)} has the earlier evaluation ${earlier}`);
    evaluations.set(value, evaluation);
  }
  const largest = [...evaluations.values()].reduce((a, b) => Math.max(a, b), 0);
  return new Map(
    (issue as ListIssue).values.map((value) => {
      const evaluation = entryFor(evaluations, String(value));
      if (evaluation === undefined) throw fileError(element, `${label(value)} has no evaluation.`);
      return [value, largest < NEGLIGIBLE_EVALUATION ? 0 : evaluation / largest];
    }),
  );
}
