import { createRng, type Outcome } from '@counteroffer/core';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import { sampleBands } from '../band-sample.ts';
import { ConcessionRange } from '../concession-range.ts';
import { type Levels, levelsOf } from '../models/levels.ts';

/** How many of the best outcomes are listed without a gap: enough for a new offer on every turn of most sessions. */
const TOP = 400;
/** Below those, this many outcomes are drawn from each of as many bands of utility. */
const BANDS = 24;

/** An outcome in the form that the model of the partner reads. */
export interface Candidate {
  readonly outcome: Outcome;
  readonly key: number | string;
  /** To this party, undiscounted. */
  readonly utility: number;
  /** The utility on a scale where the worst outcome is 0 and the best 1. */
  readonly share: number;
  /** Among the levels of each issue. */
  readonly positions: readonly number[];
}

/** The outcomes that every session of a ufun starts from: all of a small space, and a fixed sample of a large one. */
export class Candidates {
  readonly levels: readonly Levels[];
  /** From the best down. */
  readonly list: readonly Candidate[];
  /** Whether the list is the whole space. */
  readonly isComplete: boolean;
  readonly #ufun: Ufun;
  readonly #room: ConcessionRange<Outcome>;

  constructor(ufun: Ufun) {
    this.#ufun = ufun;
    this.#room = new ConcessionRange({ ufun });
    this.levels = ufun.space.issues.map(levelsOf);
    this.isComplete = isCountable(ufun.allowed) && ufun.allowed.cardinality <= TOP + BANDS * BANDS;
    const outcomes = this.isComplete ? [...ufun.allowed] : sampleOutcomes(ufun);
    const described = outcomes.map((outcome) => this.describe(outcome));
    const distinct = new Map(described.map((candidate) => [candidate.key, candidate]));
    this.list = [...distinct.values()].sort((a, b) => b.utility - a.utility);
  }

  describe(outcome: Outcome): Candidate {
    const { space } = this.#ufun;
    const positions = space.issues.map(({ name }, at) => this.levels[at]!.position(outcome[name]!));
    const utility = this.#ufun.evaluate(outcome);
    return { outcome, key: space.key(outcome), utility, share: this.#room.normalized(utility), positions };
  }
}

const built = /* @__PURE__ */ new WeakMap<object, Candidates>();

/** Made once for all ufuns that share an inverter, unless they rule outcomes out: those go by the reserved value. */
export function candidatesOf(ufun: Ufun): Candidates {
  const owner = ufun.constraints.length > 0 ? ufun : inverterOf(ufun);
  const candidates = built.get(owner) ?? new Candidates(ufun);
  built.set(owner, candidates);
  return candidates;
}

function sampleOutcomes(ufun: Ufun): Outcome[] {
  const inverter = inverterOf(ufun);
  const outcomes = [inverter.best()];
  for (const outcome of inverter.descending()) if (outcomes.push(outcome) > TOP) break;
  return [...outcomes, ...sampleBands(inverter, BANDS, createRng('candidates'))];
}
