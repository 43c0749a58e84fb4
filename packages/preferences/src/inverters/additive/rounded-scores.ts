import { type Axis, noiseOf } from './axis.ts';
import { extremePosition } from './sum-solver.ts';

/** Scores as they count in a ufun's running sum: `base` and one from each list add up to a utility, before any cap. */
export interface RoundedScores {
  readonly base: number;
  readonly lists: readonly Float64Array[];
  /** How far two ways of adding up these lists can differ. */
  readonly noise: number;
  /** How far such a sum can be from the ufun's. It is no more than the noise if a large bias decides all rounding. */
  readonly error: number;
}

/**
 * A ufun adds each score to a running sum that starts at its bias. While that sum stays between two powers of 2, a
 * score is rounded in the same way whatever came before it, so the rounded scores can be solved for exactly.
 */
export function roundScores(axes: readonly Axis[], bias: number): RoundedScores {
  let [least, greatest, error] = [bias, bias, 0];
  const lists = axes.map(({ scores }) => {
    const [before, isOneSum, spacingBefore] = [least, least === greatest, finestSpacing(least, greatest)];
    least += scores[extremePosition(scores, -1)]!;
    greatest += scores[extremePosition(scores, 1)]!;
    const spacing = spacingAt(Math.max(Math.abs(least), Math.abs(greatest)));
    // A score halfway between two numbers is rounded to the even one, which depends on the sum so far.
    const isUniform =
      Math.min(spacingBefore, finestSpacing(least, greatest)) >= spacing &&
      scores.every((score) => Math.abs(score % spacing) !== spacing / 2);
    if (!isOneSum && !isUniform) error += spacing;
    return scores.map((score) => before + score - least);
  });
  const noise = noiseOf(lists, 0);
  return { base: least, lists, noise, error: error + noise };
}

/** The distance between neighbouring numbers of this magnitude. */
function spacingAt(magnitude: number): number {
  const [bits] = new BigUint64Array(Float64Array.of(magnitude).buffer);
  const [powerOfTwo] = new Float64Array(BigUint64Array.of((bits! >> 52n) << 52n).buffer);
  return Math.max(powerOfTwo! * Number.EPSILON, Number.MIN_VALUE);
}

function finestSpacing(least: number, greatest: number): number {
  return spacingAt(Math.max(least, -greatest, 0));
}
