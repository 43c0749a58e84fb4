import type { Outcome, Rng, Value } from '@counteroffer/core';
import { type Issue, isFiniteIssue } from '@counteroffer/outcomes';
import { CartesianSpace } from '@counteroffer/outcomes/internal';
import type { Valuation } from '../../valuation.ts';

/** How many drawn values stand for an issue that has infinitely many. */
const DRAWN_VALUES = 10;

/** Values for the first issues: those on the way from the root. */
interface Node {
  readonly value: Value;
  readonly children: Node[];
  visits: number;
  /** The sum of the scores of the outcomes that were tried through it, and their number. */
  total: number;
  scored: number;
  /** Whether every outcome below it has been tried. */
  isSpent: boolean;
}

/** One search by UCT, over a tree with a level for each issue. */
export class TreeSearch<O extends Outcome> {
  readonly #valuation: Valuation<O>;
  readonly #score: (utility: number) => number;
  readonly #exploration: number;
  readonly #rng: Rng;
  readonly #root = nodeOf(0);
  /** The scores seen so far, which give rewards their scale from 0 to 1. */
  #least = Infinity;
  #greatest = -Infinity;

  constructor(valuation: Valuation<O>, score: (utility: number) => number, exploration: number, rng: Rng) {
    this.#valuation = valuation;
    this.#score = score;
    this.#exploration = exploration;
    this.#rng = rng;
  }

  /** The outcomes that the simulations come to, with their utilities. It ends early if none is left to try. */
  *simulate(simulations: number): Generator<[outcome: O, utility: number]> {
    const { issues } = this.#valuation.space;
    for (let count = 0; count < simulations && !this.#root.isSpent; count++) {
      const path = this.#descend();
      const outcome = this.#outcomeOf(issues.map((issue, at) => path[at + 1]?.value ?? issue.random(this.#rng)));
      const utility = outcome === null ? undefined : this.#valuation.utility(outcome);
      this.#record(path, utility === undefined ? undefined : this.#score(utility));
      if (outcome !== null) yield [outcome, utility!];
    }
  }

  /** From the root through the most promising children, to one that is new. */
  #descend(): Node[] {
    const path = [this.#root];
    for (const issue of this.#valuation.space.issues) {
      const node = path.at(-1)!;
      if (node.children.length < breadthOf(issue)) {
        node.children.push(nodeOf(this.#untried(issue, node)));
        return [...path, node.children.at(-1)!];
      }
      path.push(this.#mostPromising(node));
    }
    return path;
  }

  #untried(issue: Issue, { children }: Node): Value {
    for (;;) {
      const value = issue.random(this.#rng);
      if (!isFiniteIssue(issue) || children.every((child) => child.value !== value)) return value;
    }
  }

  /** UCB1. A simulation that left the space counts as a reward of 0. */
  #mostPromising({ children, visits }: Node): Node {
    const spread = this.#greatest - this.#least;
    let [found, highest] = [children[0]!, -Infinity];
    for (const child of children) {
      const rewards = spread > 0 ? (child.total - child.scored * this.#least) / spread : child.scored;
      const bound = rewards / child.visits + this.#exploration * Math.sqrt(Math.log(visits) / child.visits);
      if (!child.isSpent && !(bound <= highest)) [found, highest] = [child, bound];
    }
    return found;
  }

  #record(path: readonly Node[], score: number | undefined): void {
    this.#least = Math.min(this.#least, score ?? Infinity);
    this.#greatest = Math.max(this.#greatest, score ?? -Infinity);
    for (let depth = path.length - 1; depth >= 0; depth--) {
      const [node, issue] = [path[depth]!, this.#valuation.space.issues[depth]];
      node.visits++;
      node.total += score ?? 0;
      if (score !== undefined) node.scored++;
      node.isSpent = !issue || (node.children.length === breadthOf(issue) && node.children.every((it) => it.isSpent));
    }
  }

  #outcomeOf(values: readonly Value[]): O | null {
    const { space } = this.#valuation;
    if (space instanceof CartesianSpace) return space.fromValues(values);
    const outcome = space.resolve(Object.fromEntries(space.issues.map(({ name }, at) => [name, values[at]])));
    return typeof outcome === 'string' ? null : outcome;
  }
}

function nodeOf(value: Value): Node {
  return { value, children: [], visits: 0, total: 0, scored: 0, isSpent: false };
}

function breadthOf({ size }: Issue): number {
  return size === Infinity ? DRAWN_VALUES : size;
}
