import { show } from '@counteroffer/core/internal';
import { RealNumber } from '@counteroffer/files';
import type { NamedIssue } from '@counteroffer/outcomes';
import { isList } from '@counteroffer/outcomes/internal';
import type { Discount, Ufun } from '@counteroffer/preferences';
import type { AnyShape } from '@counteroffer/preferences/internal';
import { isNumeric } from '../reading/issue-fields.ts';
import type { Profile, Scenario } from '../scenario.ts';
import { asAdditive, checkCartesian, listValues, type Term } from '../writing/additive.ts';
import { fitTriangle, straightLine } from '../writing/curve.ts';
import { checkFadesToZero, leaveOut, type Refuse, refuser, TABULATE } from '../writing/refusal.ts';

const FORMAT = 'NegMAS YAML';
const FACTORS = { step: 'step', relativeTime: 'relative_time', elapsed: 'time' };
/** NegMAS takes these keys for a class name or a private field, even in a table. */
const LOST_KEY = /^type$|^_/;

// Every object starts with its type, so that a file that is cut off is still known for what it is.

/** The data of the domain, then that of each profile. */
export function writeNegmas({ name, space, profiles }: Scenario): object[] {
  checkCartesian(space, refuser(FORMAT));
  const type = space.cardinality === Infinity ? 'CartesianOutcomeSpace' : 'DiscreteCartesianOutcomeSpace';
  return [{ type, name, issues: space.issues.map(issueData) }, ...profiles.map(profileData)];
}

function issueData(issue: NamedIssue): object {
  const { name, kind, min, max } = issue;
  const asReals = (numbers: readonly unknown[]) => numbers.map((number) => new RealNumber(number as number));
  if (kind === 'integer') return { type: 'ContiguousIssue', name, values: [min, max] };
  if (!('values' in issue)) return { type: 'ContinuousIssue', name, values: asReals([min, max]) };
  const values = listValues(issue, refuser(FORMAT));
  if (kind === 'categorical') return { type: 'CategoricalIssue', name, values };
  // NegMAS demands that ordered values be all of one Python type.
  if (values.some((value) => typeof value !== typeof values[0])) {
    throw refuser(FORMAT)(
      `the order of issue ${show(name)}, whose values are of several types`,
      'Make it categorical.',
    );
  }
  if (!isNumeric(issue)) return { type: 'DiscreteOrdinalIssue', name, values };
  return { type: 'DiscreteCardinalIssue', name, values: values.every(Number.isSafeInteger) ? values : asReals(values) };
}

function profileData({ name, ufun }: Profile): object {
  const refuse = refuser(FORMAT, name);
  const named = ({ type, ...rest }: { type: string }) => ({ type, name, reserved_value: ufun.reservedValue, ...rest });
  return ufun.discounts.reduce(
    (inner, discount) => ({ ...named(discountData(discount, refuse)), ufun: inner }),
    named(utilityData(ufun, refuse)),
  );
}

function discountData(discount: Discount, refuse: Refuse) {
  if (typeof discount.factor === 'function')
    throw refuse('a discount whose factor is a function', leaveOut('discounts'));
  checkFadesToZero(discount, refuse);
  const timing = { factor: FACTORS[discount.factor], dynamic_reservation: discount.dynamicReservation };
  return discount.kind === 'exponential'
    ? { type: 'ExpDiscountedUFun', discount: discount.discount, ...timing }
    : { type: 'LinDiscountedUFun', cost: discount.cost, power: discount.power, ...timing };
}

function utilityData(ufun: Ufun, refuse: Refuse) {
  const additive = asAdditive(ufun, refuse);
  if (!additive) return mappingData(ufun, refuse);
  const { terms, bias, cap, high, isCapped } = additive;
  if (isCapped) throw refuse(`the cap of ${cap} on a sum that reaches ${high}`, leaveOut('cap'));
  return {
    type: 'LinearAdditiveUtilityFunction',
    bias: bias || undefined,
    weights: terms.map((term) => term.weight),
    values: terms.map((term) => valueFunctionData(term, refuse)),
  };
}

function mappingData({ definition, space }: Ufun, refuse: Refuse) {
  if (definition.kind !== 'mapping') {
    const mend = definition.kind === 'probabilistic' ? undefined : TABULATE;
    throw refuse(`a ${definition.kind} ufun; it holds additive ones and tables`, mend);
  }
  if (definition.utilities.kind === 'function') throw refuse('the function of a mapping ufun', TABULATE);
  const { entries } = definition.utilities;
  const mapping = new Map(
    entries.map(([outcome, utility]) => [space.issues.map(({ name }) => outcome[name]), utility]),
  );
  return { type: 'MappingUtilityFunction', default: definition.default ?? -Infinity, mapping };
}

function valueFunctionData({ curve, shape }: Term, refuse: Refuse): object {
  const { issue, at, low, high } = curve;
  const formula = shape && curveData(shape);
  if (formula) return formula;
  if (!isList(issue)) {
    const line = shape?.kind === 'affine' ? shape : straightLine(curve);
    if (line) return { type: 'AffineFun', slope: line.slope, bias: line.bias };
    for (const bias of [low, high]) {
      const { start, peak: middle, end, height: scale } = fitTriangle(curve, bias) ?? {};
      if (scale !== undefined) return { type: 'TriangularFun', start, middle, end, scale, bias };
    }
  }
  const values = listValues(issue, refuse);
  const lost = values.find((value) => LOST_KEY.test(String(value)));
  if (lost !== undefined) {
    throw refuse(`the value ${show(lost)} of issue ${show(issue.name)}, which NegMAS loses from a table`, 'Rename it.');
  }
  return { type: 'TableFun', mapping: new Map(values.map((value) => [value, at(value)])) };
}

function curveData(shape: AnyShape): object | undefined {
  switch (shape.kind) {
    case 'quadratic':
      return { type: 'QuadraticFun', a2: shape.a2, a1: shape.a1, bias: shape.bias };
    case 'polynomial':
      return { type: 'PolynomialFun', coefficients: shape.coefficients, bias: shape.bias };
    case 'exponential':
      return { type: 'ExponentialFun', base: shape.base, tau: shape.rate, bias: shape.bias };
    case 'logarithmic':
      return { type: 'LogFun', base: shape.base, tau: shape.rate, scale: shape.scale, bias: shape.bias };
    case 'sine':
      return { type: 'SinFun', multiplier: shape.rate, phase: shape.phase, amplitude: shape.scale, bias: shape.bias };
    case 'gaussian':
      return {
        type: 'GaussianFun',
        center: shape.mean,
        sigma: shape.deviation,
        scale: shape.scale,
        bias: shape.bias,
      };
    default:
      return undefined;
  }
}
