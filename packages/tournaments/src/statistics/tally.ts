import { fixtureOf, type Plan } from '../games/plan.ts';
import type { GameFault, GameRecord } from '../games/record.ts';
import { ExactSum } from './exact-sum.ts';

/** The means of several scores. */
class Means {
  count = 0;
  readonly #sums: ExactSum[];

  constructor(length: number) {
    this.#sums = Array.from({ length }, () => new ExactSum());
  }

  add(scores: readonly number[]): void {
    this.count++;
    for (let at = 0; at < scores.length; at++) this.#sums[at]!.add(scores[at]!);
  }

  of(score: number): number {
    return this.#sums[score]!.value / this.count;
  }
}

/** A player's faults of one cause, with the lowest-numbered game as their example. */
export interface FaultCount {
  readonly count: number;
  readonly game: number;
  readonly message: string;
}

/** Running totals, whose size does not grow with the repetitions and whose values do not depend on the games' order. */
export class Tally {
  readonly plan: Plan;
  /** The names of the independent scenarios. */
  readonly groups: readonly string[];
  /** By player, then by group. */
  readonly means: readonly (readonly Means[])[];
  /** By player. */
  readonly games: number[];
  readonly faults: readonly Map<GameFault['cause'], FaultCount>[];
  /** The groups with an approximate score. */
  readonly approximate = new Set<number>();
  /** Against a field, only games against these count toward the means. */
  readonly #opponents: ReadonlySet<number> | undefined;
  readonly #groupOf: readonly number[];
  readonly #groupSizes: readonly number[];
  /** By player and partner: first scores, each divided by the size of its group. */
  readonly #payoffs: readonly (readonly Means[])[];

  constructor(plan: Plan) {
    const { players, scenarios, scores } = plan;
    this.plan = plan;
    this.#opponents = plan.field && new Set(plan.field.opponents);
    this.groups = [...new Set(scenarios.map(({ group }) => group))];
    const indices = new Map(this.groups.map((group, at) => [group, at]));
    this.#groupOf = scenarios.map(({ group }) => indices.get(group)!);
    const sizes = this.groups.map(() => 0);
    for (const group of this.#groupOf) sizes[group]!++;
    this.#groupSizes = sizes;
    this.means = players.map(() => this.groups.map(() => new Means(scores.length)));
    this.#payoffs = players.map(() => players.map(() => new Means(1)));
    this.games = players.map(() => 0);
    this.faults = players.map(() => new Map());
  }

  add({ game, scores, faults, isApproximate }: GameRecord): void {
    const { scenario, lineup } = fixtureOf(this.plan, game);
    const group = this.#groupOf[scenario]!;
    if (isApproximate) this.approximate.add(group);
    for (let seat = 0; seat < lineup.length; seat++) {
      const player = lineup[seat]!;
      if (this.#opponents?.has(lineup[1 - seat]!) ?? true) this.means[player]![group]!.add(scores[seat]!);
      if (lineup.indexOf(player) === seat) this.games[player]!++;
      // A centre and an edge are no rivals on equal terms, and fillers take the other edges.
      if (lineup.length !== 2 || this.plan.kind.name === 'centre') continue;
      this.#payoffs[player]![lineup[1 - seat]!]!.add([scores[seat]![0]! / this.#groupSizes[group]!]);
    }
    for (const { seat, cause, message } of faults ?? []) {
      const counts = this.faults[lineup[seat]!]!;
      const known = counts.get(cause);
      const example = known && known.game <= game ? known : { game, message };
      counts.set(cause, { ...example, count: (known?.count ?? 0) + 1 });
    }
  }

  /** Once all games are in: the mean first score in games for two, each group counting alike. */
  payoff(player: number, partner: number): number | null {
    const means = this.#payoffs[player]![partner]!;
    return means.count === 0 ? null : means.of(0) * (this.#groupOf.length / this.groups.length);
  }
}
