import { show } from '@counteroffer/core/internal';
import {
  childOf,
  childrenOf,
  fileError,
  integerAttribute,
  numberAttribute,
  textAttribute,
  type XmlElement,
} from '@counteroffer/files';
import {
  categorical,
  type Issue,
  integer,
  type NamedIssue,
  type OutcomeSpace,
  outcomeSpace,
} from '@counteroffer/outcomes';
import { interval } from '../reading/issue-fields.ts';
import { boundsOf, type GeniusType, issuesByIndex, typeOf } from './structure.ts';

export interface DomainIssue {
  /** What profiles refer to it by. */
  readonly index: number;
  readonly type: GeniusType;
  readonly issue: NamedIssue;
}

export interface GeniusDomain {
  readonly space: OutcomeSpace;
  readonly issues: readonly DomainIssue[];
}

export function readDomain(root: XmlElement): GeniusDomain {
  const elements = [...issuesByIndex(childOf(root, 'utility_space') ?? root)];
  if (elements.length === 0) throw fileError(root, 'the domain has no issues.');
  const names = new Set<string>();
  const parts = elements.map(([index, element]) => {
    const name = textAttribute(element, 'name');
    if (names.has(name)) throw fileError(element, `two issues are named ${show(name)}.`);
    names.add(name);
    const type = typeOf(element, name);
    return {
      index,
      type,
      name,
      issue: type === 'discrete' ? readItems(element, name) : readRange(element, name, type),
    };
  });
  const space = outcomeSpace(parts.map(({ name, issue }) => [name, issue] as const));
  return { space, issues: parts.map(({ index, type }, at) => ({ index, type, issue: space.issues[at]! })) };
}

/** The domain with the indices that a profile gives its issues, if that profile names them all. */
export function indexedAs(profile: XmlElement, domain: GeniusDomain): GeniusDomain {
  const indices = new Map(
    [...issuesByIndex(profile)].map(([index, { attributes }]) => [attributes.get('name'), index]),
  );
  if (!domain.issues.every(({ issue }) => indices.has(issue.name))) return domain;
  return { ...domain, issues: domain.issues.map((it) => ({ ...it, index: indices.get(it.issue.name)! })) };
}

function readItems(element: XmlElement, name: string): Issue {
  // Genius ships domains that list a value twice.
  const values = new Set(childrenOf(element, 'item').map((item) => textAttribute(item, 'value')));
  if (values.size === 0) throw fileError(element, `issue ${show(name)} has no items.`);
  return categorical([...values]);
}

function readRange(element: XmlElement, name: string, type: 'integer' | 'real'): Issue {
  const bounds = boundsOf(element);
  if (!bounds) throw fileError(element, `issue ${show(name)} has no lowerbound and upperbound.`);
  const read = type === 'integer' ? integerAttribute : numberAttribute;
  const [min, max] = [read(bounds, 'lowerbound'), read(bounds, 'upperbound')];
  if (min > max)
    throw fileError(bounds, `issue ${show(name)} has a lowerbound of ${min}, above its upperbound of ${max}.`);
  if (max - min >= (type === 'integer' ? Number.MAX_SAFE_INTEGER : Infinity)) {
    throw fileError(bounds, `the bounds of issue ${show(name)} are too far apart.`, 'too-large');
  }
  if (type === 'integer') return integer(min, max);
  return interval(min, max);
}
