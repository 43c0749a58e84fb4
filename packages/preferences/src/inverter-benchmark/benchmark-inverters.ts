import { checkStrayOptions, messageOf, showCount } from '@counteroffer/core/internal';
import { isCountable } from '@counteroffer/outcomes/internal';
import { continuousInverter } from '../inverters/additive/continuous.ts';
import { dynamicProgrammingInverter, halvesInverter } from '../inverters/additive/discrete.ts';
import { bruteForceInverter } from '../inverters/brute-force.ts';
import { localSearchInverter } from '../inverters/local-search/local-search.ts';
import { presortingInverter } from '../inverters/presorting.ts';
import { samplingInverter } from '../inverters/sampling.ts';
import { Exam } from './exam.ts';
import { type InverterFigures, measure } from './measure.ts';
import { type BenchmarkInvertersOptions, type Problem, settingsOf } from './options.ts';
import { SetUp } from './set-up.ts';
import type { InverterMistake } from './sitting.ts';

/** Every built-in inverter's factory, by the inverter's name. */
export const builtInInverters = /* @__PURE__ */ Object.freeze({
  presorting: presortingInverter,
  halves: halvesInverter,
  dynamicProgramming: dynamicProgrammingInverter,
  continuous: continuousInverter,
  localSearch: localSearchInverter,
  sampling: samplingInverter,
  bruteForce: bruteForceInverter,
});

/** One inverter on one problem. */
export interface InverterBenchmarkRow extends InverterFigures {
  readonly problem: string;
  /** The size of the problem's space, for reading. */
  readonly outcomes: string;
  readonly inverter: string;
  /** The first thing that the inverter threw. If its factory threw, the figures are `null`. */
  readonly error: string | null;
  /** What went wrong with which queries. `benchmarkInverters` always sets it. */
  readonly mistakes?: readonly InverterMistake[];
}

const NO_FIGURES: InverterFigures = {
  setupSeconds: null,
  querySeconds: null,
  worstInSeconds: null,
  bytes: null,
  queries: null,
  answered: null,
  inRange: null,
  meanError: null,
  maxError: null,
  diversity: null,
};

/**
 * Asks each inverter the same ranges on each problem, and checks every answer against the ufun itself. All figures
 * but times and memory are fixed by the seed, unless the time limit cuts the queries short.
 */
export function benchmarkInverters(options: BenchmarkInvertersOptions = {}): InverterBenchmarkRow[] {
  checkStrayOptions('benchmarkInverters', arguments, 1);
  const settings = settingsOf(options, builtInInverters);
  const total = settings.problems.length * settings.inverters.length;
  const setUp = new SetUp(settings);
  const rows: InverterBenchmarkRow[] = [];
  for (const problem of settings.problems) {
    const exam = new Exam(problem, settings);
    for (const [inverter, factory] of settings.inverters) {
      settings.onProgress?.({ done: rows.length, total, problem: problem.name, inverter });
      const labels = { problem: problem.name, outcomes: sizeOf(problem), inverter };
      try {
        rows.push({ ...labels, ...measure(factory, exam, setUp, settings) });
      } catch (error) {
        rows.push({ ...labels, ...NO_FIGURES, error: messageOf(error), mistakes: [] });
      }
    }
  }
  return rows;
}

function sizeOf({ ufun: { space } }: Problem): string {
  return isCountable(space) ? showCount(space.cardinality) : 'too many to count';
}
