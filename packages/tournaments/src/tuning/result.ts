import type { Estimate } from '../statistics/inference.ts';
import type { OptionValue } from './dimensions.ts';

/** A strategy with some options, and how it did in the held-out scenarios. */
export interface TunedStrategy {
  /** Its name with its options. Unless it came from a function, `strategies` and `--strategies` take this text. */
  readonly strategy: string;
  /** An option that is missing is at its default. */
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly score: Estimate;
}

/** A round of a search, or its playoff. */
export interface TuningRound {
  /** Such as 'round 2 of 9', or 'playoff'. */
  readonly name: string;
  readonly candidates: number;
  readonly games: number;
  readonly leader: string;
  /** The leader's gain over the defaults in the games that chose it, which flatter it. */
  readonly gain: number;
}

/** A candidate that could not win. */
export interface DroppedCandidate {
  readonly strategy: string;
  /** The strategy refused its options; or it forfeited a game, and the defaults did not forfeit theirs. */
  readonly cause: 'refused' | 'fault';
  readonly message: string;
}

/** What `tune` gives. */
export interface TuningResult {
  readonly rankedBy: string;
  /** The defaults, if no candidate beat them. */
  readonly winner: TunedStrategy;
  readonly defaults: TunedStrategy;
  /** The winner's score less the defaults', scenario by scenario. */
  readonly gain: Estimate;
  /** The names of the scenarios in which the winner was chosen, and of those in which it was then measured. */
  readonly tunedOn: readonly string[];
  readonly heldOut: readonly string[];
  /** How many played, the defaults among them. */
  readonly candidates: number;
  readonly games: number;
  readonly rounds: readonly TuningRound[];
  readonly dropped: readonly DroppedCandidate[];
  /** The games forfeited by the winner, the defaults and each opponent, with one message. */
  readonly faults: readonly { readonly name: string; readonly count: number; readonly message: string }[];
}
