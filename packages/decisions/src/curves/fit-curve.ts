import { CounterofferError } from '@counteroffer/core';
import { checkNumber, checkStrayOptions, show } from '@counteroffer/core/internal';
import { evenlySpaced, type Point } from '../numbers.ts';
import { type Answer, type ScaledAnswers, scaleAnswers } from './answers.ts';
import { scorer, splitAt, splitCount } from './cross-validation.ts';
import { measured, type RiskMeasures, riskMeasures } from './measures.ts';
import { type CurveMode, type CurveSettings, curveSettings, type FitCurveOptions } from './options.ts';
import { canFit, fewestAmounts, penalizedFit } from './penalized-fit.ts';
import { searchSmoothing, smoothingFloor } from './smoothing.ts';
import { differentiate, type Spline, valueAt } from './spline.ts';
import { strayAnswers } from './stray-answers.ts';

/** A smooth utility curve over the amounts from 0 to `maxAmount`. Its ends are within 0.005 of 0 and 1. */
export interface FittedCurve<Measure extends string = never> {
  readonly mode: CurveMode;
  readonly smoothing: number;
  /** The error that cross validation found at this smoothing, or `null` if the smoothing was given. */
  readonly validationError: number | null;
  /** In imputation mode, the number of the subset that was asked for. */
  readonly subset: number | null;
  readonly maxAmount: number;
  /** The answers, with utilities scaled so that the greatest is 1. Imputation leaves some out of the fit. */
  readonly answers: readonly { readonly amount: number; readonly utility: number; readonly fitted: boolean }[];
  /** `[amount, utility]` at 101 evenly spaced amounts. */
  readonly points: readonly Point[];
  /** False if the curve falls anywhere by more than a millionth, which answers that contradict each other can cause. */
  readonly monotone: boolean;
  readonly measures: RiskMeasures & { readonly [Name in Measure]: number };
  /** From `fitCurve`, if there are any: answers that seem to be in another unit or scale than the rest. */
  readonly warnings?: readonly string[];
  /** The curve on amounts divided by `maxAmount`. */
  readonly spline: Spline;
  /** The utility of an amount from 0 to `maxAmount`. */
  utility(amount: number): number;
  /** The exact derivative by the amount, in the amount's own units. The order defaults to 1. */
  derivative(amount: number, order?: number): number;
}

export interface Choice {
  readonly smoothing: number;
  readonly error: number | null;
}

/** Fits a smooth, rising utility curve to one person's certainty equivalents, and measures its attitudes to risk. */
export function fitCurve<Measure extends string = never>(
  answers: readonly Answer[],
  options: FitCurveOptions<Measure> = {},
): FittedCurve<Measure> {
  checkStrayOptions('fitCurve', arguments, 2);
  const settings = curveSettings('fitCurve', options as FitCurveOptions<string>);
  const scaled = scaleAnswers(answers);
  const curve = curveAt(scaled, settings, chooseSmoothing(scaled, settings)) as FittedCurve<Measure>;
  const warnings = strayAnswers(answers);
  return warnings.length > 0 ? { ...curve, warnings } : curve;
}

export function chooseSmoothing({ points }: ScaledAnswers, settings: CurveSettings): Choice {
  const { mode, order, smoothing, maxSmoothing } = settings;
  checkEnough(points, settings);
  if (mode === 'imputation' && points.length <= order) {
    throw new CounterofferError('invalid-ufun', `There is too little data: imputation needs over ${order} answers.`);
  }
  if (smoothing !== undefined) return { smoothing, error: null };
  const validation = settings.validation ?? (points.length <= order ? 'leaveOneOut' : 'leaveThirdOut');
  const floor = Math.min(maxSmoothing, smoothingFloor(points));
  return searchSmoothing(scorer(points, settings, validation), floor, maxSmoothing);
}

function checkEnough(points: readonly Point[], settings: CurveSettings, whose = 'There is'): void {
  if (canFit(points, settings)) return;
  const need = `a penalty of order ${settings.order} needs ${fewestAmounts(settings)} distinct amounts`;
  throw new CounterofferError('invalid-ufun', `${whose} too little data: ${need}.`);
}

export function curveAt({ points, maxAmount }: ScaledAnswers, settings: CurveSettings, choice: Choice): FittedCurve {
  const { mode, subset } = settings;
  const fitted = mode === 'imputation' ? subsetOf(points, subset) : points;
  checkEnough(fitted, settings, `Subset ${subset} has`);
  const { spline } = penalizedFit(fitted, settings, choice.smoothing);
  const curve = measured(spline);
  const own = settings.measures.map(([name, measure]) => [name, checkNumber(`Measure ${show(name)}`, measure(curve))]);

  function derivative(amount: number, order = 1): number {
    const x = checkNumber('The amount', amount, { min: 0, max: maxAmount }) / maxAmount;
    checkNumber('The order of a derivative', order, { integer: true, min: 0 });
    // Below the spline's domain the curve is level.
    return order > 0 && x < spline.domain[0] ? 0 : valueAt(differentiate(spline, order), x) / maxAmount ** order;
  }

  return {
    mode,
    smoothing: choice.smoothing,
    validationError: choice.error,
    subset: mode === 'imputation' ? subset : null,
    maxAmount,
    answers: points.map((point) => ({
      amount: Number((point[0] * maxAmount).toPrecision(15)),
      utility: point[1],
      fitted: fitted.includes(point),
    })),
    points: evenlySpaced(0, maxAmount, 101).map((amount) => [amount, derivative(amount, 0)]),
    monotone: neverFalls(curve.derivative(0)),
    measures: { ...riskMeasures(curve), ...Object.fromEntries(own) },
    spline,
    utility: (amount) => derivative(amount, 0),
    derivative,
  };
}

/** Numbers past the last subset wrap around as in the published method, so that studies can be compared. */
function subsetOf(points: readonly Point[], subset: number): readonly Point[] {
  const count = splitCount(points);
  return splitAt(points, subset > count ? subset % count : subset - 1).fitted;
}

function neverFalls(values: readonly number[]): boolean {
  let highest = -Infinity;
  return values.every((value) => {
    highest = Math.max(highest, value);
    return value > highest - 1e-6;
  });
}
