import type { Outcome, Value } from '@counteroffer/core';
import type { FiniteIssue, NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Ufun } from '@counteroffer/preferences';
import { inverterOf } from '@counteroffer/preferences/internal';
import type { Costs } from './costs.ts';

/** Outcomes times issues, and entries in the tables that lead from a node to its children. */
const MOST_ENTRIES = 1 << 23;
/** The values of all issues together, each of which is priced on every search. */
const MOST_VALUES = 1 << 12;

/**
 * The outcomes of a ufun, branching on one issue at each level. A node knows the greatest utility below it and
 * siblings come best first, so a search can leave out whole branches. Node 0 is the root, and as a link means none.
 */
export class OutcomeTree {
  readonly depth: number;
  readonly firstChild: Int32Array;
  readonly nextSibling: Int32Array;
  /** The place of a node's value in a price list. */
  readonly slot: Uint16Array;
  readonly top: Float64Array;
  /** Where each issue's slots start. */
  readonly firstSlots: number[] = [0];
  readonly #parent: Int32Array;
  readonly #space: OutcomeSpace;
  readonly #slots: (readonly [at: number, value: Value])[];

  constructor(ufun: Ufun) {
    const issues = ufun.space.issues as readonly (NamedIssue & FiniteIssue)[];
    const widths = widthsOf(ufun.space);
    const capacity = widths.reduce((sum, width) => sum + width);
    for (const { size } of issues) this.firstSlots.push(this.firstSlots.at(-1)! + size);
    this.depth = issues.length;
    this.firstChild = new Int32Array(capacity);
    this.nextSibling = new Int32Array(capacity);
    this.slot = new Uint16Array(capacity);
    this.top = new Float64Array(capacity);
    this.#parent = new Int32Array(capacity);
    this.#space = ufun.space;
    this.#slots = issues.flatMap((issue, at) => Array.from(issue as Iterable<Value>, (value) => [at, value] as const));
    this.#grow(ufun, issues, widths);
    this.#renumber();
  }

  /** The cost of each value, by slot. */
  priceList(costs: Costs): number[] {
    return this.#slots.map(([at, value]) => costs.of(at, value));
  }

  outcomeAt(leaf: number): Outcome {
    const entries: [string, Value][] = [];
    for (let node = leaf; node !== 0; node = this.#parent[node]!) {
      const [at, value] = this.#slots[this.slot[node]!]!;
      entries.push([this.#space.issues[at]!.name, value]);
    }
    return this.#space.validate(Object.fromEntries(entries));
  }

  #grow(ufun: Ufun, issues: readonly (NamedIssue & FiniteIssue)[], widths: readonly number[]): void {
    const { firstChild, nextSibling, slot, top, firstSlots } = this;
    const lastChild = new Int32Array(top.length);
    const children = issues.map(({ size }, at) => new Int32Array(widths[at]! * size));
    // Each level's nodes are numbered in a row.
    const starts = [0];
    for (const width of widths) starts.push(starts.at(-1)! + width);
    const ends = [...starts];
    for (const outcome of inverterOf(ufun).descending()) {
      const utility = ufun.evaluate(outcome);
      for (let at = 0, node = 0; at < issues.length; at++) {
        const issue = issues[at]!;
        const position = issue.indexOf(outcome[issue.name]);
        const entry = (node - starts[at]!) * issue.size + position;
        if (children[at]![entry] === 0) {
          const child = ends[at + 1]!++;
          children[at]![entry] = child;
          this.#parent[child] = node;
          slot[child] = firstSlots[at]! + position;
          top[child] = utility;
          if (lastChild[node] === 0) firstChild[node] = child;
          else nextSibling[lastChild[node]!] = child;
          lastChild[node] = child;
        }
        node = children[at]![entry]!;
      }
    }
  }

  /** Numbers the nodes breadth first. A search then reads memory in order, and not all over it. */
  #renumber(): void {
    const { firstChild, nextSibling, slot, top } = this;
    const [oldOf, newOf] = [new Int32Array(top.length), new Int32Array(top.length)];
    for (let parent = 0, count = 1; parent < count; parent++) {
      for (let child = firstChild[oldOf[parent]!]!; child !== 0; child = nextSibling[child]!) {
        newOf[child] = count;
        oldOf[count++] = child;
      }
    }
    for (const links of [firstChild, nextSibling, this.#parent]) links.set(oldOf.map((old) => newOf[links[old]!]!));
    slot.set(oldOf.map((old) => slot[old]!));
    top.set(top.map((_, node) => top[oldOf[node]!]!));
  }
}

/** The most nodes that each level can have, from the root down. */
function widthsOf({ issues, cardinality }: OutcomeSpace): number[] {
  const widths = [1];
  for (const { size } of issues) widths.push(Math.min(widths.at(-1)! * size, Number(cardinality)));
  return widths;
}

function fitsTree(space: OutcomeSpace): boolean {
  const { issues } = space;
  if (!isCountable(space) || issues.reduce((count, { size }) => count + size, 0) > MOST_VALUES) return false;
  const widths = widthsOf(space);
  const tableEntries = issues.reduce((count, { size }, at) => count + widths[at]! * size, 0);
  return Math.max(Number(space.cardinality) * issues.length, tableEntries) <= MOST_ENTRIES;
}

const built = /* @__PURE__ */ new WeakMap<object, OutcomeTree | undefined>();

/** The ufun's tree, which is built once and shared as its inverter is; `undefined` if the space is too large. */
export function treeOf(ufun: Ufun): OutcomeTree | undefined {
  const inverter = inverterOf(ufun);
  if (!built.has(inverter)) {
    built.set(inverter, inverter.exact && fitsTree(ufun.space) ? new OutcomeTree(ufun) : undefined);
  }
  return built.get(inverter);
}
