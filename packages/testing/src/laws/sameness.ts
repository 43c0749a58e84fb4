import { createRng } from '@counteroffer/core';
import type { Played, Procedure } from '../play/drive.ts';
import { firstDifference, type Trace } from '../play/trace.ts';
import type { Universe } from '../scenarios/awkward.ts';
import { drawSketch } from '../scenarios/draw.ts';
import type { Sketch } from '../scenarios/sketch.ts';
import { type Breach, difference, KEEP_STATE_INSIDE } from './breach.ts';
import type { Law } from './names.ts';
import { DICE, type Player } from './player.ts';

/** Enough that chance seldom passes for a leak. */
const CONFIRMATIONS = 12;
const COMPANION_STEPS = 8;
const STRANGERS = 8;
/** The longest sessions would cost as much to play again as all the others, and show little more. */
const MOST_REPEATED_MOVES = 400;

/** The laws that a scenario goes the same way each time: `repeatable`, `isolated` and `notRandom`. */
export class Sameness {
  readonly #player: Player;
  readonly #laws: ReadonlySet<Law>;
  readonly #strangers: Sketch[] = [];
  /** False once there is nothing to learn from playing a scenario again. */
  #isWatching: boolean;

  constructor(player: Player) {
    this.#player = player;
    this.#laws = player.settings.builtInLaws;
    this.#isWatching = this.#laws.has('repeatable') || this.#laws.has('isolated');
  }

  *judge(sketch: Sketch, { trace, recording }: Played): Procedure<Breach | undefined> {
    const needsDice = recording.usedMathRandom && this.#laws.has('repeatable');
    const needsCompany = this.#isWatching && trace.moves.length <= MOST_REPEATED_MOVES;
    return (
      (needsDice ? yield* this.#withOtherDice(sketch, trace) : undefined) ??
      (needsCompany ? yield* this.#inCompany(sketch, trace) : undefined) ??
      (this.#laws.has('notRandom') ? yield* this.#withOtherSeed(sketch, trace) : undefined)
    );
  }

  /** Plays a scenario of long ago again, for state that builds up slowly. */
  *revisit(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    if (!this.#isWatching) return undefined;
    const rerun = yield* this.#player.trace(sketch);
    return firstDifference(trace, rerun) < 0 ? undefined : yield* this.#diagnose(sketch, trace, rerun);
  }

  /** Calling `Math.random` is no fault in itself, say for the id of a log line. Moving by it is. */
  *#withOtherDice(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    for (let dice = 1; dice < DICE.length; dice++) {
      const rerun = yield* this.#player.trace(sketch, { dice });
      if (firstDifference(trace, rerun) < 0) continue;
      return difference('repeatable', trace, rerun, 'With other numbers from Math.random', {
        problem: 'Its moves depend on Math.random, which no seed fixes.',
        mend: 'Draw from the rng that it is handed: rng.next(), rng.int(count), rng.pick(items).',
      });
    }
    return undefined;
  }

  /** Plays it again amid other sessions, and once more after them. */
  *#inCompany(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    const amid = yield* this.#amidOthers(sketch, trace);
    if (firstDifference(trace, amid) >= 0) return yield* this.#diagnose(sketch, trace, amid);
    return yield* this.revisit(sketch, trace);
  }

  /** One of the others is on the same ufun, and one on another. */
  *#amidOthers(sketch: Sketch, { ufun }: Trace): Procedure<Trace> {
    const { settings } = this.#player;
    const twin = { ...companion(sketch.seed, { ufun, excluded: settings.excluded }), ufun: sketch.ufun };
    // A few strangers are enough, and each needs an inverter.
    const which = sketch.seed % STRANGERS;
    this.#strangers[which] ??= companion(which, settings);
    const [amid] = yield [sketch, twin, this.#strangers[which]].map((one) => this.#player.game(one));
    return amid!.trace;
  }

  /** Two sessions differ. If it now plays one way time after time, the cause is state and not chance. */
  *#diagnose(sketch: Sketch, trace: Trace, rerun: Trace): Procedure<Breach | undefined> {
    const mayGamble = !this.#laws.has('repeatable');
    const alone = yield* this.#player.trace(sketch);
    for (let count = 0; count < CONFIRMATIONS; count++) {
      const again = yield* this.#player.trace(sketch);
      if (firstDifference(alone, again) < 0) {
        // If chance is allowed, it may have made the one difference, so a leak has to show every time.
        if (mayGamble && firstDifference(alone, yield* this.#amidOthers(sketch, alone)) < 0) return undefined;
      } else if (mayGamble) {
        this.#isWatching = false;
        return undefined;
      } else {
        return difference('repeatable', alone, again, 'Played again', {
          problem:
            'The same scenario and seed give other moves from one session to the next. ' +
            'Either state leaks between sessions, or it reads a clock or random numbers that no seed fixes.',
          mend: `${KEEP_STATE_INSIDE} Take chance from rng, and time from the state.`,
        });
      }
    }
    if (!this.#laws.has('isolated')) return undefined;
    return difference('isolated', trace, rerun, 'Played again, among other sessions', {
      problem: 'Its moves depend on the other sessions that it plays, at the same time or earlier, or else on a clock.',
      mend: KEEP_STATE_INSIDE,
    });
  }

  *#withOtherSeed(sketch: Sketch, trace: Trace): Procedure<Breach | undefined> {
    const seed = sketch.seed + 1;
    const rerun = yield* this.#player.trace({ ...sketch, seed });
    if (firstDifference(trace, rerun) < 0) return undefined;
    return difference('notRandom', trace, rerun, `With seed ${seed}`, {
      problem: 'It is said not to be random, but another seed gives other moves.',
    });
  }
}

function companion(seed: number, { space, ufun, excluded }: Universe): Sketch {
  return drawSketch(createRng(seed).stream('company'), { space, ufun, excluded, mostSteps: COMPANION_STEPS }, 0);
}
