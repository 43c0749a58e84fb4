import type { Outcome, Value } from '@counteroffer/core';
import { invalidOption, type SentMessage } from '@counteroffer/core/internal';
import { legible } from '../frame/markup.ts';

export interface PlottedPoint {
  readonly outcome: Outcome;
  readonly utilities: readonly number[];
}

export interface PlottedParty {
  readonly name: string;
  readonly strategy: string | null;
  readonly reservedValue: number;
  readonly discount?: string;
  readonly isConstrained?: boolean;
  readonly changedInStep?: number;
  readonly min: number;
  readonly max: number;
  readonly exact: boolean;
}

export interface PlottedSession {
  readonly protocol?: string;
  readonly status: string;
  readonly agreement: Outcome | null;
  readonly utilities: readonly number[];
  readonly payoffs: readonly number[];
  readonly advantages: readonly number[];
  readonly distance: Readonly<Record<Solution | 'pareto', number>>;
  readonly optimality: Readonly<Record<Solution | 'pareto', number>>;
  readonly offers: readonly (PlottedPoint & {
    readonly step: number;
    readonly party: number;
    readonly move: string | null;
    readonly acceptedBy?: readonly number[];
    readonly data?: unknown;
  })[];
  readonly messages?: readonly SentMessage[];
}

/** What figures read of the result of `summarize` from `counteroffer/analysis`. */
export interface PlottedSummary {
  readonly issues: readonly string[];
  readonly issueValues?: readonly (readonly Value[] | null)[];
  readonly cardinality: bigint | number | null;
  readonly parties: readonly PlottedParty[];
  readonly outcomes: { readonly utilities: readonly ArrayLike<number>[]; readonly exact: boolean };
  readonly frontier: readonly PlottedPoint[];
  readonly exact: boolean;
  readonly epsilon: number;
  readonly solutions: Readonly<Record<Solution, readonly PlottedPoint[]>>;
  readonly opposition: number | null;
  readonly conflict: { readonly level: number; readonly exact: boolean };
  readonly session: PlottedSession | null;
}

/** Markers differ in shape and size, since solutions often fall on one point. */
export const SOLUTIONS = [
  { key: 'nash', label: 'Nash', symbol: 'diamond2', r: 8 },
  { key: 'kalai', label: 'Kalai', symbol: 'square', r: 5 },
  { key: 'kalaiSmorodinsky', label: 'Kalai-Smorodinsky', symbol: 'triangle', r: 5.5 },
  { key: 'welfare', label: 'Greatest welfare', symbol: 'circle', r: 9 },
] as const;

export type Solution = (typeof SOLUTIONS)[number]['key'];

export function checkSummary(owner: string, summary: PlottedSummary): void {
  if (![summary?.parties, summary?.frontier, summary?.outcomes?.utilities].every(Array.isArray)) {
    throw invalidOption(`${owner}: the summary`, 'what summarize returns', summary);
  }
}

/** Short names for figures, numbered where two would read the same. */
export function partyLabels({ parties }: PlottedSummary): string[] {
  const names = parties.map(({ name }) => legible(name, 32));
  return names.map((name, at) => (names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${at})`));
}

/** The stretch of a party's utility that a figure shows: its outcomes, its offers and its reserved value. */
export function utilityDomain({ parties, session }: PlottedSummary, party: number): [number, number] {
  let { min, max, reservedValue } = parties[party]!;
  const offered = session?.offers.map(({ utilities }) => utilities[party]!) ?? [];
  for (const utility of offered) [min, max] = [Math.min(min, utility), Math.max(max, utility)];
  const span = max - min || Math.abs(max) || 1;
  // A reserved value far from every outcome would squeeze them into a corner.
  if (reservedValue >= min - span && reservedValue <= max + span) {
    [min, max] = [Math.min(min, reservedValue), Math.max(max, reservedValue)];
  }
  return [min - 0.04 * span, max + 0.04 * span];
}

/** The party's reserved value if the figure reaches it, as data for a rule. */
export function visibleReserved({ reservedValue }: PlottedParty, [low, high]: readonly [number, number]): number[] {
  return reservedValue >= low && reservedValue <= high ? [reservedValue] : [];
}
