import { CounterofferError, type Value } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, parseOptions, show } from '@counteroffer/core/internal';
import { type CurveName, resolveExponential } from '../components/curves.ts';
import type { Strategy } from '../mechanism/strategy.ts';
import { alwaysAccept, randomOffers } from './baselines.ts';
import { DEALMAKER_OPTIONS, dealmaker } from './dealmaker/dealmaker.ts';
import { hybrid } from './hybrid.ts';
import { limitedOutcomes } from './limited-outcomes.ts';
import { micro } from './micro.ts';
import { naiveTitForTat } from './naive-tit-for-tat.ts';
import { type NameOption, nameOf } from './name.ts';
import { niceTitForTat } from './nice-tit-for-tat.ts';
import { type FollowingOptions, following, type OrientedOptions, oriented } from './oriented.ts';
import { paretoSeeker } from './pareto-seeker/pareto-seeker.ts';
import { sparringHabits } from './sparring/habits.ts';
import { sparring } from './sparring/sparring.ts';
import { aspiration, type TimeBasedOptions, timeBased } from './time-based.ts';
import { topFraction } from './top-fraction.ts';
import { tough } from './tough.ts';

/** What a strategy promises under its default options. */
export interface StrategyTraits {
  /** It never offers or accepts an irrational outcome. */
  readonly rational: boolean;
  /** It draws from its random stream, so its moves depend on the seed. */
  readonly random: boolean;
  /** Its offers never rise in its own utility, unless a discount has made the last one irrational. */
  readonly monotone: boolean;
}

/** A built-in strategy that can be asked for by name. */
export interface CatalogEntry {
  readonly name: string;
  readonly description: string;
  readonly traits: StrategyTraits;
  /** The names of its options, but for `name`, which all take. */
  readonly options: readonly string[];
  /** Checks the options and makes the strategy. */
  create(options?: Readonly<Record<string, Value>>): Strategy;
}

function entry<Options extends object>(
  name: string,
  description: string,
  traits: StrategyTraits,
  factory: (options?: Options) => Strategy,
  options: readonly (keyof NoInfer<Options> & string)[] = [],
): CatalogEntry {
  const create = (given: NameOption = {}) => {
    checkOptions(name, given as Options & NameOption, [...options, 'name']);
    const { name: _, ...settings } = given;
    return Object.freeze({ ...factory(settings as Options), name: nameOf(name, given) });
  };
  return Object.freeze({ name, description, traits: Object.freeze(traits), options, create });
}

const STEADY = { rational: true, random: false, monotone: true };
const REACTIVE = { rational: true, random: false, monotone: false };
const RANDOMIZED = { rational: true, random: true, monotone: false };
const RECKLESS = { rational: false, random: true, monotone: false };

const TARGET_OPTIONS = ['acceptanceCurve', 'maxAspiration', 'tolerance'] as const;
const PIVOT_NAMES = { first: 'first offer', last: 'last offer', best: 'best offer', all: 'offers' };

function curveEntry(curve: CurveName, description: string): CatalogEntry {
  const factory = (options?: TimeBasedOptions) => timeBased({ ...options, curve });
  return entry(curve, description, STEADY, factory, [...TARGET_OPTIONS, 'stochastic']);
}

/** Text cannot hold a function, so this entry reads its curves as the shapes of exponential ones. */
function exponential(options: TimeBasedOptions = {}): Strategy {
  const { curve = 'boulware', acceptanceCurve = curve } = options as Record<string, CurveName | number | undefined>;
  return timeBased({
    ...options,
    curve: resolveExponential('exponential: curve', curve),
    acceptanceCurve: resolveExponential('exponential: acceptanceCurve', acceptanceCurve),
  });
}

function orientedEntry(pivot: NonNullable<OrientedOptions['pivot']>): CatalogEntry {
  const description = `Offers what is nearest to its partner's ${PIVOT_NAMES[pivot]}`;
  const factory = (options?: OrientedOptions) => oriented({ ...options, pivot });
  return entry(`${pivot}Oriented`, description, REACTIVE, factory, ['curve', ...TARGET_OPTIONS, 'distPower']);
}

function followingEntries(score: NonNullable<FollowingOptions['score']>): CatalogEntry[] {
  const isSum = score === 'additive';
  const names = { first: 'First', last: 'Last', all: 'All' };
  return (['first', 'last', 'all'] as const).map((pivot) =>
    entry(
      `${score}${names[pivot]}Following`,
      `Offers by utility ${isSum ? 'plus' : 'times'} closeness to its partner's ${PIVOT_NAMES[pivot]}`,
      REACTIVE,
      (options?: FollowingOptions) => following({ ...options, pivot, score }),
      ['curve', ...TARGET_OPTIONS, 'distPower', ...(isSum ? (['utilityWeight'] as const) : [])],
    ),
  );
}

/** The built-in strategies by name. */
export const strategyCatalog: readonly CatalogEntry[] = /* @__PURE__ */ (() => {
  const timeOptions = ['curve', ...TARGET_OPTIONS, 'stochastic'] as const;
  return Object.freeze([
    curveEntry('boulware', 'Holds out, then concedes near the deadline'),
    curveEntry('linear', 'Concedes at a steady rate'),
    curveEntry('conceder', 'Concedes early'),
    entry('timeBased', 'Concedes along a curve of your choice', STEADY, timeBased, timeOptions),
    entry('aspiration', 'As timeBased, with a wider tolerance', STEADY, aspiration, timeOptions),
    entry('exponential', 'As timeBased, along an exponential curve', STEADY, exponential, timeOptions),
    orientedEntry('first'),
    orientedEntry('last'),
    orientedEntry('best'),
    ...followingEntries('additive'),
    ...followingEntries('multiplicative'),
    entry('naiveTitForTat', 'Concedes as much as its partner has', REACTIVE, naiveTitForTat, [
      'kindness',
      'initialConcession',
      'punish',
      'rankOnly',
      'stochastic',
    ]),
    entry('niceTitForTat', 'Comes as far toward the estimated Nash point as its partner has', REACTIVE, niceTitForTat, [
      'model',
      'kindness',
      'endgame',
      'acceptLast',
    ]),
    entry('hybrid', "Replies to its partner's moves at first, and goes by time later", REACTIVE, hybrid, [
      'curve',
      'empathy',
    ]),
    entry(
      'paretoSeeker',
      "Learns its partner's preferences and concession, and waits for the best deal",
      REACTIVE,
      paretoSeeker,
    ),
    entry('tough', 'Insists on its best outcome', STEADY, tough),
    entry('topFraction', 'Deals only in the best few of its outcomes', REACTIVE, topFraction, [
      'fraction',
      'minUtility',
      'stochastic',
    ]),
    entry('limitedOutcomes', 'Deals only in a few outcomes, drawn at random', RANDOMIZED, limitedOutcomes, [
      'acceptable',
      'pAccept',
      'pEnd',
    ]),
    entry('micro', 'Concedes one outcome for each new offer that it receives', RANDOMIZED, micro),
    entry('random', 'Offers and answers at random', RECKLESS, randomOffers, ['pAccept', 'pEnd']),
    entry('alwaysAccept', 'Accepts anything', RECKLESS, alwaysAccept),
    // New entries go last, so that the others keep their positions.
    entry(
      'dealmaker',
      'Holds out until few offers are left, and takes a good one when it comes',
      REACTIVE,
      dealmaker,
      DEALMAKER_OPTIONS,
    ),
    entry('sparring', "Mixes real agents' habits by its seed; seed=1..24 names a field", RANDOMIZED, sparring, [
      'seed',
      ...sparringHabits,
    ]),
  ]);
})();

/** Makes a built-in strategy from text such as `'micro'` or `'timeBased:curve=2:name=patient'`. */
export function parseStrategy(text: string): Strategy {
  checkStrayOptions('parseStrategy', arguments, 1);
  const [head, ...settings] = String(text).split(':');
  const name = head!.trim();
  const found = strategyCatalog.find((candidate) => candidate.name === name);
  if (!found) {
    const names = strategyCatalog.map((candidate) => candidate.name).join(', ');
    throw new CounterofferError('invalid-option', `There is no strategy ${show(name)}. The strategies are ${names}.`);
  }
  const options = settings.length > 0 ? parseOptions(settings.join(':'), text) : {};
  if (options.name === undefined || typeof options.name === 'string') return found.create(options);
  // A name such as 0.50 stays as it is written.
  return found.create({ ...options, name: /:\s*name\s*=([^:]+)/.exec(text)![1]!.trim() });
}
