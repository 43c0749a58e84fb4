import { CounterofferError } from '@counteroffer/core';
import { checkStrayOptions, invalidOption, isRecord, show } from '@counteroffer/core/internal';
import { type Answer, scaleAnswers } from './answers.ts';
import { chooseSmoothing, curveAt, type FittedCurve } from './fit-curve.ts';
import { type CurveSettings, curveSettings, type FitCurveOptions } from './options.ts';
import { strayAnswers } from './stray-answers.ts';

/** One person's answers. */
export interface Respondent {
  readonly name: string;
  readonly answers: readonly Answer[];
  /** From `parseAnswers`, if there are any: numbers that seem to be in another scale, and rows named like totals. */
  readonly warnings?: readonly string[];
}

/** The curves that were fitted to one person's answers. */
export interface RespondentCurves<Measure extends string = never> {
  readonly name: string;
  readonly curves: readonly FittedCurve<Measure>[];
  /** Why curves are lacking, such as too little data. */
  readonly problems: readonly string[];
  /** If there are any: the respondent's own, or else answers that seem to be in another unit or scale. */
  readonly warnings?: readonly string[];
}

const WEAK_SMOOTHINGS = [0.1, 1, 10, 20, 50, 100, 500, 750, 1000, 2000, 5000, 10_000];
const SUBSETS = Array.from({ length: 15 }, (_, at) => at + 1);

/**
 * Fits every run of a mode for each respondent: one in optimal mode, subsets 1 to 15 in imputation mode and twelve
 * smoothings in weak mode, unless the options name one. Too little data from one person does not stop the others.
 */
export function fitStudy<Measure extends string = never>(
  respondents: readonly Respondent[],
  options: FitCurveOptions<Measure> = {},
): RespondentCurves<Measure>[] {
  checkStrayOptions('fitStudy', arguments, 2);
  const settings = curveSettings('fitStudy', options as FitCurveOptions<string>);
  if (!Array.isArray(respondents) || respondents.some((respondent) => !isRecord(respondent))) {
    throw invalidOption('fitStudy: the respondents', 'a list of { name, answers }', respondents);
  }
  const isSweep = settings.mode === 'weak' && options.smoothing === undefined;
  const subsets = settings.mode === 'imputation' && options.subset === undefined ? SUBSETS : [settings.subset];
  return respondents.map(
    (respondent) => fitRespondent(respondent, settings, isSweep, subsets) as RespondentCurves<Measure>,
  );
}

function fitRespondent(
  { name, answers, warnings: given }: Respondent,
  settings: CurveSettings,
  isSweep: boolean,
  subsets: readonly number[],
): RespondentCurves {
  const problems: string[] = [];
  function attempt(fit: () => FittedCurve[]): FittedCurve[] {
    try {
      return fit();
    } catch (cause) {
      if (!(cause instanceof CounterofferError)) throw cause;
      if (cause.code !== 'invalid-ufun') {
        throw new CounterofferError(cause.code, `Respondent ${show(name)}: ${cause.message}`, { cause });
      }
      problems.push(cause.message);
      return [];
    }
  }
  const curves = attempt(() => {
    const scaled = scaleAnswers(answers);
    const chosen = chooseSmoothing(scaled, settings);
    if (isSweep) return WEAK_SMOOTHINGS.map((smoothing) => curveAt(scaled, settings, { smoothing, error: null }));
    return subsets.flatMap((subset) => attempt(() => [curveAt(scaled, { ...settings, subset }, chosen)]));
  });
  const warnings = given ?? strayAnswers(answers);
  return { name, curves, problems, ...(warnings.length > 0 && { warnings }) };
}
