import { checkBoolean, checkOptions } from '@counteroffer/core/internal';
import { invert } from '@counteroffer/preferences';
import { type Given, type Sketch, ufunOf } from './sketch.ts';

/** The kinds of awkward case, each with the words for it. */
export const AWKWARD = {
  oneOutcome: 'a space of one outcome',
  continuous: 'a continuous issue',
  stepped: 'a stepped issue',
  allTies: 'outcomes that all tie',
  negativeUtilities: 'negative utilities',
  unnormalized: 'utilities that do not run from 0 to 1',
  nonlinear: 'a ufun that is not a sum',
  noReservedValue: 'no reserved value, which is -Infinity',
  highReservedValue: 'a high reserved value',
  nothingRational: 'no rational outcome',
  discounts: 'a discount',
  fixedReservedValue: 'a discount that spares the reserved value',
  oneStep: 'a single step',
  timeLimit: 'a time limit and no nSteps',
  silentPartner: 'a partner that offers nothing',
  threeParties: 'three parties',
} as const;

export type Awkward = keyof typeof AWKWARD;

/** Which awkward cases to generate. All are on by default, except `fixedReservedValue`, `threeParties` and `stepped`. */
export type AwkwardCases = { readonly [Name in Awkward]?: boolean };

/** What scenarios are drawn from. */
export interface Universe extends Given {
  readonly excluded: ReadonlySet<Awkward>;
  /** Cases that are not sought, but let through if they come about anyway. */
  readonly avoided?: ReadonlySet<Awkward>;
  /** Default: no bounds. */
  readonly leastSteps?: number;
  readonly mostSteps?: number;
}

const NAMES = Object.keys(AWKWARD) as Awkward[];
// A strategy can be right without allowing for these, since it meets them only if its user asks for them.
const OPT_IN: readonly Awkward[] = ['fixedReservedValue', 'threeParties'];
/** Cases that came after release 1.0.0, whose checks must go on passing. */
const STRICT_ONLY: readonly Awkward[] = ['stepped'];
const ROUNDING = 1e-9;

export function excludedBy(label: string, cases: AwkwardCases = {}, isStrict = false): Set<Awkward> {
  checkOptions(label, cases, NAMES);
  const isUsual = (name: Awkward) => !OPT_IN.includes(name) && (isStrict || !STRICT_ONLY.includes(name));
  return new Set(NAMES.filter((name) => !checkBoolean(`${label}.${name}`, cases[name] ?? isUsual(name))));
}

/** What is awkward in the part of a scenario that was drawn. */
export function awkwardIn(sketch: Sketch, given: Given): Awkward[] {
  const inUfun = sketch.ufun ? awkwardUfun(sketch, given) : {};
  const inSession: AwkwardCases = {
    oneStep: sketch.nSteps === 1,
    timeLimit: sketch.isTimed,
    silentPartner: sketch.script.includes(null),
    threeParties: sketch.nParties > 2,
  };
  return NAMES.filter((name) => inUfun[name] || inSession[name]);
}

export function belongsTo(universe: Universe, sketch: Sketch): boolean {
  return !awkwardIn(sketch, universe).some((name) => universe.excluded.has(name));
}

function awkwardUfun(sketch: Sketch, given: Given): AwkwardCases {
  const ufun = ufunOf(sketch, given);
  const { space, reservedValue, discounts } = ufun;
  const [min, max] = [invert(ufun).min(), invert(ufun).max()];
  return {
    oneOutcome: !given.space && space.cardinality === 1n,
    continuous: !given.space && space.cardinality === Infinity,
    stepped: !given.space && sketch.ufun!.issues.some(({ step }) => step !== undefined),
    allTies: min === max && space.cardinality > 1,
    negativeUtilities: min < 0,
    unnormalized: min < max && (Math.abs(min) > ROUNDING || Math.abs(max - 1) > ROUNDING),
    nonlinear: ufun.kind !== 'linearAdditive',
    noReservedValue: reservedValue === -Infinity,
    highReservedValue: reservedValue > (min + max) / 2 && reservedValue <= max,
    nothingRational: reservedValue > max,
    discounts: discounts.length > 0,
    fixedReservedValue: discounts.some((discount) => !discount.dynamicReservation),
  };
}
