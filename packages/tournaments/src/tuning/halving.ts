// Successive halving (Karnin, Koren and Somekh, 2013). Candidates are known by their index, and the first is the
// defaults, which play to the end. A matchup is a scenario, an opponent and a repetition, played from both seats.

export const GAMES_PER_MATCHUP = 2;

/** How a candidate did in some matchups. */
export interface Showing {
  /** The sum of its mean scores in each. */
  readonly total: number;
  /** Set if it is to be dropped, to the reason. */
  readonly fault?: string;
}

/** Lets these candidates play the matchups from `start` and before `end`. */
export type PlayMatchups = (candidates: readonly number[], start: number, end: number) => Promise<Showing[]>;

export interface Halving {
  /** Those that played to the end, best first, each with its mean gain over the defaults. */
  readonly ranking: readonly { readonly candidate: number; readonly gain: number }[];
  readonly faults: ReadonlyMap<number, string>;
  readonly games: number;
}

/** The fewest games in which so many challengers of the defaults can be halved down to `nKept`. */
export function fewestGames(nChallengers: number, nKept: number): number {
  return GAMES_PER_MATCHUP * fieldSizes(nChallengers, nKept).reduce((sum, size) => sum + size + 1, 0);
}

/** Each stage has an even share of the games, and the better half of its challengers go on to the next. */
export async function halve(nChallengers: number, nKept: number, budget: number, play: PlayMatchups): Promise<Halving> {
  const totals = Array<number>(nChallengers + 1).fill(0);
  const byTotal = (a: number, b: number) => totals[b]! - totals[a]! || a - b;
  const faults = new Map<number, string>();
  const sizes = fieldSizes(nChallengers, nKept);
  let challengers = [...totals.keys()].slice(1);
  let [nPlayed, games] = [0, 0];
  for (const [stage, size] of sizes.entries()) {
    if (challengers.length === 0) break;
    const playing = [0, ...challengers.slice(0, size)];
    const cost = GAMES_PER_MATCHUP * playing.length;
    const count = Math.max(1, Math.floor((budget - games) / (sizes.length - stage) / cost));
    for (const [at, { total, fault }] of (await play(playing, nPlayed, nPlayed + count)).entries()) {
      totals[playing[at]!]! += total;
      if (fault !== undefined) faults.set(playing[at]!, fault);
    }
    [nPlayed, games] = [nPlayed + count, games + count * cost];
    challengers = playing.filter((candidate) => candidate > 0 && !faults.has(candidate)).sort(byTotal);
  }
  const gainOf = (candidate: number) => (totals[candidate]! - totals[0]!) / Math.max(1, nPlayed);
  const ranking = [0, ...challengers].sort(byTotal).map((candidate) => ({ candidate, gain: gainOf(candidate) }));
  return { ranking, faults, games };
}

function fieldSizes(size: number, last: number): number[] {
  return size <= last ? [size] : [size, ...fieldSizes(Math.max(last, Math.ceil(size / 2)), last)];
}
