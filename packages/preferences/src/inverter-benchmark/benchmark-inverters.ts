import type { Seed } from '@counteroffer/core';
import { checkStrayOptions, messageOf } from '@counteroffer/core/internal';
import { continuousInverter } from '../inverters/additive/continuous.ts';
import { dynamicProgrammingInverter, halvesInverter } from '../inverters/additive/discrete.ts';
import { attributePlanningInverter } from '../inverters/baselines/attribute-planning.ts';
import { bidsInverter } from '../inverters/baselines/bids.ts';
import { monteCarloInverter } from '../inverters/baselines/monte-carlo.ts';
import { bruteForceInverter } from '../inverters/brute-force.ts';
import { localSearchInverter } from '../inverters/local-search/local-search.ts';
import { presortingInverter } from '../inverters/presorting.ts';
import { samplingInverter } from '../inverters/sampling.ts';
import { Builder } from './builder.ts';
import { Exam } from './exam.ts';
import { type InverterCostFigures, type InverterFigures, measure } from './measure.ts';
import { type BenchmarkInvertersOptions, type Settings, settingsOf } from './options.ts';
import { labelsOf, type Problem } from './problems.ts';
import type { Placement } from './ranges.ts';
import type { InverterMistake } from './sitting.ts';
import { fillRecordCache, Scales } from './weighing.ts';

/** Every built-in inverter's factory, by the inverter's name. */
export const builtInInverters = /* @__PURE__ */ Object.freeze({
  presorting: presortingInverter,
  halves: halvesInverter,
  dynamicProgramming: dynamicProgrammingInverter,
  continuous: continuousInverter,
  localSearch: localSearchInverter,
  sampling: samplingInverter,
  bruteForce: bruteForceInverter,
  bids: bidsInverter,
  attributePlanning: attributePlanningInverter,
  monteCarlo: monteCarloInverter,
});

/** One inverter on one problem, with one seed. `benchmarkInverters` sets every key, the optional ones too. */
export interface InverterBenchmarkRow extends InverterFigures, Partial<InverterCostFigures> {
  readonly problem: string;
  /** The size of the problem's space, for reading. */
  readonly outcomes: string;
  readonly inverter: string;
  /** The first thing that the inverter threw. If its factory threw, the figures are `null`. */
  readonly error: string | null;
  /** What went wrong with which queries. */
  readonly mistakes?: readonly InverterMistake[];
  readonly seed?: Seed;
  /** How many issues the problem has. */
  readonly issues?: number;
  /** The kind of its ufun. */
  readonly kind?: string;
  readonly placement?: 'even' | 'outcomes';
  readonly timedQuery?: 'oneIn' | 'worstIn';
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

const NO_COSTS: InverterCostFigures = {
  firstAnswerSeconds: null,
  hundredthAnswerSeconds: null,
  lateSeconds: null,
  allInSeconds: null,
  costs: [],
};

/**
 * Asks each inverter the same ranges on each problem, and checks every answer against the ufun itself. All figures
 * but times and memory are fixed by the seed, unless the time limit cuts the queries short.
 */
export function benchmarkInverters(options: BenchmarkInvertersOptions = {}): InverterBenchmarkRow[] {
  checkStrayOptions('benchmarkInverters', arguments, 1);
  const settings = settingsOf(options, builtInInverters);
  const { problems, placements, inverters } = settings;
  const runs = problems.flatMap((seeded) =>
    placements.flatMap((placement) => seeded.map((problem) => ({ problem: placed(problem, placement), placement }))),
  );
  const total = runs.length * inverters.length;
  const scales = new Scales();
  const rows: InverterBenchmarkRow[] = [];
  for (const { problem, placement } of runs) {
    fillRecordCache(problem.ufun.space);
    const exam = new Exam(problem, placement, settings);
    const { name, seed, ufun } = problem;
    const conditions = {
      seed,
      issues: ufun.space.issues.length,
      kind: ufun.kind,
      placement,
      timedQuery: settings.timedQuery,
    };
    for (const [inverter, factory] of inverters) {
      settings.onProgress?.({ done: rows.length, total, problem: name, inverter });
      const figures = tryMeasuring(new Builder(factory, ufun, settings.clock), exam, scales, settings);
      rows.push({ ...labelsOf(problem), inverter, ...figures, ...conditions });
    }
  }
  return rows;
}

function placed(problem: Problem, placement: Placement): Problem {
  return placement === 'even' ? problem : { ...problem, name: `${problem.name}, ranges at outcomes` };
}

function tryMeasuring(builder: Builder, exam: Exam, scales: Scales, settings: Settings) {
  try {
    return measure(builder, exam, scales, settings);
  } catch (error) {
    return { ...NO_FIGURES, error: messageOf(error), mistakes: [], ...NO_COSTS };
  } finally {
    builder.release();
  }
}
