import { CounterofferError, type Outcome, type Rng } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import {
  categorical,
  continuous,
  type Issue,
  integer,
  type NamedIssue,
  type OutcomeSpace,
  ordered,
  stepped,
} from '@counteroffer/outcomes';
import { CartesianSpace, ConstrainedSpace, isCountable, isList } from '@counteroffer/outcomes/internal';
import { groupedInverter } from '../inverters/additive/grouped.ts';
import type { Inverter } from '../inverters/inverter.ts';
import type { Regroupable } from '../inverters/inverter-of.ts';
import type { Ufun } from '../ufun.ts';
import type { AdditiveValuation } from '../ufuns/additive-valuation.ts';
import { type CompiledBound, meets } from '../ufuns/compile-rectangles.ts';
import { type Check, type Checked, passes, type Threshold, thresholdsOf } from './check.ts';

const PLAIN_DRAWS = 200;
const REPAIRS = 20;
const REPAIR_MOVES_PER_ISSUE = 200;

/** A space of all combinations but those that fail a check. It knows which issues each check ties together. */
export class CheckedSpace<O extends Outcome = Outcome> extends ConstrainedSpace<O> implements Checked, Regroupable<O> {
  readonly #checks: readonly Check[];

  constructor(base: CartesianSpace<O>, checks: readonly Check[]) {
    super(base, [asConstraint(checks)]);
    this.#checks = checks;
  }

  get checks(): readonly Check[] {
    return this.#checks;
  }

  thresholdsOn(issue: number): Threshold[] | undefined {
    return thresholdsOf(this.#checks, issue);
  }

  groupedInverter(valuation: AdditiveValuation<O>, build: (ufun: Ufun) => Inverter): Inverter<O> | undefined {
    return groupedInverter(valuation, build);
  }

  /** Where trial and error fails in a space too large to count, a draw is repaired, and so is no longer uniform. */
  override random(rng: Rng): O {
    if (isCountable(this)) return super.random(rng);
    for (let draw = 0; draw < PLAIN_DRAWS + REPAIRS; draw++) {
      const outcome = draw < PLAIN_DRAWS ? this.base.random(rng) : this.#repaired(this.base.random(rng), rng);
      if (passes(this.#checks, outcome)) return outcome;
    }
    return super.random(rng);
  }

  /** Draws one issue at a time anew, and keeps what misses the checks by no more than before. */
  #repaired(start: O, rng: Rng): O {
    const excessOf = (outcome: O) => this.#checks.reduce((sum, { excess }) => sum + excess(outcome), 0);
    let [outcome, excess] = [start, excessOf(start)];
    for (let move = 0; excess > 0 && move < REPAIR_MOVES_PER_ISSUE * this.issues.length; move++) {
      const at = rng.int(this.issues.length);
      const values = this.issues.map(({ name }) => outcome[name]!).with(at, this.issues[at]!.random(rng));
      const next = (this.base as CartesianSpace<O>).fromValues(values);
      const nextExcess = excessOf(next);
      if (nextExcess <= excess) [outcome, excess] = [next, nextExcess];
    }
    return outcome;
  }
}

/** The outcomes that pass the checks. A bound on one issue narrows that issue, which keeps the issues independent. */
export function allowedSpace<O extends Outcome>(space: OutcomeSpace<O>, checks: readonly Check[]): OutcomeSpace<O> {
  const { base } = space;
  if (!(base instanceof CartesianSpace)) return new ConstrainedSpace(space, [asConstraint(checks)]);
  const narrows = ({ bound }: Check) => bound !== undefined && space.issues[bound.issue]!.kind !== 'generated';
  const bounds = checks.filter(narrows).map(({ bound }) => bound!);
  const rest = checks.filter((check) => !narrows(check));
  const grid: CartesianSpace<O> =
    bounds.length === 0
      ? base
      : new CartesianSpace(
          space.issues.map((issue, at) => [
            issue.name,
            narrowed(
              issue,
              bounds.filter((bound) => bound.issue === at),
            ),
          ]),
        );
  if (space instanceof ConstrainedSpace) return new ConstrainedSpace<O>(space.rebase(grid), [asConstraint(rest)]);
  return rest.length === 0 ? grid : new CheckedSpace(grid, rest);
}

function asConstraint(checks: readonly Check[]) {
  return { allows: (outcome: Outcome) => passes(checks, outcome), description: undefined };
}

function narrowed(issue: NamedIssue, bounds: readonly CompiledBound[]): Issue {
  if (bounds.length === 0 || issue.kind === 'generated') return issue;
  const isContinuous = issue.kind === 'continuous';
  const low = Math.max(isContinuous ? issue.min : 0, ...bounds.map((bound) => bound.low));
  const high = Math.min(isContinuous ? issue.max : issue.size - 1, ...bounds.map((bound) => bound.high));
  if (low > high) throw noValueLeft(issue);
  if (isContinuous) return low < high ? continuous(low, high) : ordered([low]);
  const listed = isList(issue) ? issue.values.keys() : bounds.find(({ only }) => only)?.only;
  if (listed === undefined) {
    const [min, max] = [issue.at(low) as number, issue.at(high) as number];
    return issue.step === undefined ? integer(min, max) : stepped(min, max, issue.step);
  }
  const positions = [...listed].filter((position) => bounds.every((bound) => meets(bound, position)));
  if (positions.length === 0) throw noValueLeft(issue);
  const values = positions.sort((a, b) => a - b).map((position) => issue.at(position)!);
  return issue.kind === 'categorical' ? categorical(values) : ordered(values);
}

function noValueLeft({ name }: NamedIssue): CounterofferError {
  return new CounterofferError('too-few-outcomes', `No value of issue ${show(name)} meets the private constraints.`);
}
