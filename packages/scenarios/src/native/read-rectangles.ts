import type { Field } from '@counteroffer/files';
import type { Bound, Bounds, Rectangle, RectangleGroup } from '@counteroffer/preferences';

export function readGroup(group: Field): Omit<RectangleGroup, 'weight'> {
  return {
    rectangles: group.get('rectangles').items().map(readMember),
    aggregate: group.find('aggregate')?.choice(['sum', 'min', 'max']),
  };
}

function readMember(member: Field): Rectangle | RectangleGroup {
  const weight = member.find('weight')?.number();
  if (member.find('rectangles')) return { ...readGroup(member.only(['rectangles', 'aggregate', 'weight'])), weight };
  const bounds = member.only(['bounds', 'utility', 'weight', 'pays']).find('bounds');
  return {
    bounds: bounds && readBounds(bounds),
    utility: member.get('utility').number(),
    weight,
    pays: member.find('pays')?.choice(['inside', 'outside']),
  };
}

export function readBounds(bounds: Field): Bounds {
  return Object.fromEntries(Array.from(bounds.fields(), ([name, bound]) => [name, readBound(bound)]));
}

function readBound(bound: Field): Bound {
  const listed = bound.find('oneOf');
  bound.only(listed ? ['oneOf'] : ['min', 'max']);
  if (listed) return { oneOf: listed.items().map((value) => value.value()) };
  return { min: bound.find('min')?.number(), max: bound.find('max')?.number() };
}
