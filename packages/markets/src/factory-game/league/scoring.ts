import { checkNumber, checkStrayOptions, invalidOption } from '@counteroffer/core/internal';
import { truncatedMean } from '../../core/records/scores.ts';
import { checkYear, type Year } from '../generator/options.ts';

/** What `leagueRanking` reads of a tournament's result. */
interface Standings {
  readonly ranking: readonly { readonly name: string }[];
  readonly scenarios: readonly { readonly means: readonly number[] }[];
}

/** A tournament's players as the league ranks them, best first: by their median world in 2020, and later by the truncated mean. */
export function leagueRanking(tournament: Standings, year?: Year): { name: string; score: number }[] {
  checkStrayOptions('leagueRanking', arguments, 2);
  const summarize = checkYear(year) === 2020 ? median : truncatedMean;
  if (
    !Array.isArray(tournament?.ranking) ||
    !Array.isArray(tournament.scenarios) ||
    tournament.scenarios.length === 0
  ) {
    throw invalidOption('The tournament', 'a result of runGames', tournament);
  }
  return tournament.ranking
    .map(({ name }, at) => ({
      name,
      score: summarize(tournament.scenarios.map(({ means }) => checkNumber('A score', means[at]))),
    }))
    .sort((a, b) => b.score - a.score);
}

function median(scores: readonly number[]): number {
  const sorted = scores.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
