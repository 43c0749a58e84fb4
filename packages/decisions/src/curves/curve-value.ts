import { checkNumber, checkOptions, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { piecewiseLinearValue, type ShapedValueFunction } from '@counteroffer/preferences';
import { along, type Point } from '../numbers.ts';
import type { FittedCurve } from './fit-curve.ts';

/** Where on an issue's scale `curveValue` lays the curve. */
export interface CurveValueOptions {
  /** The value that scores 0. Default: 0. */
  readonly worst?: number;
  /** The value that scores 1. For a cost it is below `worst`. Default: the curve's largest amount. */
  readonly best?: number;
}

/**
 * A fitted curve as a value function for a numeric issue. It follows the curve's 101 points, stretched to run from
 * exactly 0 to exactly 1, never turns back, and is level beyond its ends. It can be saved in a scenario file.
 */
export function curveValue(
  curve: Pick<FittedCurve, 'points' | 'maxAmount'>,
  options: CurveValueOptions = {},
): ShapedValueFunction {
  checkStrayOptions('curveValue', arguments, 2);
  if (!Array.isArray(curve?.points)) throw invalidOption('curveValue: the curve', 'a result of fitCurve', curve);
  checkOptions('curveValue', options, ['worst', 'best']);
  const worst = checkNumber('curveValue: worst', options.worst ?? 0);
  const best = checkNumber('curveValue: best', options.best ?? curve.maxAmount);
  if (worst === best) throw invalidOption('curveValue: best', 'different from worst', best);

  const [low, high] = [curve.points[0]![1], curve.points.at(-1)![1]];
  let reached = 0;
  const points = curve.points.map(([amount, utility]): Point => {
    reached = Math.min(1, Math.max(reached, (utility - low) / (high - low)));
    return [along([0, worst], [curve.maxAmount, best], amount), reached];
  });
  return piecewiseLinearValue(worst < best ? points : points.reverse());
}
