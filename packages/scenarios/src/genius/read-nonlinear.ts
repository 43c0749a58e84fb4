import { show } from '@counteroffer/core/internal';
import {
  childOf,
  childrenOf,
  fileError,
  integerAttribute,
  numberAttribute,
  tagOf,
  type XmlElement,
} from '@counteroffer/files';
import { hyperRectangles, type Rectangle, type RectangleGroup, type Ufun } from '@counteroffer/preferences';
import type { Warn } from '../reading/warn.ts';
import type { DomainIssue, GeniusDomain } from './read-domain.ts';
import { collect, keyword, warnAt } from './structure.ts';

type Issues = ReadonlyMap<number, DomainIssue>;

/** `min(1, pay / maxutility)`, where rectangles pay for the outcomes inside or outside them. */
export function readNonlinear(root: XmlElement, domain: GeniusDomain, warn: Warn): Ufun {
  const [utility] = collect(root, 'utility');
  if (!utility) throw fileError(root, 'the nonlinear profile has no <utility>.');
  const divisor = numberAttribute(utility, 'maxutility');
  if (divisor <= 0) throw fileError(utility, `the maxutility is ${divisor}, but must be above 0.`);
  const ufun = childOf(utility, 'ufun');
  if (!ufun) throw fileError(utility, '<utility> has no <ufun>.');
  if (Number(ufun.attributes.get('weight') ?? 1) !== 1) warnAt(warn, ufun, 'the outermost <ufun> has a weight');
  const issues = new Map(domain.issues.map((issue) => [issue.index, issue]));
  return hyperRectangles(domain.space, { ...readGroup(ufun, issues, warn), divisor, cap: 1 });
}

function readGroup(ufun: XmlElement, issues: Issues, warn: Warn): RectangleGroup {
  const aggregate = keyword(ufun, 'aggregation') ?? 'sum';
  if (aggregate !== 'sum' && aggregate !== 'min' && aggregate !== 'max') {
    throw fileError(ufun, `the aggregation is ${show(aggregate)}, but must be sum, min or max.`);
  }
  const rectangles = ufun.children.flatMap((child): RectangleGroup['rectangles'] => {
    if (child.tag === 'hyperRectangle') return [{ ...readRectangle(child, issues, warn), ...weightOf(child) }];
    return child.tag === 'ufun' ? [{ ...readGroup(child, issues, warn), ...weightOf(child) }] : [];
  });
  return { rectangles, aggregate };
}

function weightOf(element: XmlElement): { weight?: number } {
  return element.attributes.has('weight') ? { weight: numberAttribute(element, 'weight') } : {};
}

function readRectangle(rectangle: XmlElement, issues: Issues, warn: Warn): Rectangle {
  const utility = numberAttribute(rectangle, 'utility');
  // Where a rectangle has both kinds of bound, Genius heeds only these.
  const excludes = childrenOf(rectangle, 'EXCLUDES');
  const paysOutside = excludes.length > 0;
  const unheeded = paysOutside && childOf(rectangle, 'INCLUDES');
  if (unheeded) warnAt(warn, unheeded, '<INCLUDES> stands beside <EXCLUDES>');
  const bounds = new Map<string, { min: number; max: number }>();
  for (const element of paysOutside ? excludes : childrenOf(rectangle, 'INCLUDES')) {
    const name = boundedIssue(element, issues);
    const earlier = bounds.get(name);
    const min = Math.max(numberAttribute(element, 'min'), earlier?.min ?? -Infinity);
    const max = Math.min(numberAttribute(element, 'max'), earlier?.max ?? Infinity);
    bounds.set(name, { min, max });
  }
  const isEmpty = [...bounds.values()].some(({ min, max }) => min > max);
  if (isEmpty) return { utility: paysOutside ? utility : 0 };
  return { bounds: Object.fromEntries(bounds), utility, ...(paysOutside && { pays: 'outside' }) };
}

function boundedIssue(bound: XmlElement, issues: Issues): string {
  const index = integerAttribute(bound, 'index');
  const found = issues.get(index);
  if (found?.type === 'integer') return found.issue.name;
  const problem = found ? `issue ${show(found.issue.name)} is ${found.type}, not integer` : 'no issue has it';
  throw fileError(bound, `${tagOf(bound)} has the index ${index}, but ${problem}.`);
}
