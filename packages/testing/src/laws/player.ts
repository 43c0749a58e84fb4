import { createRng } from '@counteroffer/core';
import type { Ufun } from '@counteroffer/preferences';
import type { Strategy } from '@counteroffer/sao';
import type { Played, Procedure } from '../play/drive.ts';
import type { Game } from '../play/recording.ts';
import type { Trace } from '../play/trace.ts';
import { partnerUfunOf } from '../scenarios/partner-ufun.ts';
import { gameOf, type Sketch, ufunOf } from '../scenarios/sketch.ts';
import type { CheckSettings } from './options.ts';

/** What stands in for `Math.random`. The extremes bring out rare branches, then relent so that a loop can end. */
export const DICE: readonly ((draw: number, count: number) => number)[] = [
  (draw) => draw,
  (draw) => (draw + 0.5) % 1,
  (draw, count) => (count < 100 ? draw * 1e-9 : draw),
  (draw, count) => (count < 100 ? 1 - 1e-9 - draw * 1e-9 : draw),
];

interface Twist {
  /** An index into `DICE`. Default: 0. */
  readonly dice?: number;
  /** In place of the sketch's. */
  readonly ufun?: Ufun;
  /** Gives what plays in place of the strategy. */
  readonly wrap?: (strategy: Strategy) => Strategy;
}

/** Seats the strategy under test in scenarios. */
export class Player {
  readonly settings: CheckSettings;
  readonly #strategy: Strategy;

  constructor(strategy: Strategy, settings: CheckSettings) {
    this.#strategy = strategy;
    this.settings = settings;
  }

  *play(sketch: Sketch, twist?: Twist): Procedure<Played> {
    const [played] = yield [this.game(sketch, twist)];
    // A program that cannot be started says nothing about any scenario.
    const absence = played!.recording.setUpError('unavailable');
    if (absence) throw absence;
    return played!;
  }

  *trace(sketch: Sketch, twist?: Twist): Procedure<Trace> {
    return (yield* this.play(sketch, twist)).trace;
  }

  game(sketch: Sketch, { dice = 0, wrap, ufun = ufunOf(sketch, this.settings) }: Twist = {}): Game {
    const { settings } = this;
    const rng = createRng(sketch.seed).stream('Math.random');
    let count = 0;
    const random = () => DICE[dice]!(rng.next(), count++);
    const strategy = settings.watch?.(this.#strategy, sketch, settings) ?? this.#strategy;
    const partnerUfun = settings.showUfuns ? partnerUfunOf(sketch, settings, ufun.space) : undefined;
    const { party, options } = gameOf(sketch, ufun, wrap?.(strategy) ?? strategy, partnerUfun);
    return { party, options, random };
  }
}
