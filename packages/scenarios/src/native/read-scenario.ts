import type { Outcome } from '@counteroffer/core';
import { checkStrayOptions } from '@counteroffer/core/internal';
import { buildAt, Field, nodeOf } from '@counteroffer/files';
import {
  categorical,
  continuous,
  type Issue,
  integer,
  listedSpace,
  type OutcomeSpace,
  ordered,
  outcomeSpace,
  stepped,
} from '@counteroffer/outcomes';
import { expDiscounted, linearDiscounted, type Ufun, withPrivateConstraint } from '@counteroffer/preferences';
import { checkScoreCount } from '../reading/check-scores.ts';
import { frozenScenario, type Profile, type Scenario } from '../scenario.ts';
import { VERSIONS } from './data.ts';
import { readConstraint } from './read-constraint.ts';
import { readOutcome, readUfun } from './read-ufun.ts';

const TIMING = ['factor', 'dynamicReservation'];

/** Builds the scenario that `scenarioToData` describes, or one with the content of a Counteroffer file. */
export function scenarioFromData(data: unknown): Scenario {
  checkStrayOptions('scenarioFromData', arguments, 1);
  return readNative(dataField(data), { name: 'scenario', file: '' });
}

export function dataField(data: unknown): Field {
  const file = 'The scenario data';
  return new Field(file, nodeOf(data, { file }));
}

interface Context {
  /** For a scenario that gives none. */
  readonly name: string;
  readonly file: string;
  /** The space and, by position, the ufuns that are known to match the data, and need not be built again. */
  readonly space?: OutcomeSpace;
  readonly ufuns?: readonly (Ufun | undefined)[];
}

export function readNative(root: Field, context: Context): Scenario {
  checkVersion(root);
  root.only(['$schema', 'counteroffer', 'name', 'issues', 'outcomes', 'profiles']);
  root.find('$schema')?.text();
  const space = context.space ?? readSpace(root);
  const fields = root.get('profiles').items();
  checkScoreCount(space, fields.length, root.file);
  const profiles = fields.map((profile, at): Profile => {
    const name = profile.get('name').text();
    return { name, file: context.file, ufun: context.ufuns?.[at] ?? readProfile(profile, space) };
  });
  return frozenScenario({ name: root.find('name')?.text() ?? context.name, space, profiles });
}

function checkVersion(root: Field): void {
  const version = root.find('counteroffer');
  if (!version) throw root.error(`has no version. Start it with "counteroffer": ${VERSIONS.at(-1)}.`);
  if (VERSIONS.some((known) => known === version.number())) return;
  const problem = `is ${version.number()}, but this release reads only versions ${VERSIONS.join(' and ')} of the format.`;
  throw version.error(problem, 'unsupported');
}

function readSpace(root: Field): OutcomeSpace {
  const outcomes = root.find('outcomes');
  if (outcomes && root.find('issues')) throw outcomes.error('stands in place of "issues". Give only one of them.');
  if (outcomes) return buildAt(outcomes, () => listedSpace<Outcome>(outcomes.mapItems(readOutcome)));
  const issues = root.get('issues');
  const entries = issues.items().map((it) => [it.get('name').text(), buildAt(it, () => readIssue(it))] as const);
  return buildAt(issues, () => outcomeSpace(entries));
}

function readIssue(issue: Field): Issue {
  const given = issue.find('kind');
  if (!given && issue.find('min')) throw issue.error('has no "kind". A range is "integer" or "continuous".');
  const kind = given?.choice(['categorical', 'ordered', 'integer', 'continuous']) ?? 'categorical';
  if (kind === 'integer' || kind === 'continuous') {
    issue.only(['name', 'kind', 'min', 'max', 'step']);
    const [min, max, step] = [issue.get('min').number(), issue.get('max').number(), issue.find('step')?.number()];
    if (step === undefined) return (kind === 'integer' ? integer : continuous)(min, max);
    if (kind === 'continuous' || [min, max, step].every(Number.isInteger)) return stepped(min, max, step);
    throw issue.error('is "integer", but its bounds and step are not all whole. For decimals, use "continuous".');
  }
  const values = issue.only(['name', 'kind', 'values']).get('values');
  return (kind === 'ordered' ? ordered : categorical)(values.mapItems((value) => value.value()));
}

function readProfile(profile: Field, space: OutcomeSpace): Ufun {
  const ufun = (profile.find('constraints')?.items() ?? []).reduce(
    (inner, rule) => buildAt(rule, () => withPrivateConstraint(inner, readConstraint(rule))),
    readUfun(profile, space, ['name', 'reservedValue', 'discounts', 'constraints']),
  );
  return (profile.find('discounts')?.items() ?? []).reduce(
    (inner, discount) => buildAt(discount, () => readDiscount(discount, inner)),
    ufun.withReservedValue(profile.find('reservedValue')?.extendedNumber() ?? -Infinity),
  );
}

function readDiscount(field: Field, ufun: Ufun): Ufun {
  const timing = {
    factor: field.find('factor')?.choice(['step', 'relativeTime', 'elapsed']),
    dynamicReservation: field.find('dynamicReservation')?.boolean(),
  };
  if (field.get('kind').choice(['exponential', 'linear']) === 'exponential') {
    field.only(['kind', 'discount', 'toward', ...TIMING]);
    const toward = field.find('toward')?.number();
    return expDiscounted(ufun, { discount: field.get('discount').number(), toward, ...timing });
  }
  field.only(['kind', 'cost', 'power', ...TIMING]);
  return linearDiscounted(ufun, { cost: field.get('cost').number(), power: field.find('power')?.number(), ...timing });
}
