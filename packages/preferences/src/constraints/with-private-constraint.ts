// A private constraint leaves the shared space alone. The ufun keeps a second valuation, on the outcomes that it
// allows, and that is the one which inverters see.
import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import type { OutcomeSpace } from '@counteroffer/outcomes';
import type { UfunDefinition } from '../definition.ts';
import type { Distribution } from '../distributions/distribution.ts';
import { extremes } from '../extremes.ts';
import { checkUfun, Ufun, withoutConstraints } from '../ufun.ts';
import { AdditiveValuation } from '../ufuns/additive-valuation.ts';
import { rescaledValuation } from '../ufuns/weighted-sum.ts';
import { type Restriction, Valuation } from '../valuation.ts';
import { allowedSpace } from './allowed-space.ts';
import { type Check, passes } from './check.ts';
import { compileConstraint } from './compile-constraint.ts';
import type { PrivateConstraint } from './constraint.ts';

/** How far below all else an outcome that breaks a private constraint lies, as a share of the utilities' range. */
const PENALTY = 0.1;

/**
 * The same ufun with a constraint that only its owner knows of. Its space stays the shared one, but its inverters give
 * only outcomes that meet the constraint, and any other is worth less than all of those, and than no deal.
 *
 * @example withPrivateConstraint(buyer, { product: ['price', 'quantity'], max: 6000 })
 */
export function withPrivateConstraint<O extends Outcome, Name extends keyof O & string = keyof O & string>(
  ufun: Ufun<O>,
  constraint: PrivateConstraint<NoInfer<O>, Name>,
): Ufun<O> {
  checkStrayOptions('withPrivateConstraint', arguments, 2);
  checkUfun('withPrivateConstraint', ufun);
  const { valuation } = ufun;
  const earlier = valuation instanceof RestrictedValuation ? valuation : undefined;
  const checks = [...(earlier?.checks ?? []), ...compileConstraint(ufun.space, constraint as PrivateConstraint)];
  const constraints = Object.freeze([...ufun.constraints, frozenCopy(constraint as PrivateConstraint)]);
  const restricted = new RestrictedValuation(
    earlier?.whole ?? valuation,
    constraints,
    checks,
    allowedSpace(ufun.space, checks),
  );
  return new Ufun(restricted, ufun.reservedValue, ufun.discounting, ufun.attachment);
}

/** The outcomes that no ufun's private constraint rules out. The ufuns must share a space. */
export function allowedByAll<O extends Outcome>(ufuns: readonly Ufun<O>[]): OutcomeSpace<O> {
  const checks = ufuns.flatMap(({ valuation }) => (valuation instanceof RestrictedValuation ? valuation.checks : []));
  return checks.length === 0 ? ufuns[0]!.space : allowedSpace(ufuns[0]!.space, checks);
}

/** The ufun on a part of its space, without private constraints. */
export function onPart<O extends Outcome>(ufun: Ufun<O>, part: OutcomeSpace<O>): Ufun<O> {
  return new Ufun(valuationOn(withoutConstraints(ufun).valuation, part), ufun.reservedValue, ufun.discounting);
}

function valuationOn<O extends Outcome>(whole: Valuation<O>, part: OutcomeSpace<O>): Valuation<O> {
  if (!(whole instanceof AdditiveValuation)) return new PartValuation(whole, part);
  const terms = whole.terms.map((term, at) => ({ ...term, issue: part.issues[at]! }));
  return new AdditiveValuation(part, terms, whole.bias, whole.cap);
}

/** Another valuation's utilities, on its space or a part of it. */
class PartValuation<O extends Outcome> extends Valuation<O> {
  readonly whole: Valuation<O>;

  constructor(whole: Valuation<O>, part: OutcomeSpace<O>) {
    super(whole.kind, part);
    this.whole = whole;
  }

  utility(outcome: O): number {
    return this.whole.utility(outcome);
  }

  override tabulate(part: OutcomeSpace<O>): Float64Array {
    return this.whole.tabulate(part);
  }

  override get isUncertain(): boolean {
    return this.whole.isUncertain;
  }

  override distribution(outcome: O): Distribution {
    return this.whole.distribution(outcome);
  }

  define(): UfunDefinition {
    return this.whole.define();
  }
}

class RestrictedValuation<O extends Outcome> extends PartValuation<O> {
  readonly checks: readonly Check[];
  readonly #restriction: Restriction<O>;

  constructor(
    whole: Valuation<O>,
    constraints: readonly PrivateConstraint[],
    checks: readonly Check[],
    allowed: OutcomeSpace<O>,
  ) {
    super(whole, whole.space);
    this.checks = checks;
    const valuation = valuationOn(whole, allowed);
    const alone = new Ufun(valuation);
    this.#restriction = {
      constraints,
      whole,
      valuation,
      forbids(candidate) {
        const outcome = whole.space.resolve(candidate);
        return typeof outcome !== 'string' && !passes(checks, outcome);
      },
      penalty(reservedValue, discounting, time) {
        const { min, max } = extremes(alone);
        if (time === undefined || discounting === undefined) return below(min, reservedValue, max - min, PENALTY);
        return below(discounting.apply(min, time), discounting.apply(reservedValue, time, true), max - min, PENALTY);
      },
      border(reservedValue) {
        const { min, max } = extremes(alone);
        return below(min, reservedValue, max - min, PENALTY / 2);
      },
    };
  }

  override get restriction(): Restriction<O> {
    return this.#restriction;
  }

  override evaluate(candidate: O): number {
    return this.whole.evaluate(candidate);
  }

  override rescaled(factor: number, offset: number): Valuation<O> {
    const { constraints, valuation } = this.#restriction;
    return new RestrictedValuation(
      rescaledValuation(this.whole, factor, offset),
      constraints,
      this.checks,
      valuation.space,
    );
  }
}

function below(worst: number, reserved: number, range: number, share: number): number {
  const least = Number.isFinite(reserved) ? Math.min(worst, reserved) : worst;
  return least - share * Math.max(range || 1, 1e-9 * Math.abs(least));
}

function frozenCopy<T>(data: T): T {
  if (typeof data !== 'object' || data === null) return data;
  if (Array.isArray(data)) return Object.freeze(data.map(frozenCopy)) as T;
  const entries = Object.entries(data).filter(([, part]) => part !== undefined);
  return Object.freeze(Object.fromEntries(entries.map(([key, part]) => [key, frozenCopy(part)]))) as T;
}
