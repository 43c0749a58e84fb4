import { invalidOption } from '@counteroffer/core/internal';

/** A mean and its confidence interval, if it has one. */
export interface PlottedEstimate {
  readonly mean: number;
  readonly interval: readonly [low: number, high: number] | null;
}

/** What is drawn of a tournament: the result of `runTournament` or `runGames`, or its JSON. */
export interface PlottedTournament {
  readonly protocol?: string;
  readonly games: number;
  readonly rankedBy: string;
  readonly ranking: readonly {
    readonly rank: number;
    readonly name: string;
    readonly role?: string;
    readonly faults: number;
    readonly scores: Readonly<Record<string, PlottedEstimate>>;
  }[];
  readonly comparisons: readonly {
    readonly first: string;
    readonly second: string;
    readonly difference: PlottedEstimate;
    readonly p: number | null;
    readonly adjustedP: number | null;
  }[];
  readonly scenarios: readonly {
    readonly name: string;
    readonly means: readonly number[];
    readonly isApproximate: boolean;
  }[];
  readonly payoffs: readonly (readonly (number | null)[])[];
  readonly equilibria: readonly (readonly [string, string])[] | null;
  readonly faults: readonly {
    readonly name: string;
    readonly cause: string;
    readonly count: number;
    readonly example: { readonly scenario: string; readonly players: readonly string[]; readonly message: string };
  }[];
  readonly field?: {
    readonly opponents: readonly string[];
    readonly isRanked: boolean;
    readonly payoffs: readonly (readonly number[])[];
    readonly opponentPayoffs: readonly (readonly number[])[];
  };
}

export function checkTournament(owner: string, result: PlottedTournament): void {
  const lists = [result?.ranking, result?.comparisons, result?.scenarios, result?.payoffs, result?.faults];
  if (lists.every(Array.isArray) && result.ranking[0]?.scores?.[result.rankedBy]) return;
  throw invalidOption(`${owner}: the result`, 'from runTournament or runGames', result);
}

/** 'Agreement rate' for 'agreementRate'. */
export function scoreTitle(score: string): string {
  return score
    .replace(/(?<=[a-z])[A-Z]/g, (first) => ` ${first.toLowerCase()}`)
    .replace(/^./, (it) => it.toUpperCase());
}
