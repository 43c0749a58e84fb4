import type { Outcome, Time, Value } from '@counteroffer/core';
import { checkNumber, invalidOption, PROBABILITY, show } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import { checkUfun } from '@counteroffer/preferences/internal';
import { type Levels, levelsOf, scoreAt } from './levels.ts';
import type { PartnerEstimate } from './model.ts';

/**
 * An estimate that adds up a score for each issue. It learns only from offers that it has not seen before, since a
 * repeat says more about how few outcomes a partner has to choose from than about what it likes.
 */
export abstract class AdditiveEstimate implements PartnerEstimate {
  protected readonly levels: readonly Levels[];
  readonly #space: OutcomeSpace;
  readonly #issueAt: Map<string, number>;
  readonly #seen = new Set<number | string>();
  /** By issue and level, scaled so that outcomes run from 0 to 1. Dropped whenever something is learnt. */
  #scores: number[][] | undefined;

  constructor(owner: string, ufun: Ufun) {
    checkUfun(owner, ufun);
    this.#space = ufun.space;
    this.#issueAt = new Map(ufun.space.issues.map(({ name }, at) => [name, at]));
    this.levels = ufun.space.issues.map(levelsOf);
  }

  /** How many offers it has learnt from. Its scores change only when this does. */
  get nLearnt(): number {
    return this.#seen.size;
  }

  /** Takes in a new offer, given as a position on each issue; `earlier` different offers came before it. */
  protected abstract learn(positions: readonly number[], earlier: number, relativeTime: number): void;

  /** What each level of an issue adds to the partner's utility, on any scale that all issues share. */
  protected abstract rawScores(at: number): number[];

  observe(offer: Outcome, time: Pick<Time, 'relativeTime'>): void {
    const relativeTime = checkNumber('observe: time.relativeTime', time?.relativeTime, PROBABILITY);
    const earlier = this.#seen.size;
    if (this.#seen.add(this.#space.key(offer)).size === earlier) return;
    const positions = this.#space.issues.map(({ name }, at) => {
      this.levels[at]!.admit?.(offer[name]!);
      return this.levels[at]!.position(offer[name]!);
    });
    this.learn(positions, earlier, relativeTime);
    this.#scores = undefined;
  }

  evaluate(outcome: Outcome): number {
    const valid = this.#space.validate(outcome);
    const { issues } = this.#space;
    let sum = 0;
    for (let at = 0; at < issues.length; at++) sum += this.#scoreOn(at, valid[issues[at]!.name]!);
    return Math.min(sum, 1);
  }

  score(issue: string, value: Value): number {
    const at = this.#issueAt.get(issue) ?? this.#space.issues.indexOf(this.#space.issue(issue));
    if (this.#space.issues[at]!.contains(value)) return this.#scoreOn(at, value);
    throw invalidOption('score: the value', `a value of issue ${show(issue)}`, value);
  }

  #scoreOn(at: number, value: Value): number {
    this.#scores ??= this.#scaledScores();
    return scoreAt(this.#scores[at]!, this.levels[at]!.position(value));
  }

  #scaledScores(): number[][] {
    let range = 0;
    const gains = this.levels.map((_, at) => {
      const raw = this.rawScores(at);
      const least = raw.reduce((a, b) => Math.min(a, b));
      range += raw.reduce((a, b) => Math.max(a, b)) - least;
      return raw.map((score) => score - least);
    });
    // With nothing to tell outcomes apart by, each is worth a half.
    return gains.map((scores) => scores.map((gain) => (range > 1e-12 ? gain / range : 0.5 / gains.length)));
  }
}
