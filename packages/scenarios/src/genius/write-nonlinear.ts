import { show } from '@counteroffer/core/internal';
import { type Tag, tag } from '@counteroffer/files';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Rectangle, RectangleGroup, UfunDefinition } from '@counteroffer/preferences';
import { sum } from '../writing/additive.ts';
import { ROUNDING } from '../writing/curve.ts';
import { leaveOut, type Refuse } from '../writing/refusal.ts';

type Definition = Extract<UfunDefinition, { kind: 'hyperRectangles' }>;
type Member = Rectangle | RectangleGroup;

/** The `<utility>` of a nonlinear profile, and a bound below which no utility lies. */
export function nonlinearTag(definition: Definition, space: OutcomeSpace, refuse: Refuse): { tag: Tag; low: number } {
  const other = space.issues.find((issue) => issue.kind !== 'integer');
  if (other)
    throw refuse(
      `rectangles over issue ${show(other.name)}, which is ${other.step === undefined ? other.kind : 'stepped'} and not integer`,
    );
  const { rectangles, aggregate, divisor, bias, cap = Infinity } = definition;
  const paid: RectangleGroup = { rectangles, aggregate };
  // A rectangle without bounds always pays.
  const root = bias === 0 ? paid : { rectangles: [paid, { utility: bias * divisor }] };
  const [low, high] = payRange(root).map((pay) => pay / divisor) as [number, number];
  if (cap < 1 && high > cap) throw refuse(`the cap of ${cap}; its own is always 1`, leaveOut('cap'));
  if (cap > 1 && high > 1 + ROUNDING) throw refuse('utilities that may be above 1', 'Set a cap of 1.');
  return { tag: tag('utility', { maxutility: divisor }, [memberTag(root, space, refuse)]), low };
}

/** Bounds on what a member pays, as if any set of rectangles could overlap. */
function payRange(member: Member): [low: number, high: number] {
  const weighted = (a: number, b: number) => [a, b].map((it) => it * (member.weight ?? 1)).sort((x, y) => x - y);
  if (!('rectangles' in member)) return weighted(0, member.utility) as [number, number];
  const ranges = member.rectangles.map(payRange);
  const { aggregate = 'sum' } = member;
  const join = (pays: number[]) =>
    aggregate === 'sum' || pays.length === 0 ? sum(pays) : pays.reduce((a, b) => Math[aggregate](a, b));
  return weighted(join(ranges.map(([low]) => low)), join(ranges.map(([, high]) => high))) as [number, number];
}

function memberTag(member: Member, space: OutcomeSpace, refuse: Refuse): Tag {
  if ('rectangles' in member) {
    const attributes = { type: 'PlainUfun', weight: member.weight ?? 1, aggregation: member.aggregate ?? 'sum' };
    return tag(
      'ufun',
      attributes,
      member.rectangles.map((inner) => memberTag(inner, space, refuse)),
    );
  }
  const { bounds = {}, utility, weight = 1, pays = 'inside' } = member;
  const tags = space.issues.flatMap((issue, at) => {
    const bound = Object.hasOwn(bounds, issue.name) ? bounds[issue.name] : undefined;
    if (!bound) return [];
    const { min = issue.min!, max = issue.max! } = 'oneOf' in bound ? runOf(bound.oneOf as number[]) : bound;
    if (Number.isNaN(min)) throw refuse(`a rectangle with gaps in its values of issue ${show(issue.name)}`);
    const near = (end: number) => Math.min(Math.max(end, issue.min! - 1), issue.max! + 1);
    const range = { index: at + 1, min: near(Math.ceil(min)), max: near(Math.floor(max)) };
    return [tag(pays === 'inside' ? 'INCLUDES' : 'EXCLUDES', range)];
  });
  const neverPays = pays === 'outside' && tags.length === 0;
  return tag('hyperRectangle', { utility: neverPays ? 0 : weight * utility }, tags);
}

/** The ends of a run of integers; NaN if it has gaps. */
function runOf(values: readonly number[]): { min: number; max: number } {
  const sorted = [...new Set(values)].sort((a, b) => a - b);
  const [min = 1, max = 0] = [sorted[0], sorted.at(-1)];
  return { min: max - min + 1 === sorted.length ? min : Number.NaN, max };
}
