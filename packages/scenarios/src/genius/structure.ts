import { show } from '@counteroffer/core/internal';
import { childOf, childrenOf, fileError, integerAttribute, type XmlElement } from '@counteroffer/files';
import type { Warn } from '../reading/warn.ts';

// What Genius domains and profiles have in common.

export type GeniusType = 'discrete' | 'integer' | 'real';

/** The elements with a tag in an element and its nested objectives, those of sub-objectives first. */
export function collect(parent: XmlElement, tag: string): XmlElement[] {
  const nested = childrenOf(parent, 'objective').flatMap((objective) => collect(objective, tag));
  return [...nested, ...childrenOf(parent, tag)];
}

/** The issues by their `index`, which identifies them across files. */
export function issuesByIndex(parent: XmlElement): Map<number, XmlElement> {
  const issues = new Map<number, XmlElement>();
  for (const issue of collect(parent, 'issue')) {
    const index = integerAttribute(issue, 'index');
    if (issues.has(index)) throw fileError(issue, `two issues have the index ${index}.`);
    issues.set(index, issue);
  }
  return issues;
}

/** An attribute that picks one of a few words, in any letter case. */
export function keyword(element: XmlElement, name: string): string | undefined {
  return element.attributes.get(name)?.trim().toLowerCase() || undefined;
}

export function typeOf(issue: XmlElement, name: string): GeniusType {
  const type = keyword(issue, 'type') ?? 'discrete';
  if (type === 'discrete' || type === 'integer' || type === 'real') return type;
  const given = show(issue.attributes.get('type'));
  throw fileError(
    issue,
    `issue ${show(name)} has the unknown type ${given}. The types are discrete, integer and real.`,
  );
}

/** The element that holds a numeric issue's bounds: the issue itself or its `range`. */
export function boundsOf(issue: XmlElement): XmlElement | undefined {
  return issue.attributes.has('lowerbound') ? issue : childOf(issue, 'range');
}

export function warnAt(warn: Warn, element: XmlElement, problem: string, mend = ''): void {
  warn(fileError(element, `${problem}. It is passed over, as in Genius.${mend}`).message);
}
