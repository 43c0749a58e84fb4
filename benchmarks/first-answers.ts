import { createRng, type InvertOptions, invert, type Ufun } from 'counteroffer';
import { timeFresh } from './measure.ts';
import { type Tables, ufunsOf } from './problems.ts';
import { python } from './python.ts';

/** Lower bounds for `worstIn`, spread at random over the middle of the utilities' range. */
export function boundsOn(tables: Tables, count: number): number[] {
  const mean = (extreme: typeof Math.min) =>
    tables.reduce((sum, scores) => sum + extreme(...scores), 0) / tables.length;
  const [min, max, rng] = [mean(Math.min), mean(Math.max), createRng(1)];
  return Array.from({ length: count }, () => min + (max - min) * rng.uniform(0.1, 0.9));
}

/** Inverts the ufun, and gives the utility of the worst outcome from each bound up. */
export function answersOf(ufun: Ufun, bounds: readonly number[], options?: InvertOptions): number[] {
  const inverter = invert(ufun, options);
  return bounds.map((low) => {
    const utility = ufun.evaluate(inverter.worstIn([low, 1]));
    if (utility >= low - 1e-9) return utility;
    throw new Error(`No answer from ${low} up.`);
  });
}

/** The seconds from a new ufun to its last answer. */
export function secondsToAnswer(tables: Tables, bounds: readonly number[], options?: InvertOptions): number {
  const prepare = () => {
    const [ufun] = ufunsOf([tables]);
    return () => answersOf(ufun!, bounds, options);
  };
  return timeFresh(prepare, { warmUps: 50, samples: 51 });
}

/** The same in NegMAS's BIDS inverter, with its answers' utilities. */
export function bids(tables: Tables, bounds: readonly number[]) {
  return python<{ utilities: number[] }>('bids', { tables, bounds });
}
