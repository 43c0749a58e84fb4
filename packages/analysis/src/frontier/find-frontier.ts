import { limits, type Outcome } from '@counteroffer/core';
import { checkBoolean, checkNumber, checkOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { CartesianSpace, isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { AdditiveValuation, GroupedIssues } from '@counteroffer/preferences/internal';
import { type Columns, compareRows, rowsAbove, selectRows } from '../columns.ts';
import { jointlyAllowed } from '../jointly-allowed.ts';
import { sharedSpace } from '../parties.ts';
import { lowestEqual, toleranceOf } from '../tolerance.ts';
import { byMerging } from './by-merging.ts';
import { bySearch } from './by-search.ts';
import { type Candidates, checkFrontierSize } from './candidates.ts';
import { thinned, undominated, undominatedSteps } from './undominated.ts';

/** What may be given up in exactness where a frontier is too large to find. */
export interface FrontierOptions {
  /**
   * Accepts a smaller frontier, on which each true point is matched to within this much utility for every party.
   * Default: none, so that the frontier is exact wherever it can be.
   */
  readonly epsilon?: number;
  /** Searches even where there is a surer way. Default: false, which searches only where there is none. */
  readonly search?: boolean;
  /** How many outcomes a search tries. Default: 200,000. */
  readonly evaluations?: number;
}

/** A frontier as columns, from the best for the first party down. Outcomes are made only on request. */
export interface FoundFrontier<O extends Outcome> {
  readonly columns: Columns;
  readonly tolerances: readonly number[];
  readonly epsilon: number;
  outcomeAt(row: number): O;
}

export const FRONTIER_OPTIONS = ['epsilon', 'search', 'evaluations'] as const;

export function findFrontier<O extends Outcome>(
  owner: string,
  ufuns: readonly Ufun<O>[],
  options: FrontierOptions,
): FoundFrontier<O> {
  const candidates = findCandidates(owner, ufuns, options);
  const { columns, tolerances, slack, epsilon } = candidates;
  const floors = ufuns.map(({ reservedValue }, party) => lowestEqual(reservedValue, tolerances[party]!));
  let rows = rowsAbove(columns, floors);
  if (candidates.isStaircase) rows = undominatedSteps(columns, rows, tolerances, slack?.[1]);
  else {
    rows = undominated(columns, rows, tolerances);
    if (slack) rows = thinned(columns, rows, slack);
    checkFrontierSize(rows.length, limits.returnedOutcomes, 'points');
    rows.sort((a, b) => compareRows(columns, a, b));
  }
  const { outcomeAt } = candidates;
  return { columns: selectRows(columns, rows), tolerances, epsilon, outcomeAt: through(rows, outcomeAt) };
}

/** Apart from its caller, so that the closure does not keep every candidate's utilities alive. */
function through<O>(rows: Uint32Array, outcomeAt: (row: number) => O): (row: number) => O {
  return (row) => outcomeAt(rows[row]!);
}

function findCandidates<O extends Outcome>(owner: string, given: readonly Ufun<O>[], options: FrontierOptions) {
  sharedSpace(owner, given);
  checkOptions(owner, options, FRONTIER_OPTIONS);
  const { epsilon, search = false, evaluations = 200_000 } = options;
  if (epsilon !== undefined) checkNumber(`${owner}: epsilon`, epsilon, { above: 0 });
  checkNumber(`${owner}: evaluations`, evaluations, POSITIVE_INTEGER);
  checkBoolean(`${owner}: search`, search);
  const allowed = jointlyAllowed(given);
  if (allowed.ufuns === undefined) return noCandidates(given, allowed.isSurelyEmpty ? 0 : Infinity);
  const { ufuns } = allowed;
  if (search) return bySearch(ufuns, evaluations);

  const { space } = ufuns[0]!;
  const valuations = ufuns.map(({ valuation }) => valuation);
  if (valuations.every((valuation) => valuation instanceof AdditiveValuation)) {
    const settings = { reservedValues: ufuns.map(({ reservedValue }) => reservedValue), epsilon };
    if (space instanceof CartesianSpace)
      return byMerging<O>({ space, valuations, ...settings }) ?? bySearch(ufuns, evaluations);
    const groups = GroupedIssues.of(space);
    if (groups instanceof GroupedIssues) {
      const merged = byMerging({
        space: groups.space,
        valuations: valuations.map((it) => groups.valuationOf(it)),
        ...settings,
      });
      if (merged) return { ...merged, outcomeAt: (row: number) => groups.split(merged.outcomeAt(row)) };
    }
  }
  const isListable = isCountable(space) && space.cardinality <= limits.listedOutcomes;
  return isListable ? byListing(ufuns, epsilon) : bySearch(ufuns, evaluations);
}

function noCandidates<O extends Outcome>(ufuns: readonly Ufun<O>[], epsilon: number): Candidates<O> {
  const { space } = ufuns[0]!;
  const columns = ufuns.map(() => new Float64Array(0));
  return { columns, tolerances: ufuns.map(() => 0), epsilon, outcomeAt: space.outcomeAt.bind(space) };
}

function byListing<O extends Outcome>(ufuns: readonly Ufun<O>[], epsilon: number | undefined): Candidates<O> {
  const { space } = ufuns[0]!;
  const columns = ufuns.map((ufun) => ufun.valuation.tabulate(ufun.space));
  return {
    columns,
    tolerances: columns.map(toleranceOf),
    slack: epsilon === undefined ? undefined : ufuns.map(() => epsilon),
    epsilon: epsilon ?? 0,
    outcomeAt: space.outcomeAt.bind(space),
  };
}
