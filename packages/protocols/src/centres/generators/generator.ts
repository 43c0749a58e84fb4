import { createRng, type Outcome, type Rng, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import type { CentreScenario } from '../scenario.ts';
import type { CentreUfun } from '../ufuns/centre-ufun.ts';
import { MOST_EDGES } from '../ufuns/edge-count.ts';

/** What every generator of a centre's scenarios takes. */
export interface CentreGeneratorOptions {
  /** Default: 0. */
  readonly seed?: Seed;
  /** From 1 to 100. Default: 4, or 3 for dinners. */
  readonly nEdges?: number;
}

export const SHARED_OPTIONS = ['seed', 'nEdges'] as const;

/** One scenario in the making: its checked options, its random stream and its names. */
export class Draft {
  readonly nEdges: number;
  readonly rng: Rng;
  readonly #kind: string;
  readonly #seed: Seed;

  constructor(kind: string, options: CentreGeneratorOptions, known: readonly string[], defaultEdges: number) {
    checkOptions(`${kind}Scenario`, options, known as typeof SHARED_OPTIONS);
    this.#kind = kind;
    this.#seed = options.seed ?? 0;
    this.rng = createRng(this.#seed).stream(kind);
    this.nEdges = this.count('nEdges', options.nEdges ?? defaultEdges, MOST_EDGES);
  }

  count(option: string, value: unknown, max: number): number {
    return checkNumber(`${this.#kind}Scenario: ${option}`, value, { ...POSITIVE_INTEGER, max });
  }

  /** Each edge draws from a stream of its own, so that adding one changes no other. */
  perEdge<T>(create: (rng: Rng) => T): T[] {
    return Array.from({ length: this.nEdges }, (_, edge) => create(this.rng.stream(edge)));
  }

  scenario<O extends Outcome>(centre: string, ufun: CentreUfun<O>, edge: string, ufuns: Ufun<O>[]): CentreScenario<O> {
    return {
      name: `${this.#kind}-${this.#seed}`,
      centre: { name: centre, ufun },
      edges: ufuns.map((own, at) => ({ name: `${edge}${at + 1}`, ufun: own })),
    };
  }
}
