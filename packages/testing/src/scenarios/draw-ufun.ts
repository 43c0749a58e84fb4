import type { Rng, Value } from '@counteroffer/core';
import type { NamedIssue } from '@counteroffer/outcomes';
import { isList, roundDown } from '@counteroffer/outcomes/internal';
import { invert, type Ufun } from '@counteroffer/preferences';
import type { Awkward, Universe } from './awkward.ts';
import { type DiscountSketch, type IssueSketch, type UfunSketch, ufunOf, withTerms } from './sketch.ts';

/** Whether to bring in an awkward case, which it does with that probability unless the case is excluded. */
export type Risk = (name: Awkward, probability: number) => boolean;

interface Axis extends Omit<IssueSketch, 'points'> {
  readonly values: readonly Value[];
}

const NAMES = ['a', 'b', 'c', 'd'];
const STEPPED = [
  { values: [9.5, 11.47, 14], step: 0.01 },
  { values: [100, 1000], step: 50 },
  { values: [-1, 0.3, 1], step: 0.1 },
];

export function drawUfun(rng: Rng, risk: Risk, universe: Universe, issues?: readonly IssueSketch[]): UfunSketch {
  const axes =
    issues?.map(({ points, ...issue }) => ({ ...issue, values: points.map(([value]) => value) })) ??
    universe.space?.issues.map(axisOf) ??
    drawAxes(rng, risk);
  // Only a sum is quick to invert over a fine grid.
  const isCoarse = axes.filter(({ kind }) => kind === 'continuous').length < 2;
  const isNonlinear = axes.length > 1 && isCoarse && risk('nonlinear', 0.1);
  const plain = {
    issues: drawScores(rng, risk, axes, isNonlinear),
    isNonlinear,
    reservedValue: -Infinity,
    discount: null,
  };
  const ufun = ufunOf({ ufun: plain }, universe);
  return withTerms(plain, universe, {
    reservedValue: drawReservedValue(rng, risk, ufun),
    discount: risk('discounts', 0.3) ? drawDiscount(rng, risk, ufun) : null,
  });
}

function drawAxes(rng: Rng, risk: Risk): Axis[] {
  if (risk('oneOutcome', 0.07)) return [drawAxis(rng, 'a', 1)];
  if (risk('stepped', 0.05)) {
    const axis: Axis = { name: 'a', kind: 'ordered', ...rng.pick(STEPPED) };
    return rng.int(2) ? [axis] : [axis, drawAxis(rng, 'b', 2)];
  }
  if (risk('continuous', 0.1)) {
    const [min, max] = rng.pick([
      [0, 1],
      [-1, 1],
      [0.5, 0.75],
      [80, 120],
    ] as const);
    const axis: Axis = { name: 'a', kind: 'continuous', values: rng.int(2) ? [min, max] : [min, (min + max) / 2, max] };
    // Inverting a grid over two continuous issues costs as much as a hundred other scenarios.
    if (rng.int(25) === 0) return [axis, { ...axis, name: 'b' }];
    return rng.int(2) ? [axis] : [axis, drawAxis(rng, 'b', 2)];
  }
  const [count, most] = rng.pick([
    [1, 3],
    [1, 8],
    [1, 30],
    [2, 3],
    [2, 6],
    [2, 6],
    [3, 4],
    [4, 6],
  ] as const);
  return NAMES.slice(0, count).map((name, at) => drawAxis(rng, name, (at === 0 ? 2 : 1) + rng.int(most)));
}

function drawAxis(rng: Rng, name: string, size: number): Axis {
  const list = (value: (at: number) => Value) => Array.from({ length: size }, (_, at) => value(at));
  const kind = rng.pick(['categorical', 'categorical', 'ordered', 'integer', 'integer'] as const);
  if (kind === 'ordered') return { name, kind, values: list((at) => at * 2.5) };
  if (kind === 'categorical')
    return { name, kind, values: size === 2 && rng.int(2) ? [false, true] : list((at) => `${name}${at + 1}`) };
  const min = rng.pick([0, 0, 1, -2, 100]);
  return { name, kind, values: list((at) => min + at) };
}

function axisOf(issue: NamedIssue): Axis {
  const { name, kind } = issue;
  if (issue.kind === 'generated') return { name, kind, values: [] };
  if (isList(issue)) return { name, kind, values: issue.values };
  const [min, max] = [issue.min!, issue.max!];
  const values = [...new Set([min, roundDown(issue, min + (max - min) / 2), max])];
  // Steps are scored as any range is, by lines through a few points.
  return { name, kind: issue.step === undefined ? kind : 'continuous', values };
}

/** Unless a risk says otherwise, the utilities run from 0 to 1. */
function drawScores(rng: Rng, risk: Risk, axes: readonly Axis[], isNonlinear: boolean): IssueSketch[] {
  const isFlat = risk('allTies', 0.07);
  // Few levels make ties between some outcomes; many make sums that round.
  const levels = rng.pick([2, 10, 1000]);
  const scale = risk('unnormalized', 0.25) ? rng.pick([0.01, 0.5, 3, 1000]) : 1;
  const isShifted = risk('negativeUtilities', 0.2) || scale !== 1;
  const shift = isShifted ? scale * rng.pick(scale === 1 ? [-2, -1, -0.5] : [-2, -0.5, 0, 0, 0.5, 10]) : 0;
  const shares = axes.map(({ values }) => (values.length > 1 ? 1 + rng.int(4) : 0));
  const total = shares.reduce((sum, share) => sum + share, 0);

  return axes.map(({ name, kind, step, values }, at) => {
    const weight = isNonlinear || total === 0 ? 1 : shares[at]! / total;
    const offset = isNonlinear || at === 0 ? shift : 0;
    const flat = isNonlinear && !isFlat ? 1 : rng.pick([0, 0.5, 1]);
    const between = values.slice(2).map(() => rng.int(levels + 1) / levels);
    const scores = isFlat || values.length < 2 ? values.map(() => flat) : rng.shuffle([0, 1, ...between]);
    const scoreAt = (position: number) => Number((offset + scale * weight * scores[position]!).toPrecision(12));
    return { name, kind, step, points: values.map((value, position) => [value, scoreAt(position)]) };
  });
}

function drawReservedValue(rng: Rng, risk: Risk, ufun: Ufun): number {
  const [min, max] = [invert(ufun).min(), invert(ufun).max()];
  const range = max - min || 1;
  // Small enough to expose a sloppy comparison, and far more than rounding.
  const hair = 1e-5 * Math.max(range, 1);
  if (risk('noReservedValue', 0.12)) return -Infinity;
  if (risk('nothingRational', 0.14)) return max + rng.pick([hair, range / 10, range, range]);
  if (risk('highReservedValue', 0.25)) return rng.pick([max, max - range / 20, min + range * rng.uniform(0.5, 1)]);
  const pivot = ufun.evaluate(ufun.space.random(rng));
  return rng.pick([
    min - range / 2,
    min,
    min + hair,
    pivot,
    pivot + hair,
    min + range / 10,
    min + (range * rng.next()) / 2,
  ]);
}

function drawDiscount(rng: Rng, risk: Risk, ufun: Ufun): DiscountSketch {
  const factor = rng.pick(['step', 'relativeTime'] as const);
  const dynamicReservation = !risk('fixedReservedValue', 0.5);
  const perStep = factor === 'step';
  if (rng.int(3) > 0) {
    // Mild enough that a long session does not wear utilities down to nothing.
    const rate = rng.pick(perStep ? [0.9, 0.99] : [0.1, 0.5, 0.9]);
    return { kind: 'exponential', rate, factor, dynamicReservation };
  }
  const range = invert(ufun).max() - invert(ufun).min() || 1;
  return { kind: 'linear', rate: range * rng.pick(perStep ? [0.01, 0.1] : [0.2, 2]), factor, dynamicReservation };
}
