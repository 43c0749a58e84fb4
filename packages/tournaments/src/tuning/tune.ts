// `search.ts` decides which candidates play how much, and knows nothing of games. `tuning-games.ts` plays what it asks
// for, each round as a tournament on the same workers.
import { CounterofferError, createRng } from '@counteroffer/core';
import {
  checkChoice,
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  showCount,
  type TextOptions,
} from '@counteroffer/core/internal';
import type { AsyncStrategy } from '@counteroffer/sao';
import type { Plan } from '../games/plan.ts';
import type { Deadline } from '../negotiation/limits.ts';
import { arrange, checkList } from '../node/arrange.ts';
import { RUN_OPTIONS } from '../node/options.ts';
import { PROGRAM_SETTINGS } from '../node/program-settings.ts';
import { withWorkers } from '../node/run-games.ts';
import { OWN_OPTIONS, prepareTournament, type TournamentOptions } from '../node/run-tournament.ts';
import { openTuningFolder } from '../node/tuning-folder.ts';
import { estimate } from '../statistics/inference.ts';
import { familyOf, textOf } from './candidates.ts';
import { dimensionsOf, type VariedOptions } from './dimensions.ts';
import { GAMES_PER_MATCHUP } from './halving.ts';
import { chooseHeldOut } from './held-out.ts';
import type { TuningResult, TuningRound } from './result.ts';
import { FEWEST_GAMES } from './schedule.ts';
import { Search } from './search.ts';
import { TuningGames } from './tuning-games.ts';

const MOST_GAMES = 10_000_000;
const TUNING_OPTIONS = ['strategy', 'vary', 'games', 'holdOut', 'score', 'onRound'] as const;
/** A tournament's options that make no sense, or cannot be had, where each game depends on a search. */
const LEFT_OUT = ['strategies', 'fieldGames', 'selfPlay', 'memory', 'keepOffers', 'reuse', 'redis'] as const;

type ValuesOf<Vary extends VariedOptions> = {
  readonly [Name in keyof Vary]?: Vary[Name] extends readonly (infer Value)[] ? Value : number;
};

/** What `tune` takes. The settings of the games are a tournament's. */
export interface TuningOptions<Vary extends VariedOptions = VariedOptions>
  extends Omit<TournamentOptions<Deadline>, (typeof LEFT_OUT)[number] | 'onProgress'> {
  /**
   * A name from the catalogue, a module that exports a function of options, a foreign agent, or such a function itself,
   * which keeps the games on the calling thread. Options after a name, as in 'hybrid:empathy=0.3', are its defaults.
   */
  readonly strategy: string | ((options: ValuesOf<NoInfer<Vary>>) => AsyncStrategy);
  /** For each option to search, a range or a list. A candidate may also leave an option out. */
  readonly vary: Vary;
  /** The field, as in a tournament. Each is met in both seats. */
  readonly opponents: readonly (string | AsyncStrategy)[];
  /** The most games to play, with the final. Default: 10,000. */
  readonly games?: number;
  /** The scenarios that only the final plays: a share, which is at least two where that leaves one, or names. Default: 0.25. */
  readonly holdOut?: number | readonly string[];
  /** The score to maximise. Default: the one that a tournament ranks by, which is 'advantage'. */
  readonly score?: string;
  /** How often each game of the final is played. Default: 1. */
  readonly repetitions?: number;
  /** A folder for the settings and the games. If it holds part of the same tuning, only the rest is played. */
  readonly out?: string;
  /** Called whenever games are played, or found in `out`. The `stage` is a round's name, or 'final'. */
  readonly onProgress?: (progress: { readonly done: number; readonly total: number; readonly stage: string }) => void;
  readonly onRound?: (round: TuningRound) => void;
}

/**
 * Searches a strategy's options for those that score best against a field, and measures the winner and the defaults in
 * scenarios that had no part in the choice. All candidates play on the same seeds, and poor ones are dropped early.
 *
 * @example
 * const vary = { curve: { min: 0.2, max: 20, log: true }, stochastic: [false, true] };
 * (await tune({ strategy: 'timeBased', vary, opponents: ['micro', 'hybrid'], scenarios })).winner.strategy
 */
export async function tune<const Vary extends VariedOptions>(options: TuningOptions<Vary>): Promise<TuningResult> {
  checkStrayOptions('tune', arguments, 1);
  const known = [...TUNING_OPTIONS, ...OWN_OPTIONS, ...RUN_OPTIONS, ...PROGRAM_SETTINGS];
  checkOptions<object>('tune', options, known.filter((name) => !LEFT_OUT.some((it) => it === name)) as never[]);
  const { strategy, vary, games = 10_000, holdOut = 0.25, score, onProgress, onRound, ...settings } = options;
  checkNumber('games', games, { integer: true, min: 1, max: MOST_GAMES });
  for (const [name, it] of Object.entries({ onProgress, onRound })) if (it !== undefined) checkFunction(name, it);
  checkList('opponents', settings.opponents);
  const dimensions = dimensionsOf(vary);
  const family = familyOf(strategy, dimensions);
  const strategies = [family.make?.({}) ?? textOf(family, {})];
  const [kind, prepared] = await prepareTournament({ ...settings, strategies });
  const rng = createRng(settings.seed ?? 0);
  const names = settings.scenarios.map(({ name }) => name);
  const heldOut = chooseHeldOut(names, holdOut, rng.stream('held out'));

  return withWorkers(kind, prepared, async (pool, counted) => {
    const base = await arrange(kind, counted, pool);
    const rankedBy = checkChoice('score', score ?? base.plan.scores[0]!, base.plan.scores);
    const searchGames = gamesBeforeFinal(games, base.plan, heldOut);
    const { out, signal, concurrency } = settings;
    if (out !== undefined) await openTuningFolder(out, base.plan, { vary, games, heldOut, score: rankedBy });
    const played = new TuningGames({
      ...{ kind, base, pool, signal, concurrency, family, dimensions, heldOut, out, onRound },
      score: base.plan.scores.indexOf(rankedBy),
      onProgress: (done, stage) => onProgress?.({ done, total: games, stage }),
    });
    const search = new Search(played);
    const best = await search.run(searchGames, rng.stream('search'));
    const [ofDefaults = [], ofBest = ofDefaults] = await played.final(Object.keys(best).length > 0 ? [{}, best] : [{}]);
    const tuned = (candidate: TextOptions, means: readonly number[]) => ({
      strategy: textOf(family, candidate),
      options: { ...family.start, ...candidate },
      score: estimate(means),
    });
    const [winner, defaults] = [tuned(best, ofBest), tuned({}, ofDefaults)];
    const reported = [winner.strategy, defaults.strategy, ...played.opponents];
    return {
      rankedBy,
      winner,
      defaults,
      gain: estimate(ofBest.map((mean, at) => mean - ofDefaults[at]!)),
      tunedOn: names.filter((name) => !heldOut.includes(name)),
      heldOut,
      candidates: search.played.size,
      games: played.done,
      rounds: search.rounds,
      dropped: [...search.dropped.values()],
      faults: [...played.faults.values()].filter(({ name }) => reported.includes(name)),
    };
  });
}

function gamesBeforeFinal(games: number, { scenarios, field, repetitions }: Plan, heldOut: readonly string[]): number {
  const nMatchups = scenarios.filter(({ group }) => heldOut.includes(group)).length * field!.opponents.length;
  const inFinal = 2 * GAMES_PER_MATCHUP * nMatchups * repetitions;
  if (games >= inFinal + FEWEST_GAMES) return games - inFinal;
  const needs = `The final takes ${showCount(inFinal)} games, and the search at least ${FEWEST_GAMES}`;
  throw new CounterofferError(
    'invalid-option',
    `${needs}, but the budget is ${showCount(games)}. Raise it, or hold out less.`,
  );
}
