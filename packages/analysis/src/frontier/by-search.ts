// A frontier for spaces that can be neither listed nor merged. Simulated annealing climbs weighted sums of the
// utilities; then the undominated outcomes found so far are varied and crossed, which fills the stretches that no
// weighted sum favours. Nothing bounds the error.
import { createRng, type Outcome, type Rng, type Value } from '@counteroffer/core';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { CartesianSpace, isRange, roundDown, roundUp } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { allRows } from '../columns.ts';
import { rangeOf, toleranceOf } from '../tolerance.ts';
import type { Candidates } from './candidates.ts';
import { undominated } from './undominated.ts';

/** The share of the evaluations that annealing gets. */
const ANNEALING_SHARE = 0.7;
const STEPS_PER_ISSUE = 200;
/** Temperatures, in spreads of the utilities of random outcomes. */
const [HOT, COLD] = [0.1, 0.005];
const FIRST_DRAWS = 64;
const BATCH = 1024;

interface Visit<O> {
  readonly outcome: O;
  readonly values: readonly Value[];
  readonly utilities: readonly number[];
}

export function bySearch<O extends Outcome>(ufuns: readonly Ufun<O>[], evaluations: number): Candidates<O> {
  const search = new Search(ufuns);
  const steps = Math.ceil(Math.min(STEPS_PER_ISSUE * ufuns[0]!.space.issues.length, evaluations / 8));
  for (let run = 0; search.spent < evaluations * ANNEALING_SHARE; run++) search.anneal(run, steps);
  while (search.spent < evaluations) search.breed(evaluations - search.spent);
  const found = search.prune();
  return {
    columns: columnsOf(found, ufuns.length),
    tolerances: search.tolerances,
    epsilon: Infinity,
    outcomeAt: (row) => found[row]!.outcome,
  };
}

class Search<O extends Outcome> {
  spent = 0;
  readonly tolerances: readonly number[];
  readonly #ufuns: readonly Ufun<O>[];
  readonly #space: OutcomeSpace<O>;
  readonly #rng = createRng('paretoFrontier');
  readonly #spreads: readonly number[];
  #archive: Visit<O>[] = [];
  #pruneAt = BATCH;

  constructor(ufuns: readonly Ufun<O>[]) {
    this.#ufuns = ufuns;
    this.#space = ufuns[0]!.space;
    const draws = Array.from({ length: FIRST_DRAWS }, () => this.#draw());
    const columns = columnsOf(draws, ufuns.length);
    this.tolerances = columns.map(toleranceOf);
    this.#spreads = columns.map(rangeOf).map(({ min, max }) => max - min || 1);
  }

  /** The first runs each serve one party, then one serves all alike, and the rest mix at random. */
  anneal(run: number, steps: number): void {
    const parties = this.#ufuns.length;
    const mix = this.#ufuns.map((_, party) =>
      run < parties ? (party === run ? 1 : 1e-3) : run === parties ? 1 : this.#rng.next() + this.#rng.next(),
    );
    const total = mix.reduce((sum, weight) => sum + weight);
    const weights = mix.map((weight, party) => weight / total / this.#spreads[party]!);
    const worth = ({ utilities }: Visit<O>) => utilities.reduce((sum, utility, at) => sum + utility * weights[at]!, 0);
    let current = this.#draw();
    for (let step = 0; step < steps; step++) {
      const next = this.#try(this.#mutated(current.values));
      const temperature = HOT * (COLD / HOT) ** (step / steps);
      if (next && this.#rng.next() < Math.exp((worth(next) - worth(current)) / temperature)) current = next;
      if (this.#archive.length >= this.#pruneAt) this.prune();
    }
  }

  /** Each brood starts with a pruning of all that was found, so broods grow with the frontier. */
  breed(most: number): void {
    const found = this.prune();
    const count = Math.min(most, Math.max(BATCH, found.length >> 2));
    const rational = found.filter(({ utilities }) =>
      this.#ufuns.every((ufun, at) => utilities[at]! >= ufun.reservedValue),
    );
    const parents = rational.length > 0 ? rational : found;
    for (let child = 0; child < count; child++) {
      const { values } = this.#rng.pick(parents);
      const other = this.#rng.pick(parents).values;
      const share = this.#rng.next() / 2;
      const isCrossed = child % 4 === 0;
      this.#try(
        this.#mutated(isCrossed ? values.map((own, at) => (this.#rng.next() < share ? other[at]! : own)) : values),
      );
    }
  }

  /** Keeps the undominated outcomes. The newest of equal ones stays, so that breeding can drift along a plateau. */
  prune(): readonly Visit<O>[] {
    const newestFirst = this.#archive.toReversed();
    const columns = columnsOf(newestFirst, this.#ufuns.length);
    this.#archive = Array.from(undominated(columns, allRows(columns), this.tolerances), (row) => newestFirst[row]!);
    this.#pruneAt = 2 * this.#archive.length + BATCH;
    return [...this.#archive];
  }

  #mutated(values: readonly Value[]): Value[] {
    const mutant = [...values];
    do {
      const at = this.#rng.int(mutant.length);
      mutant[at] = neighbour(this.#space.issues[at]!, mutant[at]!, this.#rng);
    } while (this.#rng.next() < 0.25);
    return mutant;
  }

  #draw(): Visit<O> {
    const outcome = this.#space.random(this.#rng);
    this.spent++;
    return this.#visit(
      outcome,
      this.#space.issues.map(({ name }) => outcome[name]!),
    );
  }

  #try(values: readonly Value[]): Visit<O> | undefined {
    this.spent++;
    const space = this.#space;
    const { base } = space;
    const candidate =
      base instanceof CartesianSpace
        ? base.fromValues(values)
        : Object.fromEntries(space.issues.map(({ name }, at) => [name, values[at]]));
    const outcome = space.resolve(candidate);
    return typeof outcome === 'string' ? undefined : this.#visit(outcome, values);
  }

  #visit(outcome: O, values: readonly Value[]): Visit<O> {
    const visit = { outcome, values, utilities: this.#ufuns.map(({ valuation }) => valuation.utility(outcome)) };
    this.#archive.push(visit);
    return visit;
  }
}

/** Any other value; or, half of the time in a wide range, one at a distance of any order of magnitude. */
function neighbour(issue: NamedIssue, value: Value, rng: Rng): Value {
  if (!isRange(issue) || issue.size <= 16 || rng.next() < 0.5) {
    const drawn = issue.random(rng);
    return drawn === value ? issue.random(rng) : drawn;
  }
  const moved = (value as number) + rng.normal() * (issue.max - issue.min) * 10 ** -rng.uniform(0, 4);
  const rounded = (moved > (value as number) ? roundUp : roundDown)(issue, moved);
  // Adding 0 turns -0 into 0.
  return Math.min(issue.max, Math.max(issue.min, rounded)) + 0;
}

function columnsOf<O>(visits: readonly Visit<O>[], parties: number): Float64Array[] {
  return Array.from(
    { length: parties },
    (_, party) => new Float64Array(visits.map(({ utilities }) => utilities[party]!)),
  );
}
