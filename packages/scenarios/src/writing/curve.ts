import type { Value } from '@counteroffer/core';
import type { NamedIssue } from '@counteroffer/outcomes';
import { isFiniteRange, isList, roundNearest } from '@counteroffer/outcomes/internal';

/** Differences up to this share of a score are rounding. */
export const ROUNDING = 1e-12;
/** How far a formula in a file may stray from the score that it stands for. */
const TOLERANCE = 1e-10;

/** One issue's scores, in a form to which another format's formulas can be fitted. */
export interface Curve {
  readonly issue: NamedIssue;
  readonly at: (value: Value) => number;
  readonly low: number;
  readonly high: number;
  /** For a numeric issue whose scores lie on straight lines: its ends and the bends between, rising. */
  readonly corners: readonly number[] | undefined;
}

export interface Line {
  readonly slope: number;
  /** The score at 0. */
  readonly bias: number;
}

/** A tent that stands on some base level. Its height is negative where it hangs from it. */
export interface Triangle {
  readonly start: number;
  readonly peak: number;
  readonly end: number;
  readonly height: number;
}

/** Drops the last digits, in which arithmetic turns 0.8 into 0.8000000000000002. */
export function tidy(number: number): number {
  return Number(number.toPrecision(15));
}

/** `factor · curve + offset`. */
export function rescale(curve: Curve, factor: number, offset: number): Curve {
  const [a, b] = [factor * curve.low + offset, factor * curve.high + offset];
  return { ...curve, at: (value) => factor * curve.at(value) + offset, low: Math.min(a, b), high: Math.max(a, b) };
}

/** Of rising knots between which a score is straight, the ends and those at which it bends. */
export function cornersAmong(knots: readonly number[], at: (value: number) => number): number[] {
  return knots.filter((knot, index) => {
    const [before, after] = [knots[index - 1], knots[index + 1]];
    if (before === undefined || after === undefined) return true;
    const chord = at(before) + ((at(after) - at(before)) * (knot - before)) / (after - before);
    return Math.abs(at(knot) - chord) > ROUNDING * Math.max(1, Math.abs(chord));
  });
}

/** Whether a formula gives the curve's scores at and between its corners. */
export function matches({ corners, at, issue, low, high }: Curve, formula: (value: number) => number): boolean {
  if (!corners) return false;
  const probes =
    isList(issue) || (isFiniteRange(issue) && issue.size <= 2 ** 16)
      ? [...(issue as Iterable<number>)]
      : corners.flatMap((corner, index) => [
          corner,
          roundNearest(issue, corner / 2 + (corners[index + 1] ?? corner) / 2),
        ]);
  const tolerance = TOLERANCE * Math.max(1, high - low);
  return probes.every((value) => !issue.contains(value) || Math.abs(formula(value) - at(value)) <= tolerance);
}

/** The stretches between corners that are not level. */
function slopesOf({ corners = [], at }: Curve): (readonly [from: number, to: number])[] {
  const stretches = corners.slice(1).map((to, index) => [corners[index]!, to] as const);
  return stretches.filter(([from, to]) => Math.abs(at(to) - at(from)) > ROUNDING * Math.abs(at(from)));
}

/** The line along the curve's first slope. Check it with `matches`. */
export function fitLine(curve: Curve): Line {
  const [from, to] = slopesOf(curve)[0] ?? [];
  if (from === undefined || to === undefined) return { slope: 0, bias: curve.high };
  const slope = (curve.at(to) - curve.at(from)) / (to - from);
  return { slope, bias: curve.at(from) - slope * from };
}

export function straightLine(curve: Curve): Line | undefined {
  const line = fitLine(curve);
  return matches(curve, (value) => line.slope * value + line.bias) ? line : undefined;
}

/** The triangle on that base that gives the curve, if there is one. Either foot may lie beyond the issue's range. */
export function fitTriangle(curve: Curve, base: number): Triangle | undefined {
  const slopes = slopesOf(curve);
  if (slopes.length === 0 || slopes.length > 2) return undefined;
  const above = (value: number) => curve.at(value) - base;
  const ends = slopes.flat();
  const peak = ends.reduce((a, b) => (Math.abs(above(b)) > Math.abs(above(a)) ? b : a));
  const height = above(peak);
  const foot = (through: number) =>
    above(through) === 0 ? through : peak + ((through - peak) * height) / (height - above(through));
  const [first, last] = [ends[0]!, ends.at(-1)!];
  const start = first < peak ? foot(first) : peak - (last - first);
  const end = last > peak ? foot(last) : peak + (last - first);
  const tent = (value: number) => Math.max(0, Math.min((value - start) / (peak - start), (end - value) / (end - peak)));
  return matches(curve, (value) => base + height * tent(value)) ? { start, peak, end, height } : undefined;
}
