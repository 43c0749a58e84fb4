import type { Field } from '@counteroffer/files';
import { buildAt } from '@counteroffer/files';
import { categorical, type Issue, integer, type OutcomeSpace, ordered, outcomeSpace } from '@counteroffer/outcomes';
import { distinctValues, interval } from '../reading/issue-fields.ts';
import { checkedType } from './type-label.ts';

const SPACES = { OutcomeSpace: [], CartesianOutcomeSpace: [], DiscreteCartesianOutcomeSpace: [] };
const ISSUES = {
  CategoricalIssue: [],
  SingletonIssue: [],
  DiscreteOrdinalIssue: [],
  DiscreteCardinalIssue: [],
  ContiguousIssue: [],
  ContinuousIssue: [],
};

export function readNegmasDomain(root: Field): OutcomeSpace {
  checkedType(root, SPACES, ['issues', 'name', 'constraints', 'id', 'path']);
  checkUnconstrained(root);
  return readIssues(root.get('issues'));
}

export function readIssues(issues: Field): OutcomeSpace {
  const entries = issues.items().map((it) => {
    const issue = buildAt(it, () => readIssue(it));
    return [it.get('name').text(), issue] as const;
  });
  return buildAt(issues, () => outcomeSpace(entries));
}

export function checkUnconstrained(object: Field): void {
  const constraints = object.find('constraints');
  if (constraints?.items().length) throw constraints.error('cannot be read: they are Python code.', 'unsupported');
}

function readIssue(issue: Field): Issue {
  const type = checkedType(issue, ISSUES, ['name', 'values', 'n_values', 'n_levels', 'id']);
  const values = issue.get('values');
  if (type === 'CategoricalIssue' || type === 'SingletonIssue') return categorical(distinctValues(values));
  if (type.startsWith('Discrete')) return ordered(distinctValues(values));
  const [min, max] = values.pair('the least and the greatest value');
  return (type === 'ContiguousIssue' ? integer : interval)(min.number(), max.number());
}
