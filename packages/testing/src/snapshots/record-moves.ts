import { CounterofferError, createRng, manualClock, type Outcome, type Seed } from '@counteroffer/core';
import { checkNumber, checkOptions, checkStrayOptions, show } from '@counteroffer/core/internal';
import type { AsyncStrategy, Strategy } from '@counteroffer/sao';
import { type NamedPartners, type NamedScenarios, partnersOf, scenariosOf } from '../named-options.ts';
import { checkIsStrategy, drive, driveAsync, type Played, type Procedure, throwFault } from '../play/drive.ts';
import type { Game } from '../play/recording.ts';
import { MOST_MOVES, type RecordedSession, writeRecord } from './format.ts';
import { fixedPartners, fixedScenarios } from './scenarios.ts';
import { wordOf, wordOfMove } from './words.ts';

/** The sessions that `recordMoves` plays: every scenario against every partner, from both seats. */
export interface RecordMovesOptions {
  /** Default: four small scenarios, which no release changes. */
  readonly scenarios?: NamedScenarios;
  /** Default: a tough, a linear, a tit-for-tat and a random one. */
  readonly partners?: NamedPartners;
  /** Default: 16. */
  readonly nSteps?: number;
  /** Default: 0. */
  readonly seed?: Seed;
}

const SEATS = ['first', 'second'] as const;
const MAX_WAIT = 100;

/**
 * A strategy's moves in a fixed set of sessions, as text to keep with its tests. `checkSameMoves` compares two such
 * recordings, and the matcher `toMatchMoveSnapshot` does both.
 */
export function recordMoves<O extends Outcome = Outcome>(
  strategy: Strategy<O>,
  options: RecordMovesOptions = {},
): string {
  checkStrayOptions('recordMoves', arguments, 2);
  return drive('recordMoves', record('recordMoves', strategy as unknown as Strategy, options));
}

/** As `recordMoves`, for a strategy that answers with promises. */
export async function recordMovesAsync<O extends Outcome = Outcome>(
  strategy: AsyncStrategy<O>,
  options: RecordMovesOptions = {},
): Promise<string> {
  checkStrayOptions('recordMovesAsync', arguments, 2);
  return driveAsync(record('recordMovesAsync', strategy as unknown as Strategy, options));
}

export function* record(owner: string, strategy: Strategy, options: RecordMovesOptions): Procedure<string> {
  checkIsStrategy(owner, strategy);
  checkOptions(owner, options, ['scenarios', 'partners', 'nSteps', 'seed']);
  const scenarios = scenariosOf(`${owner}: scenarios`, options.scenarios ?? fixedScenarios());
  const partners = partnersOf(`${owner}: partners`, options.partners ?? fixedPartners());
  const max = Math.floor(MOST_MOVES / (4 * scenarios.length * partners.length));
  const nSteps = checkNumber(`${owner}: nSteps`, options.nSteps ?? 16, { integer: true, min: 1, max });
  const { seed = 0 } = options;
  createRng(seed);

  const sessions: RecordedSession[] = [];
  for (const [scenario, own, theirs] of scenarios) {
    const issues = own.space.issues.map(({ name }) => wordOf(name));
    for (const [partner, rival] of partners) {
      const parties = [
        { ufun: own, strategy },
        { ufun: theirs, strategy: rival },
      ];
      const games = SEATS.map((seat, party): Game => {
        // By name, so that adding a scenario or a partner changes no other session.
        const ownSeed = [String(seed), scenario, partner, seat].join(' ');
        const rng = createRng(ownSeed).stream('Math.random');
        const rules = { nSteps, seed: ownSeed, maxWait: MAX_WAIT, clock: manualClock() };
        return {
          party,
          options: { ...rules, parties: party ? [...parties].reverse() : parties },
          random: () => rng.next(),
        };
      });
      for (const [party, played] of (yield games).entries()) {
        checkNoFault(strategy, played, `of scenario ${show(scenario)} against ${show(partner)}`, !options.scenarios);
        const movesOf = (mover: number) =>
          played.trace.moves.filter((move) => move.party === mover).map((move) => wordOfMove(move, own.space));
        const moves = { strategy: movesOf(party), partner: movesOf(1 - party) };
        sessions.push({ scenario: wordOf(scenario), issues, partner: wordOf(partner), seat: SEATS[party]!, moves });
      }
    }
  }
  return writeRecord({ nSteps: String(nSteps), seed: wordOf(seed), sessions });
}

/** A fault is thrown, not recorded, since a snapshot of it would pass for ever. */
function checkNoFault(strategy: Strategy, played: Played, where: string, isFixed: boolean): void {
  try {
    throwFault(strategy, played, (step) => `in step ${step} ${where}`);
  } catch (error) {
    if (!isFixed || !(error instanceof CounterofferError)) throw error;
    const message = `${error.message}\nIf it is written for certain issues, pass { scenarios } with them.`;
    throw new CounterofferError(error.code, message, { cause: error.cause });
  }
}
