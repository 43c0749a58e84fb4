import { limits, type Value } from '@counteroffer/core';
import { checkChoice, checkNumber, checkOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import { isFiniteIssue, type NamedIssue, type OutcomeSpace } from '@counteroffer/outcomes';
import { isFiniteRange, positionsIn } from '@counteroffer/outcomes/internal';
import type { Bound, Rectangle, RectangleGroup } from '../definition.ts';

/** A bound on one coordinate. A coordinate is a value's position in a finite issue, and otherwise the value itself. */
export interface CompiledBound {
  /** The issue's position in the space. */
  readonly issue: number;
  /** Both ends are included. They may be infinite, and `low > high` means that nothing is inside. */
  readonly low: number;
  readonly high: number;
  /** Set if only some of the coordinates from `low` to `high` are inside. */
  readonly only: ReadonlySet<number> | undefined;
}

export interface CompiledRectangle {
  /** At most one for each issue. */
  readonly bounds: readonly CompiledBound[];
  /** The pay of an outcome that meets every bound, with the rectangle's own weight in it. */
  readonly inside: number;
  /** The pay of any other outcome. */
  readonly outside: number;
}

export interface CompiledGroup {
  /** Further groups, and positions in the list of rectangles. */
  readonly members: readonly (CompiledGroup | number)[];
  readonly aggregate: 'sum' | 'min' | 'max';
  readonly weight: number;
}

export interface CompiledRectangles {
  /** The rectangles of all groups, in the order given. */
  readonly rectangles: readonly CompiledRectangle[];
  readonly root: CompiledGroup;
}

export function meets({ low, high, only }: CompiledBound, coordinate: number): boolean {
  return coordinate >= low && coordinate <= high && (only === undefined || only.has(coordinate));
}

/** Checks the rectangles against the space, and puts their bounds in terms of coordinates. */
export function compileRectangles(space: OutcomeSpace, root: RectangleGroup): CompiledRectangles {
  const positions = new Map(space.issues.map(({ name }, at) => [name, at]));
  const rectangles: CompiledRectangle[] = [];

  function rectangle(label: string, given: Rectangle): number {
    checkOptions(label, given, ['bounds', 'utility', 'weight', 'pays']);
    const { bounds = {}, utility, weight = 1, pays = 'inside' } = given;
    const pay = checkNumber(`${label}.weight`, weight) * checkNumber(`${label}.utility`, utility);
    const paysInside = checkChoice(`${label}.pays`, pays, ['inside', 'outside']) === 'inside';
    if (!isRecord(bounds)) throw invalidOption(`${label}.bounds`, 'an object keyed by issue name', bounds);
    const compiled = Object.entries(bounds).flatMap(([name, bound]) => {
      const at = positions.get(name);
      if (at === undefined) checkChoice(`${label}: the issue of a bound`, name, [...positions.keys()]);
      if (bound === undefined) return [];
      return compileBound(`${label}: the bound on issue ${show(name)}`, space.issues[at!]!, at!, bound);
    });
    return rectangles.push({ bounds: compiled, inside: paysInside ? pay : 0, outside: paysInside ? 0 : pay }) - 1;
  }

  function group(label: string, given: RectangleGroup, depth: number): CompiledGroup {
    const { rectangles: members, aggregate = 'sum', weight = 1 } = given;
    if (!Array.isArray(members)) throw invalidOption(`${label}rectangles`, 'a list', members);
    checkNumber('hyperRectangles: the depth of nested groups', depth, { max: limits.fileDepth });
    return {
      aggregate: checkChoice(`${label}aggregate`, aggregate, ['sum', 'min', 'max']),
      weight: checkNumber(`${label}weight`, weight),
      members: Array.from(members, (member: Rectangle | RectangleGroup, at) => {
        const path = `${label}rectangles[${at}]`;
        if (!isRecord(member) || !('rectangles' in member)) return rectangle(path, member as Rectangle);
        checkOptions(path, member as RectangleGroup, ['rectangles', 'aggregate', 'weight']);
        return group(`${path}.`, member as RectangleGroup, depth + 1);
      }),
    };
  }

  return { root: group('hyperRectangles: ', root, 0), rectangles };
}

export function compileBound(label: string, issue: NamedIssue, at: number, bound: Bound): CompiledBound {
  if (!isRecord(bound)) throw invalidOption(label, '{ min, max } or { oneOf }', bound);
  if ('oneOf' in bound) {
    checkOptions(label, bound, ['oneOf']);
    const { oneOf } = bound;
    if (!isFiniteIssue(issue)) throw invalidOption(label, `a range, because the issue is ${issue.kind}`, bound);
    if (!Array.isArray(oneOf) || !oneOf.every((value) => issue.contains(value))) {
      throw invalidOption(label, "a list of the issue's values", oneOf);
    }
    return amongPositions(at, oneOf.map(issue.indexOf));
  }
  checkOptions(label, bound, ['min', 'max']);
  const low = bound.min === undefined ? -Infinity : checkNumber(`${label}: min`, bound.min);
  const high = bound.max === undefined ? Infinity : checkNumber(`${label}: max`, bound.max, { min: bound.min });
  if (isFiniteRange(issue)) {
    const [first, last] = positionsIn(issue, low, high);
    return { issue: at, low: first, high: last, only: undefined };
  }
  if (!('values' in issue)) return { issue: at, low, high, only: undefined };
  const values: readonly Value[] = issue.values;
  if (!values.every((value) => typeof value === 'number')) {
    throw invalidOption(label, '{ oneOf }, because its values are not numbers', bound);
  }
  return amongPositions(at, values.filter((value) => value >= low && value <= high).map(issue.indexOf));
}

function amongPositions(issue: number, positions: readonly number[]): CompiledBound {
  const only = new Set(positions);
  const low = positions.reduce((a, b) => Math.min(a, b), positions[0] ?? 0);
  const high = positions.reduce((a, b) => Math.max(a, b), -1);
  return { issue, low, high, only: only.size === high - low + 1 ? undefined : only };
}

/** What one rectangle pays at those coordinates. */
export function payOf({ bounds, inside, outside }: CompiledRectangle, coordinates: ArrayLike<number>): number {
  for (let at = 0; at < bounds.length; at++) {
    const bound = bounds[at]!;
    if (!meets(bound, coordinates[bound.issue]!)) return outside;
  }
  return inside;
}
