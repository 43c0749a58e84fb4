import type { OutcomeSpace } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';

/** The values of each issue by its name, whatever their order, letter case or accents' spelling. */
export type Outline = ReadonlyMap<string, ReadonlySet<string>>;

/** An issue that is missing outweighs any number of values. */
const ISSUE_WEIGHT = 2 ** 32;

export function folded(text: string): string {
  return text.normalize('NFC').trim().toLowerCase();
}

export function outlineOf({ issues }: OutcomeSpace): Outline {
  return new Map(
    issues.map((issue) => {
      const values = isList(issue) ? issue.values.map(String) : [`${issue.min} to ${issue.max}`];
      return [folded(issue.name), new Set(values.map(folded))];
    }),
  );
}

/** Equal for equal outlines. */
export function outlineKey(outline: Outline): string {
  return JSON.stringify([...outline].map(([name, values]) => JSON.stringify([name, ...[...values].sort()])).sort());
}

/** Whether the two have most of their issues in common, so that one renamed issue does not part them. */
export function repeats(a: Outline, b: Outline): boolean {
  return 2 * countShared(a, b) > Math.max(a.size, b.size);
}

/** Counts the issues that only one has and, far behind them, the values that only one has. */
export function distance(a: Outline, b: Outline): number {
  let total = ISSUE_WEIGHT * (a.size + b.size - 2 * countShared(a, b));
  for (const [name, values] of a) {
    const others = b.get(name);
    if (others) total += values.size + others.size - 2 * countShared(values, others);
  }
  return total;
}

function countShared(a: Outline | ReadonlySet<string>, b: Outline | ReadonlySet<string>): number {
  let count = 0;
  for (const key of a.keys()) if (b.has(key)) count++;
  return count;
}

/** The items with the least measure. */
export function least<T>(items: readonly T[], measure: (item: T) => number): T[] {
  const measures = items.map(measure);
  const lowest = measures.reduce((a, b) => Math.min(a, b), Infinity);
  return items.filter((_, at) => measures[at] === lowest);
}
