import { CounterofferError, type Rng } from '@counteroffer/core';
import type { TextOptions } from '@counteroffer/core/internal';
import type { Dimension } from './dimensions.ts';
import { halve, type PlayMatchups } from './halving.ts';
import type { DroppedCandidate, TuningRound } from './result.ts';
import { Sampler } from './sampler.ts';
import { FINALISTS, keptOf, PLAYOFF_CHALLENGERS, scheduleOf } from './schedule.ts';

/** For each place in a round, since a draw may be refused or be there already. */
const MOST_DRAWS = 8;
const MOST_PROBES = 200;

/** What a search needs of the strategy and the games. A candidate is the options in which it departs from the defaults. */
export interface Subject {
  readonly dimensions: readonly Dimension[];
  /** The options that the defaults are given. */
  readonly start: TextOptions;
  nameOf(candidate: TextOptions): string;
  /** Why the strategy does not take these options, if it does not. */
  refusalOf(candidate: TextOptions): Promise<string | undefined>;
  /** Readies a round of at most so many games. */
  inRound<T>(
    name: string,
    candidates: readonly TextOptions[],
    games: number,
    use: (play: PlayMatchups) => Promise<T>,
  ): Promise<T>;
  onRound?(round: TuningRound): void;
}

const DEFAULTS: TextOptions = {};

/** Rounds of new candidates, each drawn near the best of those before, and then a playoff among the rounds' best. */
export class Search {
  readonly rounds: TuningRound[] = [];
  readonly dropped = new Map<string, DroppedCandidate>();
  /** The names of those that have played. */
  readonly played = new Set<string>();
  readonly #subject: Subject;

  constructor(subject: Subject) {
    this.#subject = subject;
  }

  /** Gives the winner. */
  async run(games: number, rng: Rng): Promise<TextOptions> {
    const { dimensions, start } = this.#subject;
    const { nRounds, nChallengers, gamesPerRound, grid } = scheduleOf(dimensions, games);
    await this.#checkAccepted(rng.stream('probes'));
    const sampler = new Sampler(dimensions, start);
    /** The latest first. */
    const leaders: TextOptions[] = [];
    let best: TextOptions[] = [];
    for (let round = 1; round <= nRounds; round++) {
      const draws = rng.stream(round);
      const first = round === 1 ? sampler.spread(nChallengers, draws) : leaders.slice(0, 2);
      // The mean keeps away from a best value at a cliff. Drawing near the leader any sooner narrows the search too fast.
      const near = (at: number) => (round === nRounds && at % 2 === 0 ? best[0] : undefined);
      const more = Array.from({ length: MOST_DRAWS * nChallengers }, (_, at) => sampler.draw(draws, near(at)));
      const challengers = await this.#admit([...first, ...more], nChallengers);
      best = await this.#race(`round ${round} of ${nRounds}`, challengers, keptOf(nChallengers), gamesPerRound);
      sampler.learn(best.slice(0, keptOf(nChallengers)));
      leaders.unshift(sampler.centre(), best[0]!);
    }
    const challengers = await this.#admit(grid ?? [...leaders, ...best], grid?.length ?? PLAYOFF_CHALLENGERS);
    const left = this.rounds.reduce((rest, round) => rest - round.games, games);
    return (await this.#race('playoff', challengers, FINALISTS, left))[0]!;
  }

  /** A misspelt option must stop the search, which would otherwise go on with the candidates that leave it out. */
  async #checkAccepted(rng: Rng): Promise<void> {
    let refusal: string | undefined;
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const values = this.#subject.dimensions.map(({ name, valueAt }) => [name, valueAt(rng.next())]);
      refusal = await this.#subject.refusalOf(Object.fromEntries(values));
      if (refusal === undefined) return;
    }
    throw new CounterofferError(
      'invalid-option',
      `The strategy refuses every candidate that sets all options. ${refusal}`,
    );
  }

  /** The first that are distinct, have not been dropped and are not refused. */
  async #admit(offered: readonly TextOptions[], most: number): Promise<TextOptions[]> {
    const admitted: TextOptions[] = [];
    const seen = new Set([this.#subject.nameOf(DEFAULTS)]);
    for (const candidate of offered) {
      if (admitted.length === most) break;
      const strategy = this.#subject.nameOf(candidate);
      if (seen.has(strategy) || this.dropped.has(strategy)) continue;
      seen.add(strategy);
      const message = this.played.has(strategy) ? undefined : await this.#subject.refusalOf(candidate);
      if (message === undefined) admitted.push(candidate);
      else this.dropped.set(strategy, { strategy, cause: 'refused', message });
    }
    return admitted;
  }

  /** Gives those that played to the end, best first. */
  async #race(name: string, challengers: TextOptions[], nKept: number, budget: number): Promise<TextOptions[]> {
    const candidates = [DEFAULTS, ...challengers];
    const names = candidates.map((candidate) => this.#subject.nameOf(candidate));
    const { ranking, faults, games } = await this.#subject.inRound(name, candidates, budget, (play) =>
      halve(challengers.length, nKept, budget, play),
    );
    for (const strategy of names) this.played.add(strategy);
    for (const [at, message] of faults) this.dropped.set(names[at]!, { strategy: names[at]!, cause: 'fault', message });
    const { candidate, gain } = ranking[0]!;
    const round = { name, candidates: candidates.length, games, leader: names[candidate]!, gain };
    this.rounds.push(round);
    this.#subject.onRound?.(round);
    return ranking.map(({ candidate }) => candidates[candidate]!);
  }
}
