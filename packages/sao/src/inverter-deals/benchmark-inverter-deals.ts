import type { Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, messageOf } from '@counteroffer/core/internal';
import { builtInInverters, type InverterFactory, withInverter } from '@counteroffer/preferences';
import {
  COMPARISON_OPTIONS,
  comparisonOf,
  type InverterComparisonOptions,
  labelsOf,
  remoteOf,
} from '@counteroffer/preferences/internal';
import { BoulwareSessions, type DealFigures } from './boulware-sessions.ts';

/** Which inverters `benchmarkInverterDeals` compares, and on which problems. */
export interface BenchmarkInverterDealsOptions extends InverterComparisonOptions {
  /** The steps of each session. Default: 100. */
  readonly nSteps?: number;
}

/** The sessions of a Boulware party with one inverter, on one problem with one seed. */
export interface InverterDealsRow extends DealFigures {
  readonly problem: string;
  /** The size of the problem's space, for reading. */
  readonly outcomes: string;
  readonly inverter: string;
  readonly seed: Seed;
  /** What the inverter or its factory threw. The figures are then `null`. */
  readonly error: string | null;
}

const OWNER = 'benchmarkInverterDeals';
const NO_FIGURES: DealFigures = {
  agreementRate: null,
  utility: null,
  partnerUtility: null,
  step: null,
  utilityChange: null,
  sameDeals: null,
  offerGap: null,
};

/**
 * Has a Boulware party negotiate with each inverter, against a Boulware, a linear and a conceding partner in either
 * seat, and compares its sessions with those that it has with `invert`. A wrong answer counts as none.
 */
export function benchmarkInverterDeals(options: BenchmarkInverterDealsOptions = {}): InverterDealsRow[] {
  checkStrayOptions(OWNER, arguments, 1);
  checkOptions(OWNER, options, [...COMPARISON_OPTIONS, 'nSteps']);
  const nSteps = checkNumber(`${OWNER}: nSteps`, options.nSteps ?? 100, { integer: true, min: 1, max: 1_000_000 });
  const { inverters, problems, onProgress } = comparisonOf(OWNER, options, builtInInverters);
  const total = problems.flat().length * inverters.length;
  const rows: InverterDealsRow[] = [];
  // Each problem is let go in its turn, and with it the inverters that `invert` keeps for its ufuns.
  for (const queue = problems.splice(0).flat(); queue.length > 0; ) {
    const problem = queue.shift()!;
    const sessions = new BoulwareSessions(problem, nSteps);
    for (const [inverter, factory] of inverters) {
      onProgress?.({ done: rows.length, total, problem: problem.name, inverter });
      rows.push({ ...labelsOf(problem), inverter, seed: problem.seed, ...tryPlaying(sessions, factory) });
    }
  }
  return rows;
}

function tryPlaying(sessions: BoulwareSessions, factory: InverterFactory) {
  let built: ReturnType<InverterFactory> | undefined;
  const noting: InverterFactory = (ufun) => (built = factory(ufun));
  try {
    return { ...sessions.figuresOf(withInverter(sessions.ufun, noting, { wrongAnswers: 'ignore' })), error: null };
  } catch (error) {
    return { ...NO_FIGURES, error: messageOf(error) };
  } finally {
    if (built) remoteOf(built)?.release();
  }
}
