import type { Field } from '@counteroffer/files';
import type { ConstraintRule } from '@counteroffer/preferences';
import { readBounds } from './read-rectangles.ts';

export function readConstraint(rule: Field): ConstraintRule {
  rule.only(['when', 'bounds', 'sum', 'product', 'min', 'max']);
  const [condition, bounds, sum, product] = ['when', 'bounds', 'sum', 'product'].map((key) => rule.find(key));
  if ([bounds, sum, product].filter(Boolean).length !== 1) {
    throw rule.error('must have one of "bounds", "sum" and "product", and only one.');
  }
  const when = condition && readBounds(condition);
  if (bounds) {
    rule.only(['when', 'bounds']);
    return { when, bounds: readBounds(bounds) };
  }
  const limits = { min: rule.find('min')?.number(), max: rule.find('max')?.number() };
  if (product) return { when, product: product.items().map((name) => name.text()), ...limits };
  const weights = Array.from(sum!.fields(), ([name, weight]) => [name, weight.number()]);
  return { when, sum: Object.fromEntries(weights), ...limits };
}
