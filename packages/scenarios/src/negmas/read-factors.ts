import { counted, showList } from '@counteroffer/core/internal';
import { buildAt, type Field } from '@counteroffer/files';
import type { NamedIssue } from '@counteroffer/outcomes';
import { hyperRectangles, identityValue, nonlinearCombination, type Ufun } from '@counteroffer/preferences';
import { fromShape } from '@counteroffer/preferences/internal';
import { checkNumeric, numbersOf } from '../reading/issue-fields.ts';
import { pointBound } from './read-rectangles.ts';
import { readValueFunction, whole } from './read-value-function.ts';
import type { Scope } from './scope.ts';
import { checkedType } from './type-label.ts';

// NegMAS's ufuns of issues that interact. A factor is a function of one or more issues. They are read as sums and
// products of ufuns, so that they stay data in a space of any size.

const MOST_POWER = 16;
const JOINT_FUNCTIONS = {
  TableMultiFun: ['mapping'],
  LinearMultiFun: ['slope'],
  AffineMultiFun: ['slope', 'bias'],
  BilinearMultiFun: ['a', 'b', 'c', 'bias'],
  QuadraticMultiFun: ['linear', 'quadratic', 'interactions', 'bias'],
  PolynomialMultiFun: ['terms', 'bias'],
  ProductMultiFun: ['powers', 'scale', 'bias'],
};

/** A coefficient, and the power of each variable. */
type Term = readonly [coefficient: number, powers: readonly number[]];

const biasOf = (field: Field) => field.find('bias')?.number() ?? 0;

/** A `GLAUtilityFunction`: a weighted sum of factors. */
export function readFactorSum(root: Field, scope: Scope): Ufun {
  const factors = root.get('factors').items();
  const listed = root.find('weights') && numbersOf(root.get('weights'), factors.length);
  const weights = factors.map((factor, at) => factor.items()[2]?.number() ?? listed?.[at] ?? 1);
  const ufuns = factors.map((factor) => readFactor(factor, scope, 3));
  return scope.sum(ufuns, weights, biasOf(root));
}

/** A `GPAUtilityFunction`: a polynomial of factors. */
export function readFactorPolynomial(root: Field, scope: Scope): Ufun {
  const factors = Array.from(root.get('factors').items(), (factor) => readFactor(factor, scope, 2));
  return polynomialOf(factors, root, scope);
}

/** A `PAUtilityFunction`: a polynomial of the issues' scores. */
export function readScorePolynomial(root: Field, scope: Scope): Ufun {
  const fields = scope.entries(root.get('values'), 'value function');
  const factors = scope.issues.map((issue) =>
    scope.onIssue(issue, readValueFunction(fields[scope.space.issues.indexOf(issue)]!, issue)),
  );
  return polynomialOf(factors, root, scope);
}

function polynomialOf(factors: readonly Ufun[], root: Field, scope: Scope): Ufun {
  const repeated = (at: number, power: number) => {
    if (Number.isInteger(power) && power > 0 && power <= MOST_POWER) return new Array<Ufun>(power).fill(factors[at]!);
    const problem = `has the power ${power}, but only whole ones from 0 to ${MOST_POWER} can be read.`;
    throw root.get('terms').error(problem, 'unsupported');
  };
  return sumOfProducts(readTerms(root.get('terms'), factors.length), repeated, biasOf(root), scope);
}

/** `raised` gives the ufuns whose product is one variable to a power. */
function sumOfProducts(
  terms: readonly Term[],
  raised: (at: number, power: number) => Ufun[],
  bias: number,
  scope: Scope,
): Ufun {
  const products = terms.map(([, powers]) => {
    const parts = powers.flatMap((power, at) => (power === 0 ? [] : raised(at, power)));
    return parts.length > 1 ? nonlinearCombination(parts, { combine: 'product' }) : (parts[0] ?? scope.sum([], [], 1));
  });
  const coefficients = terms.map(([coefficient]) => coefficient);
  return scope.sum(products, coefficients, bias);
}

function readTerms(terms: Field, nVariables: number): Term[] {
  return terms.items().map((term) => {
    const [coefficient, powers] = term.pair('a coefficient and its powers');
    return [coefficient.number(), numbersOf(powers, nVariables)];
  });
}

function readFactor(factor: Field, scope: Scope, mostItems: number): Ufun {
  const items = factor.items();
  const [keys, fun] = items;
  if (!keys || !fun || items.length > mostItems) throw factor.mustBe('the issues, followed by their function');
  const issues = (keys.isList ? keys.items() : [keys]).map((key) => scope.issue(key));
  if (issues.length === 0 || new Set(issues).size < issues.length) throw keys.mustBe('one or more different issues');
  return buildAt(fun, () =>
    issues.length === 1
      ? scope.onIssue(issues[0]!, readValueFunction(fun, issues[0]!))
      : readJointFunction(fun, issues, scope),
  );
}

function readJointFunction(fun: Field, issues: readonly NamedIssue[], scope: Scope): Ufun {
  const type = checkedType(fun, JOINT_FUNCTIONS);
  if (type === 'TableMultiFun') return readJointTable(fun.get('mapping'), issues, scope);
  for (const issue of issues) checkNumeric(fun, issue);
  const raised = (at: number, exponent: number) => [
    scope.onIssue(issues[at]!, whole(exponent === 1 ? identityValue() : fromShape({ kind: 'power', exponent }))),
  ];
  return sumOfProducts(jointTerms(type, fun, issues.length), raised, biasOf(fun), scope);
}

function jointTerms(type: keyof typeof JOINT_FUNCTIONS, fun: Field, length: number): Term[] {
  const powersOf = (...factors: number[]) =>
    Array.from({ length }, (_, at) => factors.filter((it) => it === at).length);
  const each = (key: string, factorsAt: (at: number) => number[]) =>
    numbersOf(fun.get(key), length).map((coefficient, at): Term => [coefficient, powersOf(...factorsAt(at))]);
  switch (type) {
    case 'PolynomialMultiFun':
      return readTerms(fun.get('terms'), length);
    case 'ProductMultiFun':
      return [[fun.find('scale')?.number() ?? 1, numbersOf(fun.get('powers'), length)]];
    case 'BilinearMultiFun':
      if (length !== 2) throw fun.error(`is a function of two issues, but is given ${length}.`);
      return Object.entries({ a: [1, 0], b: [0, 1], c: [1, 1] }).map(([key, powers]) => [
        fun.get(key).number(),
        powers,
      ]);
    case 'QuadraticMultiFun': {
      const interactions = numbersOf(fun.get('interactions'), (length * (length - 1)) / 2);
      const terms = [...each('linear', (at) => [at]), ...each('quadratic', (at) => [at, at])];
      for (let first = 0, next = 0; first < length; first++) {
        for (let second = first + 1; second < length; second++)
          terms.push([interactions[next++]!, powersOf(first, second)]);
      }
      return terms;
    }
    default:
      return each('slope', (at) => [at]);
  }
}

function readJointTable(table: Field, issues: readonly NamedIssue[], scope: Scope): Ufun {
  const names = showList(issues.map(({ name }) => name));
  const rectangles = table.pairs().map(([key, score]) => {
    const values = key.items();
    if (values.length !== issues.length) throw key.mustBe(`a value for each of the issues ${names}`);
    const bounds = Object.fromEntries(issues.map((issue, at) => [issue.name, pointBound(values[at]!, issue)]));
    return { bounds, utility: score.number() };
  });
  const size = issues.reduce((product, issue) => product * issue.size, 1);
  const distinct = new Set(rectangles.map(({ bounds }) => JSON.stringify(bounds))).size;
  if (distinct === size && rectangles.length === size) return hyperRectangles(scope.space, { rectangles });
  throw table.error(`must score each of the ${counted(size, 'combination')} of the issues ${names} once.`);
}
