import { createRng, type Outcome, type Rng } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, invalidOption, isRecord } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { Ufun } from '@counteroffer/preferences';
import type * as FastCheck from 'fast-check';
import { showOutcome } from './play/text.ts';
import { drawSketch } from './scenarios/draw.ts';
import { type ArbitraryOptions, universeOf } from './scenarios/options.ts';
import { drawPair, simplerPairs, ufunsOf } from './scenarios/pair.ts';
import { simplerSketches } from './scenarios/shrink.ts';
import { type Sketch, ufunOf } from './scenarios/sketch.ts';
import { offersSource, spaceSource, ufunSource } from './scenarios/source.ts';
import type { Situation } from './situation.ts';

type Arbitrary<T> = FastCheck.Arbitrary<Readonly<T>>;
type Library = Pick<typeof FastCheck, 'Arbitrary' | 'Value' | 'toStringMethod'>;

/** Each gives a record to destructure, which fast-check prints as the code that builds it. */
export interface Arbitraries<O extends Outcome = Outcome> {
  readonly spaces: Arbitrary<{ space: OutcomeSpace<O> }>;
  readonly ufuns: Arbitrary<{ space: OutcomeSpace<O>; ufun: Ufun<O> }>;
  /** Two parties' ufuns on one space, with a deadline and a seed. */
  readonly scenarios: Arbitrary<{
    space: OutcomeSpace<O>;
    ufuns: readonly [Ufun<O>, Ufun<O>];
    nSteps: number;
    seed: number;
  }>;
  /** A partner's earlier offers and its latest, as a situation for `ask`. */
  readonly histories: Arbitrary<Situation<O> & { history: readonly O[]; offer: O; nSteps: number; seed: number }>;
}

/**
 * The generators behind `checkStrategy`, as fast-check arbitraries that shrink. You pass the library in, so that the
 * rest of the kit works without it.
 *
 * @example await fc.assert(fc.property(arbitraries(fc).ufuns, ({ ufun }) => …))
 */
export function arbitraries<O extends Outcome = Outcome>(
  fc: Library,
  options: ArbitraryOptions<O> = {},
): Arbitraries<O> {
  checkStrayOptions('arbitraries', arguments, 2);
  if (typeof fc?.Arbitrary !== 'function') {
    throw invalidOption('arbitraries: the first argument', "fast-check, from import * as fc from 'fast-check'", fc);
  }
  checkOptions('arbitraries', options, ['space', 'ufun', 'cases']);
  const universe = universeOf('arbitraries', options as unknown as ArbitraryOptions);
  const sketches = shrinkable(
    fc,
    (rng) => drawSketch(rng, universe),
    (sketch) => simplerSketches(sketch, universe),
  );
  const pairs = shrinkable(
    fc,
    (rng) => drawPair(rng, universe),
    (pair) => simplerPairs(pair, universe),
  );

  const printed = <T extends object>(value: T, lines: () => (string | undefined)[]): T =>
    Object.defineProperty(value, fc.toStringMethod, { value: () => `\n${lines().filter(Boolean).join('\n')}\n` });
  const space = (sketch: Sketch) => spaceSource(sketch, universe);
  const ufun = (sketch: Sketch) => (sketch.ufun ? `const ufun = ${ufunSource(sketch.ufun)};` : undefined);

  const made: Arbitraries = {
    spaces: sketches.map((sketch) => printed({ space: ufunOf(sketch, universe).space }, () => [space(sketch)])),
    ufuns: sketches.map((sketch) => {
      const built = ufunOf(sketch, universe);
      return printed({ space: built.space, ufun: built }, () => [space(sketch), ufun(sketch)]);
    }),
    scenarios: pairs.map((pair) => {
      const { sketch, other } = pair;
      const { nSteps, seed } = sketch;
      const ufuns = ufunsOf(pair, universe);
      return printed({ space: ufuns[0].space, ufuns, nSteps, seed }, () => [
        space(sketch),
        ufun(sketch),
        `const ufuns = [ufun, ${ufunSource(other)}];`,
        `const nSteps = ${nSteps}, seed = ${seed};`,
      ]);
    }),
    histories: sketches
      .filter(({ script }) => script.some(isRecord))
      .map((sketch) => {
        const { nSteps, seed } = sketch;
        const offers = sketch.script.filter((move) => typeof move === 'object' && move !== null).slice(0, nSteps);
        const [history, offer] = [offers.slice(0, -1), offers.at(-1)!];
        return printed({ ufun: ufunOf(sketch, universe), history, offer, nSteps, seed }, () => [
          space(sketch),
          ufun(sketch),
          `const history = ${offersSource(history)};`,
          `const offer = ${showOutcome(offer)}, nSteps = ${nSteps}, seed = ${seed};`,
        ]);
      }),
  };
  return made as unknown as Arbitraries<O>;
}

function shrinkable<T>(
  fc: Library,
  draw: (rng: Rng) => T,
  simpler: (value: T) => Generator<T>,
): FastCheck.Arbitrary<T> {
  const wrap = (value: T) => new fc.Value(value, undefined);
  return new (class extends fc.Arbitrary<T> {
    generate(random: FastCheck.Random) {
      return wrap(draw(createRng(random.nextInt(0, 2 ** 31 - 1))));
    }
    canShrinkWithoutContext(_: unknown): _ is T {
      return false;
    }
    shrink(value: T) {
      // fast-check 5 has no streams: it takes plain iterators, and needs a Node in which those have `map`.
      const { Stream } = fc as Partial<typeof FastCheck>;
      const values = simpler(value);
      return (Stream ? new Stream(values) : (values as unknown as FastCheck.Stream<T>)).map(wrap);
    }
  })();
}
