// A tournament of worlds whose league ranks by another figure than the mean.
import type { TournamentResult } from '@counteroffer/tournaments';
import { formatUtility } from '../format.ts';
import { formatTable, right } from '../table.ts';
import { RANKING, type ResultForms } from './tournament-runs.ts';

interface LeagueResult extends TournamentResult {
  readonly leagueRanking: readonly { readonly name: string; readonly score: number }[];
}

/** The usual ranking, and in every form the league's beside it. */
export function leagueForms(method: string): ResultForms<LeagueResult> {
  return {
    csvFile: RANKING.csvFile,
    text(result) {
      const rows = placesOf(result).map(({ rank, name, score }) => [String(rank), name, formatUtility(score)]);
      const table = formatTable([right('#'), { title: 'Name' }, right('League score')], rows);
      return `${RANKING.text(result)}\n${table}The league ranks by the ${method} over worlds.\n`;
    },
    records(result) {
      const places = new Map(placesOf(result).map((place) => [place.name, place]));
      return RANKING.records(result).map((record, at) => {
        const { rank, score } = places.get(result.ranking[at]!.name)!;
        return { ...record, leagueRank: rank, leagueScore: score };
      });
    },
    page(plots, result, subtitle) {
      const places = placesOf(result).map(({ rank, name, score }) => `${rank}. ${name} (${formatUtility(score)})`);
      return RANKING.page(plots, result, `${subtitle} · the league's ranking, by the ${method}: ${places.join(', ')}`);
    },
  };
}

/** Equal scores share a rank. */
function placesOf({ leagueRanking }: LeagueResult): { rank: number; name: string; score: number }[] {
  return leagueRanking.map((it) => ({ ...it, rank: 1 + leagueRanking.findIndex(({ score }) => score === it.score) }));
}
