import type { Outcome } from '@counteroffer/core';
import { buildAt, type Field } from '@counteroffer/files';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import { expDiscounted, identityValue, linearDiscounted, mapping, type Ufun } from '@counteroffer/preferences';
import { byName, checkNumeric, numbersOf } from '../reading/issue-fields.ts';
import type { Warn } from '../reading/warn.ts';
import { type Source, scopeOf } from './own-space.ts';
import { checkUnconstrained } from './read-domain.ts';
import { readFactorPolynomial, readFactorSum, readScorePolynomial } from './read-factors.ts';
import { readRectangles } from './read-rectangles.ts';
import { readValueFunction, whole } from './read-value-function.ts';
import { Scope } from './scope.ts';
import { checkedType } from './type-label.ts';

type Reader = (ufun: Field) => Ufun;

const TIMING = ['factor', 'dynamic_reservation'];
const LENIENCY = ['ignore_issues_not_in_input', 'ignore_failing_range_utilities'];
const KEYS = {
  LinearAdditiveUtilityFunction: ['values', 'weights', 'bias'],
  AffineUtilityFunction: ['weights', 'bias'],
  LinearUtilityFunction: ['weights', 'bias'],
  MappingUtilityFunction: ['mapping', 'default'],
  ConstUtilityFunction: ['value'],
  WeightedUtilityFunction: ['ufuns', 'weights'],
  HyperRectangleUtilityFunction: ['outcome_ranges', 'utilities', 'weights', 'bias', ...LENIENCY],
  GLAUtilityFunction: ['factors', 'weights', 'bias'],
  PAUtilityFunction: ['values', 'terms', 'bias'],
  GPAUtilityFunction: ['factors', 'terms', 'bias'],
  ExpDiscountedUFun: ['ufun', 'discount', ...TIMING],
  LinDiscountedUFun: ['ufun', 'cost', 'power', ...TIMING],
};
const SHARED_KEYS = [
  ...['reserved_value', 'name', 'outcome_space', 'issues', 'reserved_outcome', 'constraints'],
  // These change no utility of an outcome of the space.
  ...['id', 'path', 'stability', 'owner', 'type_name', 'invalid_value'],
];

const READERS: Record<keyof typeof KEYS, (root: Field, scope: Scope, readInner: Reader) => Ufun> = {
  LinearAdditiveUtilityFunction: readAdditive,
  AffineUtilityFunction: readAffine,
  LinearUtilityFunction: readAffine,
  MappingUtilityFunction: readMapping,
  ConstUtilityFunction: (root, scope) => scope.sum([], [], root.get('value').number()),
  WeightedUtilityFunction: readWeighted,
  HyperRectangleUtilityFunction: (root, scope, readInner) => readRectangles(root, scope, undiscounted(readInner)),
  GLAUtilityFunction: readFactorSum,
  PAUtilityFunction: readScorePolynomial,
  GPAUtilityFunction: readFactorPolynomial,
  ExpDiscountedUFun: readExpDiscounted,
  LinDiscountedUFun: readLinearDiscounted,
};

const FACTORS = { step: 'step', current_step: 'step', relative_time: 'relativeTime', time: 'elapsed' } as const;

export function readNegmasProfile(profile: Field, space: OutcomeSpace, source: Source, warn: Warn): Ufun {
  function read(root: Field, outer: Scope): Ufun {
    const type = checkedType(root, KEYS, SHARED_KEYS);
    checkUnconstrained(root);
    const reservedOutcome = root.find('reserved_outcome');
    if (reservedOutcome)
      throw reservedOutcome.error('cannot be read. Give its utility as reserved_value.', 'unsupported');
    const scope = scopeOf(root, outer, source, warn);
    const ufun = buildAt(root, () => READERS[type](root, scope, (inner) => read(inner, scope)));
    const reserved = root.find('reserved_value')?.extendedNumber() ?? -Infinity;
    // A discount without a reserved value of its own leaves that of the ufun inside it.
    return reserved === -Infinity ? ufun : ufun.withReservedValue(reserved);
  }
  return read(profile, new Scope(space, { file: profile.file, count: 0 }));
}

function undiscounted(readInner: Reader): Reader {
  return (part) => {
    const ufun = readInner(part);
    if (ufun.discounts.length === 0) return ufun;
    throw part.error('is discounted, which only a whole profile can be. Move the discount outside.', 'unsupported');
  };
}

function readAdditive(root: Field, scope: Scope): Ufun {
  const fields = scope.entries(root.get('values'), 'value function');
  const scores = fields.map((field, at) => readValueFunction(field, scope.space.issues[at]!));
  const weights = root.find('weights');
  return scope.additive(scores, weights && readWeights(weights, scope), root.find('bias')?.number());
}

function readAffine(root: Field, scope: Scope): Ufun {
  for (const issue of scope.issues) checkNumeric(root.get('type'), issue);
  const scores = scope.issues.map(() => whole(identityValue()));
  return scope.additive(scores, readWeights(root.get('weights'), scope), root.find('bias')?.number());
}

function readWeights(weights: Field, scope: Scope): number[] {
  return scope.entries(weights, 'weight').map((weight) => weight.number());
}

function readWeighted(root: Field, scope: Scope, readInner: Reader): Ufun {
  const ufuns = root.get('ufuns').items().map(undiscounted(readInner));
  const weights = root.find('weights');
  return scope.sum(ufuns, weights && numbersOf(weights, ufuns.length), 0);
}

function readMapping(root: Field, scope: Scope): Ufun {
  const { space } = scope;
  const table = root.get('mapping');
  const utilities = table.pairs().map(([key, utility]): [Outcome, number] => {
    const values = scope.entries(key, 'value').map((value) => value.value());
    return [buildAt(key, () => space.validate(byName(space, values))), utility.number()];
  });
  const fallback = root.find('default')?.extendedNumber();
  return buildAt(table, () => mapping(space, { utilities, default: fallback === -Infinity ? undefined : fallback }));
}

function readExpDiscounted(root: Field, _: Scope, readInner: Reader): Ufun {
  const ufun = readInner(root.get('ufun'));
  const discount = root.find('discount')?.number() || 1;
  return discount === 1 ? ufun : expDiscounted(ufun, { discount, ...timing(root) });
}

function readLinearDiscounted(root: Field, _: Scope, readInner: Reader): Ufun {
  const ufun = readInner(root.get('ufun'));
  const cost = root.find('cost')?.number() ?? 0;
  return cost === 0 ? ufun : linearDiscounted(ufun, { cost, power: root.find('power')?.number(), ...timing(root) });
}

function timing(root: Field) {
  return {
    factor: FACTORS[root.find('factor')?.choice(Object.keys(FACTORS) as (keyof typeof FACTORS)[]) ?? 'step'],
    dynamicReservation: root.find('dynamic_reservation')?.boolean(),
  };
}
