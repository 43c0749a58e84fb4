import { createRng, type Seed } from '@counteroffer/core';
import { checkFunction, checkNumber, checkOptions, invalidOption, POSITIVE_INTEGER } from '@counteroffer/core/internal';
import { categorical, integer, type OutcomeSpace, outcomeSpace } from '@counteroffer/outcomes';
import { checkSpace } from '@counteroffer/outcomes/internal';
import { randomUfun, type Ufun } from '@counteroffer/preferences';
import { type OpponentModel, type Strategy, timeBased, zeroSumModel } from '@counteroffer/sao';
import { type NamedPartners, type NamedScenarios, partnersOf, scenariosOf } from '../named-options.ts';

/** What `checkLearning` plays, and what the estimate must beat. */
export interface CheckLearningOptions {
  /** The model to beat, which is shown the same offers. Default: `zeroSumModel()`, which learns nothing. */
  readonly baseline?: OpponentModel;
  /** By how much its mean Kendall's tau must exceed the baseline's. Default: 0.25. */
  readonly margin?: number;
  /** Draws the ufuns on this space, for a strategy that knows its issues. */
  readonly space?: OutcomeSpace;
  /** Plays these in turn, in place of drawn ufuns. */
  readonly scenarios?: NamedScenarios;
  /** They take turns, and never accept. Default: `timeBased` with a Boulware, a linear and a stochastic Boulware curve. */
  readonly partners?: NamedPartners;
  /** How many sessions are judged. Default: 60, or as many as it takes to play each scenario against each partner. */
  readonly runs?: number;
  /** The length of each. Default: 40. */
  readonly nSteps?: number;
  /** Default: 0. */
  readonly seed?: Seed;
}

/** One session of a check. */
export interface Lesson {
  readonly own: Ufun;
  readonly truth: Ufun;
  readonly partnerName: string;
  readonly partner: Strategy;
  /** The learner's seat. */
  readonly party: number;
  readonly nSteps: number;
  readonly seed: string;
}

export interface LearningPlan {
  readonly baseline: OpponentModel;
  readonly baselineName: string;
  readonly margin: number;
  readonly lessonAt: (run: number) => Lesson;
  readonly runs: number;
}

/** A partner that went all the way down would offer its worst outcomes as often as its best. */
const RESERVED_VALUE = 0.5;

export function learningPlanOf(owner: string, options: CheckLearningOptions): LearningPlan {
  checkOptions(owner, options, ['baseline', 'margin', 'space', 'scenarios', 'partners', 'runs', 'nSteps', 'seed']);
  const { baseline = zeroSumModel(), space, seed = 0 } = options;
  checkFunction(`${owner}: baseline.create (give a model, such as frequencyModel())`, baseline?.create);
  if (space !== undefined) checkSpace(owner, space);
  if (space && options.scenarios) throw invalidOption(`${owner}: with scenarios, space`, 'left out', space);
  const scenarios = options.scenarios === undefined ? undefined : scenariosOf(`${owner}: scenarios`, options.scenarios);
  const partners = partnersOf(`${owner}: partners`, options.partners ?? defaultPartners());
  const nSteps = checkNumber(`${owner}: nSteps`, options.nSteps ?? 40, POSITIVE_INTEGER);
  const spaces = space ? [space] : defaultSpaces();
  const pairings = (scenarios?.length ?? 1) * partners.length;
  const rng = createRng(seed);

  function lessonAt(run: number): Lesson {
    const drawn = (whose: string) =>
      randomUfun(spaces[Math.floor(run / partners.length) % spaces.length]!, {
        seed: `${seed} ${run} ${whose}`,
        reservedValue: RESERVED_VALUE,
      });
    const given = scenarios?.[Math.floor(run / partners.length) % scenarios.length];
    const [own, truth] = given ? [given[1], given[2]] : [drawn('own'), drawn('partner')];
    const [partnerName, partner] = partners[run % partners.length]!;
    return { own, truth, partnerName, partner, party: rng.stream(run).int(2), nSteps, seed: `${seed} ${run}` };
  }

  return {
    baseline,
    baselineName: options.baseline ? 'the baseline model' : 'the zero-sum guess',
    margin: checkNumber(`${owner}: margin`, options.margin ?? 0.25, { min: 0, max: 2 }),
    runs: checkNumber(`${owner}: runs`, options.runs ?? Math.max(60, pairings), POSITIVE_INTEGER),
    lessonAt,
  };
}

function defaultPartners(): NamedPartners {
  return {
    boulware: timeBased({ curve: 'boulware' }),
    linear: timeBased({ curve: 'linear' }),
    'stochastic boulware': timeBased({ curve: 'boulware', stochastic: true }),
  };
}

function defaultSpaces(): OutcomeSpace[] {
  const labels = (count: number) => categorical([...'abcdef'].slice(0, count));
  return [
    outcomeSpace({ model: labels(5), colour: labels(4), delivery: labels(3) }),
    outcomeSpace({ price: integer(80, 100), warranty: labels(4), delivery: labels(3) }),
    outcomeSpace({ site: labels(6), term: labels(4), support: labels(4), payment: labels(3) }),
    outcomeSpace({ days: integer(1, 5), food: labels(4), music: labels(4), place: labels(3), guests: labels(3) }),
  ];
}
