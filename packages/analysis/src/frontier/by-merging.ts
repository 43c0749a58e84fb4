// The frontier of additive ufuns, without enumeration. An outcome is undominated only if its first k values are
// undominated among all choices for the first k issues, so issues are added one at a time and each partial frontier
// is pruned. Sums run in issue order, as in `evaluate`, which gives the same bits.
import type { Outcome, Value } from '@counteroffer/core';
import type { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { AdditiveValuation } from '@counteroffer/preferences/internal';
import { type Columns, rowCount, rowsAbove, selectRows } from '../columns.ts';
import { lowestEqual, rangeOf, toleranceFor } from '../tolerance.ts';
import { type Candidates, checkStoredSize } from './candidates.ts';
import { type Choices, issueChoices } from './issue-choices.ts';
import { refuseEarly } from './least-size/refuse-early.ts';
import { type Sums, sumsForMany, sumsForTwo } from './sums.ts';
import { sumsForThree } from './sums-for-three.ts';

/** Without an epsilon, a frontier that cannot be exact is right to within this share of each party's range. */
const DEFAULT_ACCURACY = 1 / 200;
/** How epsilon is spent: on sampling issues, thinning their values, thinning partial frontiers and thinning the last. */
const SHARES = { sampling: 1 / 2, choices: 1 / 8, partial: 1 / 8, last: 1 / 4 };
/** Even an exact merge drops points that differ by rounding alone, at a cost of this share of the tolerance. */
const ROUNDING_SHARE = 1 / 100;
/** A merge that takes more sums than this for an issue is worth a look ahead, to see if it will grow too large. */
const FEWEST_DOUBTED = 10_000;

interface Problem<O extends Outcome> {
  readonly space: CartesianSpace<O>;
  readonly valuations: readonly AdditiveValuation<O>[];
  readonly reservedValues: readonly number[];
  readonly epsilon: number | undefined;
}

/** One issue's part in the way back from a point to its outcome. */
interface Link {
  readonly sources: Uint32Array;
  readonly values: readonly Value[];
}

/** Returns `undefined` for three or more parties on issues that must be sampled, unless there is an epsilon. */
export function byMerging<O extends Outcome>(problem: Problem<O>): Candidates<O> | undefined {
  const { space, valuations, reservedValues, epsilon } = problem;
  const { choices, budget, tolerances } = prepare(problem);
  const isSampled = choices.some(({ coverage }) => coverage !== 'exact');
  if (isSampled && epsilon === undefined && valuations.length > 2) return undefined;
  const isExact = !isSampled && epsilon === undefined;
  const allowed = isExact ? tolerances.map((tolerance) => tolerance * ROUNDING_SHARE) : budget;
  const perIssue = (share: number) => allowed.map((total) => (total * share) / choices.length);
  const choiceSlack = perIssue(SHARES.choices);
  const partialSlack = perIssue(SHARES.partial + (isSampled ? 0 : SHARES.sampling));

  const sumFrontier =
    valuations.length === 2 ? sumsForTwo() : valuations.length === 3 && isExact ? sumsForThree : sumsForMany;
  const origin = valuations.map(() => new Float64Array(1));
  const floors = partialFloors(choices, reservedValues, tolerances);
  const links: Link[] = [];
  const owns = choices.map(({ columns }) => sumFrontier(origin, columns, choiceSlack));
  const biases = valuations.map(({ bias }) => bias);
  let partial: Columns = biases.map((bias) => Float64Array.of(bias));
  let stored = 0;
  let isInDoubt = isExact;
  for (const [at, own] of owns.entries()) {
    if (isInDoubt && rowCount(partial) * rowCount(own.columns) > FEWEST_DOUBTED) {
      isInDoubt = false;
      refuseEarly({
        tables: owns.map(({ columns }) => columns),
        biases,
        floors,
        margins: marginsOf(choices, biases, allowed),
      });
    }
    const sums = above(sumFrontier(partial, own.columns, partialSlack), floors[at]!);
    stored += sums.sources.length;
    checkStoredSize(stored);
    links.push({ sources: sums.sources, values: Array.from(own.sources, choices[at]!.valueAt) });
    partial = sums.columns;
  }
  const isBounded = choices.every(({ coverage }) => coverage !== 'unknown');
  return {
    // A cap keeps the order of utilities, so it can add ties but no new undominated point.
    columns: valuations.map(({ cap }, party) =>
      cap === Infinity ? partial[party]! : partial[party]!.map((sum) => Math.min(sum, cap)),
    ),
    tolerances,
    isStaircase: valuations.length === 2,
    slack: isExact ? undefined : budget.map((total) => total * SHARES.last),
    epsilon: isExact ? 0 : isBounded ? Math.max(...budget) : Infinity,
    outcomeAt: (row) => space.fromValues(traceBack(links, row)),
  };
}

/** Each issue's choices, and how much each party may lose in all. A first, coarse look gives the scale. */
function prepare<O extends Outcome>({ space, valuations, epsilon }: Problem<O>) {
  const choicesOf = (at: number, slack: readonly number[]) =>
    issueChoices(
      valuations.map(({ terms }) => terms[at]!),
      slack,
      epsilon === undefined,
    );
  const anySlack = valuations.map(() => Infinity);
  const coarse = space.issues.map((_, at) => choicesOf(at, anySlack));
  const ranges = valuations.map(({ bias }, party) =>
    coarse
      .map(({ columns }) => rangeOf(columns[party]!))
      .reduce((sum, { min, max }) => ({ min: sum.min + min, max: sum.max + max }), { min: bias, max: bias }),
  );
  const budget = ranges.map(({ min, max }) => epsilon ?? (max - min) * DEFAULT_ACCURACY);
  const nSampled = coarse.filter(({ coverage }) => coverage !== 'exact').length;
  const slack = budget.map((total) => (total * SHARES.sampling) / nSampled);
  return {
    choices: coarse.map((choices, at) => (choices.coverage === 'exact' ? choices : choicesOf(at, slack))),
    budget,
    tolerances: ranges.map(({ min, max }) => toleranceFor(Math.max(-min, max))),
  };
}

/** After each issue, the least that each party must have for the rest to lift it to its reserved value. */
function partialFloors(choices: readonly Choices[], reservedValues: readonly number[], tolerances: readonly number[]) {
  const floors: number[][] = [];
  let needed = reservedValues;
  for (const { columns } of choices.toReversed()) {
    // Lenient by a tolerance at each issue, since these differences round otherwise than the sums do.
    const floor = needed.map((utility, party) => lowestEqual(utility, tolerances[party]!));
    floors.push(floor);
    needed = floor.map((utility, party) => utility - rangeOf(columns[party]!).max);
  }
  return floors.reverse();
}

/** What thinning may cost each party, and what rounding may, at one last digit for each issue. */
function marginsOf(choices: readonly Choices[], biases: readonly number[], allowed: readonly number[]): number[] {
  return biases.map((bias, party) => {
    const ranges = choices.map(({ columns }) => rangeOf(columns[party]!));
    const magnitude = ranges.reduce((sum, { min, max }) => sum + Math.max(-min, max), Math.abs(bias));
    return allowed[party]! + 4 * choices.length * Number.EPSILON * magnitude;
  });
}

function above(sums: Sums, floors: readonly number[]): Sums {
  if (sums.columns.every((column, party) => rangeOf(column).min >= floors[party]!)) return sums;
  const rows = rowsAbove(sums.columns, floors);
  return { columns: selectRows(sums.columns, rows), sources: rows.map((row) => sums.sources[row]!) };
}

function traceBack(links: readonly Link[], lastRow: number): Value[] {
  const chosen = new Array<Value>(links.length);
  for (let at = links.length - 1, row = lastRow; at >= 0; at--) {
    const { sources, values } = links[at]!;
    const source = sources[row]!;
    row = Math.floor(source / values.length);
    chosen[at] = values[source - row * values.length]!;
  }
  return chosen;
}
