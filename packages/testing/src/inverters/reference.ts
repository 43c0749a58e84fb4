import { createRng, type Outcome } from '@counteroffer/core';
import { sample } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import { invert, type Ufun } from '@counteroffer/preferences';

export type Range = readonly [low: number, high: number];

export interface Known {
  readonly outcome: Outcome;
  readonly utility: number;
}

const MOST_LISTED = 10_000;
const SAMPLE_SIZE = 200;
/** As a share of the utilities' range: far more than rounding, and little enough to expose a sloppy comparison. */
const HAIR = 1e-6;

/** The outcomes that an inverter's answers are held against: all of a small space, and a sample of any other. */
export class Reference {
  readonly isComplete: boolean;
  /** From the worst up. */
  readonly known: readonly Known[];
  /** Utilities this near each other count as equal. */
  readonly rounding: number;

  constructor(ufun: Ufun) {
    const [{ allowed }, inverter] = [ufun, invert(ufun)];
    this.isComplete = isCountable(allowed) && allowed.cardinality <= MOST_LISTED;
    const outcomes = this.isComplete
      ? [...allowed]
      : [inverter.worst(), inverter.best(), ...sample(allowed, SAMPLE_SIZE, { rng: createRng('reference') })];
    this.known = outcomes
      .map((outcome) => ({ outcome, utility: ufun.evaluate(outcome) }))
      .sort((a, b) => a.utility - b.utility);
    this.rounding = 2 * inverter.rounding;
  }

  /** Those that lie at least `margin` inside both ends. */
  inside([low, high]: Range, margin: number): Known[] {
    return this.known.filter(({ utility }) => utility >= low + margin && utility <= high - margin);
  }

  /** Ranges that end on outcomes, just miss them, lie between them and lie beyond them. The plainest come first. */
  ranges(errorBound: number): Range[] {
    const levels = [...new Set(this.known.map(({ utility }) => utility))];
    const [min, max] = [levels[0]!, levels.at(-1)!];
    const width = max - min > this.rounding ? max - min : Math.max(1, Math.abs(max));
    const hair = Math.max(HAIR * width, 10 * this.rounding);
    const reach = errorBound < Infinity ? errorBound + hair : width / 20;
    const rng = createRng('ranges');
    const ranges: Range[] = [
      [min, max],
      [max, max],
      [min, min],
      [max + hair, max + width],
      [min - width, min - hair],
    ];
    for (const at of [rng.int(levels.length), levels.length >> 1]) {
      const [level, next, other] = [levels[at]!, levels[at + 1] ?? max, rng.pick(levels)];
      const [low, high] = [Math.min(level, other), Math.max(level, other)];
      ranges.push([level, level], [low, high], [level + hair, next - hair], [low + hair, high - hair]);
      ranges.push([level - reach, level + reach], [level + hair, max + hair], [min - hair, level - hair]);
    }
    const different = new Map(ranges.map((range) => [range.join(), range]));
    return [...different.values()].filter(([low, high]) => low <= high);
  }
}
