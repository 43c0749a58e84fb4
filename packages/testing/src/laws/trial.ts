import { type CounterofferError, createRng } from '@counteroffer/core';
import type { Strategy } from '@counteroffer/sao';
import type { Played, Procedure } from '../play/drive.ts';
import type { Game } from '../play/recording.ts';
import { firstDifference, type Trace } from '../play/trace.ts';
import type { Universe } from '../scenarios/awkward.ts';
import { drawSketch } from '../scenarios/draw.ts';
import { gameOf, type Sketch, ufunOf } from '../scenarios/sketch.ts';
import { type Breach, isElusive } from './breach.ts';
import { breachOfOwnLaw, faultIn, irrationalityIn, retreatIn } from './conduct.ts';
import type { CheckSettings } from './options.ts';

const KEEP_STATE_INSIDE =
  'Declare whatever changes inside the function that you give to defineStrategy, which runs once for each session.';
/** Enough that chance seldom passes for a leak. */
const CONFIRMATIONS = 12;
const COMPANION_STEPS = 8;
const STRANGERS = 8;
const REMEMBERED_OFFERS = 200;
/** The longest sessions would cost as much to play again as all the others, and show little more. */
const MOST_REPEATED_MOVES = 400;

/** What stands in for `Math.random`. The extremes bring out rare branches, then relent so that a loop can end. */
const DICE: readonly ((draw: number, count: number) => number)[] = [
  (draw) => draw,
  (draw) => (draw + 0.5) % 1,
  (draw, count) => (count < 100 ? draw * 1e-9 : draw),
  (draw, count) => (count < 100 ? 1 - 1e-9 - draw * 1e-9 : draw),
];

/** Tries one strategy on scenarios, against all the laws. */
export class Trial {
  /** Why the strategy refused each scenario that it did, as it was being set up. */
  readonly refusals: CounterofferError[] = [];
  readonly #strategy: Strategy;
  readonly #settings: CheckSettings;
  /** The first outcome records that it offered, to know one that comes back in another space. */
  readonly #offered = new Set<unknown>();
  readonly #strangers: Sketch[] = [];

  constructor(strategy: Strategy, settings: CheckSettings) {
    this.#strategy = strategy;
    this.#settings = settings;
  }

  /** Given a known breach, it saves the sessions that could not show one of that kind. */
  *judge(sketch: Sketch, known?: Breach): Procedure<{ trace: Trace; breach: Breach | undefined }> {
    const played = yield* this.#play(sketch);
    const { trace } = played;
    const refusal = played.recording.setUpError('unsupported');
    if (refusal) {
      this.refusals.push(refusal);
      return { trace, breach: undefined };
    }
    const misconduct = this.#misconductIn(played);
    if (known && !known.rerun && !isElusive(known)) return { trace, breach: misconduct };
    if (misconduct) {
      // Where a leak is behind the misconduct, the leak is what there is to mend.
      const leak = this.#staleOfferIn(played) ?? (yield* this.revisit(sketch, trace));
      return { trace, breach: leak ?? misconduct };
    }
    const breach =
      (played.recording.usedMathRandom ? yield* this.#withOtherDice(sketch, trace) : undefined) ??
      (trace.moves.length <= MOST_REPEATED_MOVES ? yield* this.#inCompany(sketch, trace) : undefined) ??
      (yield* this.#withOtherSeed(sketch, trace));
    return { trace, breach };
  }

  /** Plays a scenario of long ago again, for state that builds up slowly. */
  *revisit(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    const rerun = (yield* this.#play(sketch)).trace;
    return firstDifference(trace, rerun) < 0 ? undefined : yield* this.#diagnose(sketch, trace, rerun);
  }

  #misconductIn(played: Played): Breach | undefined {
    const { trace } = played;
    const { traits, laws } = this.#settings;
    let breach = faultIn(played);
    if (traits.rational) breach ??= irrationalityIn(trace);
    if (traits.monotone) breach ??= retreatIn(trace);
    for (const [name, holds] of laws) breach ??= breachOfOwnLaw(name, holds, trace);
    return breach;
  }

  #staleOfferIn(played: Played): Breach | undefined {
    const { lastAnswer } = played.recording;
    const fault = faultIn(played);
    if (fault?.law !== 'validMoves' || !this.#offered.has(lastAnswer)) return undefined;
    const problem = `${fault.problem} That is an outcome of an earlier session, in another space.`;
    return { ...fault, law: 'isolated', problem, mend: KEEP_STATE_INSIDE };
  }

  /** Calling `Math.random` is no fault in itself, say for the id of a log line. Moving by it is. */
  *#withOtherDice(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    for (let dice = 1; dice < DICE.length; dice++) {
      const rerun = (yield* this.#play(sketch, dice)).trace;
      if (firstDifference(trace, rerun) < 0) continue;
      return difference('repeatable', trace, rerun, 'With other numbers from Math.random', {
        problem: 'Its moves depend on Math.random, which no seed fixes.',
        mend: 'Draw from the rng that it is handed: rng.next(), rng.int(count), rng.pick(items).',
      });
    }
    return undefined;
  }

  /** Plays it again amid two other sessions, on the same ufun and on another, and once more after them. */
  *#inCompany(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    const twin = {
      ...this.#companion(sketch.seed, { ufun: trace.ufun, excluded: this.#settings.excluded }),
      ufun: sketch.ufun,
    };
    // A few strangers are enough, and each needs an inverter.
    const which = sketch.seed % STRANGERS;
    this.#strangers[which] ??= this.#companion(which, this.#settings);
    const companions = [twin, this.#strangers[which]].map((companion) => this.#game(companion));
    const [amid] = yield [this.#game(sketch), ...companions];
    if (firstDifference(trace, amid!.trace) >= 0) return yield* this.#diagnose(sketch, trace, amid!.trace);
    return yield* this.revisit(sketch, trace);
  }

  /** Two sessions differ. If it now plays one way time after time, the cause is state and not chance. */
  *#diagnose(sketch: Sketch, trace: Trace, rerun: Trace): Procedure<Breach> {
    const alone = (yield* this.#play(sketch)).trace;
    for (let count = 0; count < CONFIRMATIONS; count++) {
      const again = (yield* this.#play(sketch)).trace;
      if (firstDifference(alone, again) < 0) continue;
      return difference('repeatable', alone, again, 'Played again', {
        problem:
          'The same scenario and seed give other moves from one session to the next. ' +
          'Either state leaks between sessions, or it reads a clock or random numbers that no seed fixes.',
        mend: `${KEEP_STATE_INSIDE} Take chance from rng, and time from the state.`,
      });
    }
    return difference('isolated', trace, rerun, 'Played again, among other sessions', {
      problem: 'Its moves depend on the other sessions that it plays, at the same time or earlier, or else on a clock.',
      mend: KEEP_STATE_INSIDE,
    });
  }

  *#withOtherSeed(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    if (this.#settings.traits.random) return undefined;
    const seed = sketch.seed + 1;
    const rerun = (yield* this.#play({ ...sketch, seed })).trace;
    if (firstDifference(trace, rerun) < 0) return undefined;
    return difference('notRandom', trace, rerun, `With seed ${seed}`, {
      problem: 'Its traits say random: false, but another seed gives other moves.',
    });
  }

  #companion(seed: number, { space, ufun, excluded }: Universe): Sketch {
    return drawSketch(createRng(seed).stream('company'), { space, ufun, excluded, mostSteps: COMPANION_STEPS }, 0);
  }

  *#play(sketch: Sketch, dice = 0): Procedure<Played> {
    const [played] = yield [this.#game(sketch, dice)];
    // A program that cannot be started says nothing about any scenario.
    const absence = played!.recording.setUpError('unavailable');
    if (absence) throw absence;
    if (this.#offered.size < REMEMBERED_OFFERS) {
      for (const { action, outcome } of played!.trace.ownMoves) if (action === 'offer') this.#offered.add(outcome);
    }
    return played!;
  }

  #game(sketch: Sketch, dice = 0): Game {
    const rng = createRng(sketch.seed).stream('Math.random');
    let count = 0;
    const random = () => DICE[dice]!(rng.next(), count++);
    const { party, options } = gameOf(sketch, ufunOf(sketch, this.#settings), this.#strategy);
    return { party, options, random };
  }
}

function difference(
  law: string,
  trace: Trace,
  rerun: Trace,
  label: string,
  words: Pick<Breach, 'problem' | 'mend'>,
): Breach {
  return { law, ...words, trace, at: firstDifference(trace, rerun), rerun: { label, trace: rerun } };
}
