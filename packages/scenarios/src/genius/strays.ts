import { didYouMean, show } from '@counteroffer/core/internal';
import { tagOf, type XmlElement } from '@counteroffer/files';
import type { Warn } from '../reading/warn.ts';
import { warnAt } from './structure.ts';

type Role = 'domain' | 'additive profile' | 'nonlinear profile';

const SETTINGS = ['reservation', 'discount_factor'];
const TYPES = ['type', 'etype', 'vtype'];
const BOUNDS = ['lowerbound', 'upperbound'];

/** The attributes that Genius's files have. */
const ATTRIBUTES = new Map(
  Object.entries({
    negotiation_template: ['number_of_sessions'],
    utility_space: ['type', 'number_of_issues'],
    objective: ['index', 'name', ...TYPES],
    issue: ['index', 'name', ...TYPES, ...BOUNDS],
    item: ['index', 'value', 'evaluation', 'cost'],
    range: BOUNDS,
    evaluator: ['ftype', 'slope', 'offset', 'parameter0', 'parameter1', 'parameter2', ...TYPES],
    weight: ['index', 'value'],
    utility: ['maxutility'],
    ufun: ['type', 'weight', 'aggregation'],
    hyperRectangle: ['utility', 'weight'],
    INCLUDES: ['index', 'min', 'max'],
    EXCLUDES: ['index', 'min', 'max'],
  }),
);

/** Elements that Genius's files have, and that are known to say nothing about utilities. */
const HARMLESS = new Set([
  ...['agent', 'analysis', 'similarity_function', 'rationality_factor'],
  ...['comparisons', 'errors', 'experimental', 'elicitation_cost', 'fixed_seed', 'seed'],
]);

/** The children that count, and those of them of which only the first does. */
function childrenFor({ tag }: XmlElement, role: Role): { many?: string[]; once?: string[] } {
  switch (tag) {
    case 'negotiation_template':
      return { once: ['utility_space'], many: ['objective', 'issue'] };
    case 'issue':
      return { many: ['item'], once: ['range', 'evaluator'] };
    case 'utility':
      return { once: ['ufun'] };
    case 'ufun':
      return { many: ['ufun', 'hyperRectangle'] };
    case 'hyperRectangle':
      return { many: ['INCLUDES', 'EXCLUDES'] };
    case 'utility_space':
    case 'objective':
      if (role === 'nonlinear profile') return { many: ['objective', 'issue'], once: ['utility'] };
      return { many: role === 'domain' ? ['objective', 'issue'] : ['objective', 'issue', 'weight'] };
    default:
      return {};
  }
}

/** Genius loads a file with misspelt and misplaced parts. This warns of each kind of them once. */
export function warnOfStrays(root: XmlElement, role: Role, warn: Warn): void {
  const settings = role === 'domain' ? [] : SETTINGS;
  const told = new Set<string>();
  function tell(element: XmlElement, problem: string, name = '', candidates: readonly string[] = []): void {
    if (!told.has(problem)) warnAt(warn, element, problem, didYouMean(name, candidates));
    told.add(problem);
  }
  function visit(element: XmlElement): void {
    const attributes = ATTRIBUTES.get(element.tag)!;
    for (const name of element.attributes.keys()) {
      if (attributes.includes(name) || name === 'description' || /^(xmlns|xsi:)/.test(name)) continue;
      tell(element, `${tagOf(element)} has the unknown attribute ${show(name)}`, name, attributes);
    }
    const { many = [], once = [] } = childrenFor(element, role);
    const seen = new Set<string>();
    for (const child of element.children) {
      const { tag } = child;
      if (many.includes(tag) || (once.includes(tag) && !seen.has(tag))) visit(child);
      else if (once.includes(tag)) tell(child, `${tagOf(element)} has a second ${tagOf(child)}`);
      else if (!HARMLESS.has(tag) && !settings.includes(tag)) {
        const problem = `${tagOf(child)} has no meaning inside ${tagOf(element)} in this ${role}`;
        tell(child, problem, tag, [...many, ...once, ...settings]);
      }
      seen.add(tag);
    }
  }
  visit(root);
}
