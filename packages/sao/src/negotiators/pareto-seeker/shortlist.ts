import type { Ufun } from '@counteroffer/preferences';
import { scoreAt } from '../../components/models/levels.ts';
import { CandidateList } from '../../components/planning/candidate-list.ts';
import type { Candidate, Candidates } from '../../components/planning/candidates.ts';
import type { PartnerFit } from './partner.ts';

/** The most points that one search of the frontier adds. More would lie too close together to matter. */
const MOST_ADDED = 40;
/** An offer that was refused cost the partner at least this much more than it put up with at the time. */
const REFUSAL_MARGIN = 0.05;
/** The loss that a new offer may have over a repeat: it tests the estimate, and some partners return only new offers. */
const NOVELTY = 0.15;
/** What each sending adds to an offer's loss, so that repeats go round the likeliest few. */
const WEAR = 0.01;

interface Entry {
  readonly candidate: Candidate;
  loss: number;
  timesSent: number;
  /** The progress when it was last sent. */
  sentAt: number;
}

/** The outcomes that one session chooses its offers from, each with its estimated loss to the partner. */
export class Shortlist {
  readonly #candidates: Candidates;
  readonly #list: CandidateList<Entry>;
  #fit: PartnerFit | undefined;

  constructor(ufun: Ufun, candidates: Candidates) {
    this.#candidates = candidates;
    this.#list = new CandidateList(ufun, candidates, (candidate) => this.#entry(candidate));
  }

  /** Does nothing if it is listed already. */
  add(candidate: Candidate): void {
    this.#list.add(candidate);
  }

  /** Takes a new estimate. Outcomes below `floor` will not be asked for again, and keep their old losses. */
  reprice(fit: PartnerFit, floor: number): void {
    this.#fit = fit;
    for (let at = this.#list.countFrom(floor) - 1; at >= 0; at--) {
      const entry = this.#list.entries[at]!;
      entry.loss = fit.loss(entry.candidate);
      if (entry.timesSent > 0) entry.loss = Math.max(entry.loss, fit.concession(entry.sentAt) + REFUSAL_MARGIN);
    }
  }

  /** Adds points of the estimated frontier from `floor` up. */
  explore({ tables }: PartnerFit, floor: number): void {
    const { levels } = this.#candidates;
    this.#list.explore((issue, value) => scoreAt(tables[issue]!, levels[issue]!.position(value)), floor, MOST_ADDED);
  }

  /** The greatest utility that costs the partner at most that loss, or `floor` if that is more. */
  bestWithin(loss: number, floor: number): number {
    for (const entry of this.#list.entries) {
      if (entry.candidate.utility <= floor) break;
      if (entry.loss <= loss) return entry.candidate.utility;
    }
    return floor;
  }

  /** Picks what the partner should like most from `threshold` up, and notes that it is sent. Ties go to the better. */
  send(threshold: number, progress: number, prefersNew: boolean): Candidate {
    const novelty = prefersNew ? NOVELTY : 0;
    const costOf = ({ loss, timesSent }: Entry) => (timesSent > 0 ? loss + novelty + WEAR * timesSent : loss);
    const chosen = this.#list.cheapestFrom(threshold, costOf) ?? this.#list.entries[0]!;
    chosen.timesSent++;
    chosen.sentAt = progress;
    return chosen.candidate;
  }

  #entry(candidate: Candidate): Entry {
    return { candidate, loss: this.#fit?.loss(candidate) ?? 0, timesSent: 0, sentAt: 0 };
  }
}
