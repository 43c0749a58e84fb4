import { checkStrayOptions, invalidOption, show } from '@counteroffer/core/internal';
import { mean, ranked } from '../numbers.ts';
import type { Row } from './definition.ts';
import { checkHierarchy, type Hierarchy, type Outline } from './hierarchy.ts';
import { TableRun } from './table-run.ts';

/** Something to choose. A certain alternative has one row, and an uncertain one a row for each sample. */
export interface Alternative {
  readonly name: string;
  readonly rows: readonly Row[];
  /** From `parseAlternatives`, if there are any: about its rows, or a total next to them. `assess` passes them on. */
  readonly warnings?: readonly string[];
}

/** A node's results over the samples that have one. For a single row, all four figures are the same. */
export interface Spread {
  readonly q05: number;
  readonly median: number;
  readonly q95: number;
  /** At a utility node, the expected utility. */
  readonly mean: number;
  readonly count: number;
}

/** One alternative's place in the ranking, and its results at every node. */
export interface AssessedAlternative {
  readonly name: string;
  /** From 1. Equal scores share a rank, and those with none come last. */
  readonly rank: number;
  /** The root's mean if that is a utility, and otherwise its median. */
  readonly score: number | null;
  readonly samples: number;
  /** By the node's name. */
  readonly results: Readonly<Record<string, Spread | null>>;
}

/** Alternatives ranked by a hierarchy, as plain data that the figures draw. */
export interface Assessment {
  readonly outline: Outline;
  /** Best first. */
  readonly alternatives: readonly AssessedAlternative[];
  readonly warnings: readonly string[];
}

/** Summarizes each alternative at each node, and ranks them. */
export function assess(hierarchy: Hierarchy, alternatives: readonly Alternative[]): Assessment {
  checkStrayOptions('assess', arguments, 2);
  checkHierarchy('assess', hierarchy);
  if (!Array.isArray(alternatives) || !alternatives.every(isAlternative)) {
    throw invalidOption('assess: the alternatives', 'a list of { name, rows }', alternatives);
  }
  const owners = alternatives.flatMap(({ name, rows }) => rows.map(() => name));
  const table = alternatives.flatMap(({ rows }) => rows);
  const { outline, nodes } = hierarchy;
  const { columns, warnings } = new TableRun(nodes[0]!, table, (row) => show(owners[row]));
  const names = new Set(hierarchy.names);
  const reported = nodes.filter(({ name }) => names.has(name));

  let end = 0;
  const assessed = alternatives.map(({ name, rows }) => {
    end += rows.length;
    const spreads = reported.map(({ slot }) => spreadOf(columns[slot], end - rows.length, end));
    const score = spreads[0]?.[outline.utility ? 'mean' : 'median'] ?? null;
    const results = Object.fromEntries(reported.map((node, at) => [node.name, spreads[at] ?? null]));
    return { name, score, samples: rows.length, results };
  });
  const fromTable = alternatives.flatMap((alternative) => alternative.warnings ?? []);
  return { outline, alternatives: ranked(assessed), warnings: [...fromTable, ...warnings] };
}

function isAlternative(given: Alternative): boolean {
  return typeof given?.name === 'string' && Array.isArray(given.rows);
}

function spreadOf(column: Float64Array | undefined, start: number, end: number): Spread | null {
  const known: number[] = [];
  for (let row = start; row < end; row++) if (!Number.isNaN(column![row])) known.push(column![row]!);
  if (known.length === 0) return null;
  known.sort((a, b) => a - b);
  const quantile = (probability: number) => {
    const position = (known.length - 1) * probability;
    const below = known[Math.floor(position)]!;
    return below + (position % 1) * (known[Math.ceil(position)]! - below);
  };
  return { q05: quantile(0.05), median: quantile(0.5), q95: quantile(0.95), mean: mean(known), count: known.length };
}
