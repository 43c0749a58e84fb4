// The ufuns are those of `checkStrategy`, drawn, shrunk and printed by the same code. `judge` tries one of them.
import { CounterofferError, createRng, type Outcome, type Seed } from '@counteroffer/core';
import {
  checkFunction,
  checkNumber,
  checkOptions,
  checkStrayOptions,
  POSITIVE_INTEGER,
} from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { type CustomInverter, type Ufun, withInverter } from '@counteroffer/preferences';
import { indent } from '../play/text.ts';
import { AWKWARD, type AwkwardCases, awkwardIn, type Universe } from '../scenarios/awkward.ts';
import { drawSketch } from '../scenarios/draw.ts';
import { type ArbitraryOptions, universeOf } from '../scenarios/options.ts';
import { plainerFailures } from '../scenarios/shrink-failure.ts';
import { type Sketch, withTerms } from '../scenarios/sketch.ts';
import { spaceSource, ufunSource } from '../scenarios/source.ts';
import type { Factory } from './examination.ts';
import { isRefusal, judge } from './judge.ts';
import { type Breach, LAWS } from './laws.ts';

const CASES = ['oneOutcome', 'continuous', 'allTies', 'negativeUtilities', 'unnormalized', 'nonlinear'] as const;

/** The ufuns on which `checkInverter` tries an inverter. */
export interface CheckInverterOptions<O extends Outcome = Outcome> {
  /** Generates ufuns on this space alone. */
  readonly space?: OutcomeSpace<O>;
  /** Uses this ufun alone, which may be of any size. */
  readonly ufun?: Ufun<O>;
  /** Turns kinds of awkward ufun off, as in `{ continuous: false }`. */
  readonly cases?: Pick<AwkwardCases, (typeof CASES)[number]>;
  /** The number of ufuns. Default: 100. */
  readonly runs?: number;
  /** Fixes the ufuns. Default: 0. */
  readonly seed?: Seed;
}

/** No session is played, so there is nothing in it to shrink. */
const NO_SESSION = { nSteps: 1, isTimed: false, party: 0, nParties: 2, script: ['end'], seed: 0 } as const;
/** Awkward ufuns come later, so that an everyday bug is shown on an everyday ufun. */
const ORDINARY_RUNS = 10;
const MOST_SHRINK_TRIES = 500;
/** A check that tries a smaller share of its ufuns shows too little to pass. */
const LEAST_TRIED = 0.1;

/**
 * Builds an inverter for each of many generated ufuns, and throws the smallest for which it breaks a law. Any inverter
 * must answer only with outcomes of the range, and the same for the same range and `rng`. One that has `exact: true` or
 * an `errorBound` is also held to that. Only `oneIn` is needed; the other queries are checked if they are there.
 *
 * @example checkInverter(myInverter, { cases: { continuous: false } })
 */
export function checkInverter<O extends Outcome = Outcome>(
  factory: (ufun: Ufun<O>) => CustomInverter,
  options: CheckInverterOptions<O> = {},
): void {
  checkStrayOptions('checkInverter', arguments, 2);
  checkFunction('checkInverter: the factory', factory);
  checkOptions('checkInverter', options, ['space', 'ufun', 'cases', 'runs', 'seed']);
  checkOptions('checkInverter: cases', options.cases ?? {}, CASES);
  const universe = universeOf('checkInverter', options as ArbitraryOptions);
  // As `withInverter` hands it to a factory.
  const ufun = universe.ufun && withInverter(universe.ufun, null).undiscounted().withReservedValue(-Infinity);
  const runs = checkNumber('checkInverter: runs', options.runs ?? 100, POSITIVE_INTEGER);
  search(factory as Factory, { ...universe, ufun }, ufun ? 1 : runs, options.seed ?? 0);
}

function search(factory: Factory, universe: Universe, runs: number, seed: Seed): void {
  const rng = createRng(seed);
  const refusals: Breach[] = [];
  for (let run = 0; run < runs; run++) {
    const { ufun } = drawSketch(rng.stream(run), universe, run < ORDINARY_RUNS ? 0 : 1.5);
    const plain = ufun && withTerms(ufun, universe, { reservedValue: -Infinity, discount: null });
    const breach = judge(factory, plain, universe, run < ORDINARY_RUNS);
    if (breach && isRefusal(breach)) refusals.push(breach);
    else if (breach) throw failure(...shrink(factory, { ...NO_SESSION, ufun: plain }, breach, universe), universe);
  }
  if (runs - refusals.length >= LEAST_TRIED * runs) return;
  const problem = `The factory refuses ${refusals.length} of ${runs} ufuns, so too few were checked.`;
  throw new CounterofferError('failed-check', `${problem} ${refusals[0]!.message}`, { cause: refusals[0]!.cause });
}

function shrink(factory: Factory, sketch: Sketch, breach: Breach, universe: Universe): [Sketch, Breach] {
  let smallest: [Sketch, Breach] = [sketch, breach];
  for (let tries = 0, last: Sketch | undefined; last !== smallest[0]; ) {
    last = smallest[0];
    for (const plainer of plainerFailures(last, universe)) {
      if (plainer.ufun?.reservedValue !== -Infinity || ++tries > MOST_SHRINK_TRIES) continue;
      const again = judge(factory, plainer.ufun, universe, true);
      if (again?.law !== breach.law || isRefusal(again)) continue;
      smallest = [plainer, again];
      break;
    }
  }
  return smallest;
}

function failure(sketch: Sketch, breach: Breach, universe: Universe): CounterofferError {
  const { law, query, message } = breach;
  const source = [
    spaceSource(sketch, universe),
    sketch.ufun && `const ufun = ${ufunSource(sketch.ufun)};`,
    `factory(ufun)${query && `.${query}`};`,
  ];
  const awkward = CASES.filter((name) => name !== 'unnormalized' && awkwardIn(sketch, universe).includes(name));
  const paragraphs = [
    `The inverter breaks the law that ${LAWS[law]} (${law}).`,
    `The smallest case found:\n\n${indent(source.filter(Boolean).join('\n'))}`,
    message,
    ...awkward.map((name) => `If it is not meant for ${AWKWARD[name]}, pass { cases: { ${name}: false } }.`),
  ];
  return new CounterofferError(
    'failed-check',
    paragraphs.join('\n\n'),
    'cause' in breach ? { cause: breach.cause } : {},
  );
}
