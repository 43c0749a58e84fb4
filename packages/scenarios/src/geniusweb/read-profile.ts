import type { Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import type { Field } from '@counteroffer/files';
import { buildAt, entryFor } from '@counteroffer/files';
import type { NamedIssue, OutcomeSpace } from '@counteroffer/outcomes';
import { linearAdditive, type ShapedValueFunction, type Ufun } from '@counteroffer/preferences';
import { byName, checkIssueKeys, checkNumeric, perIssue, readTable } from '../reading/issue-fields.ts';
import { polyline } from '../reading/polyline.ts';
import { checkKeys, type Warn } from '../reading/warn.ts';
import { decimal } from './read-domain.ts';

export const GENIUSWEB_PROFILE = 'LinearAdditiveUtilitySpace';

const PROFILE_KEYS = ['name', 'domain', 'issueUtilities', 'issueWeights', 'reservationBid'];
const TABLES = ['DiscreteValueSetUtilities', 'discreteutils'];
const LINES = ['NumberValueSetUtilities', 'numberutils'];
const LINE_KEYS = ['lowValue', 'highValue', 'lowUtility', 'highUtility'];

type Score = ShapedValueFunction | Map<Value, number>;

export function readGeniusWebProfile(root: Field, space: OutcomeSpace, warn: Warn): Ufun {
  const profile = root.get(GENIUSWEB_PROFILE);
  const misplaced = root.find('reservationBid');
  if (misplaced) throw misplaced.error(`belongs inside ${GENIUSWEB_PROFILE}.`);
  checkKeys(root, [GENIUSWEB_PROFILE], warn);
  checkKeys(profile, PROFILE_KEYS, warn);
  const utilities = perIssue(profile.get('issueUtilities'), space, 'utilities');
  const scores = utilities.map((field, at) => buildAt(field, () => readScore(field, space.issues[at]!, warn)));
  const weights = perIssue(profile.get('issueWeights'), space, 'weight').map(decimal);
  const reservation = profile.find('reservationBid');
  if (reservation) checkKeys(reservation, ['issuevalues'], warn);
  const bid = reservation?.get('issuevalues');
  return buildAt(profile, () =>
    linearAdditive(space, {
      values: byName(space, scores),
      weights: byName(space, weights),
      reservedValue: bid && worthOf(bid, space, scores, weights),
    }),
  );
}

function readScore(field: Field, issue: NamedIssue, warn: Warn): Score {
  const wrapper = [...TABLES, ...LINES].find((key) => field.find(key));
  if (!wrapper) throw field.error('has neither "DiscreteValueSetUtilities" nor "NumberValueSetUtilities".');
  checkKeys(field, [wrapper], warn);
  const body = field.get(wrapper);
  const isTable = TABLES.includes(wrapper);
  checkKeys(body, isTable ? ['valueUtilities'] : LINE_KEYS, warn);
  if (isTable) return readTable(body.get('valueUtilities'), issue);
  checkNumeric(body, issue);
  const [low, high, atLow, atHigh] = LINE_KEYS.map((key) => decimal(body.get(key))) as [number, number, number, number];
  if (low >= high) throw body.error(`has a lowValue of ${low}, which is not below its highValue of ${high}.`);
  const score = (value: number) => {
    const share = (Math.min(Math.max(value, issue.min ?? value), issue.max ?? value) - low) / (high - low);
    return share < 0 || share > 1 ? 0 : atLow * (1 - share) + atHigh * share;
  };
  return polyline(score, [low, high, issue.min ?? low, issue.max ?? high]);
}

/** The utility of a bid that may leave issues out. */
function worthOf(bid: Field, space: OutcomeSpace, scores: readonly Score[], weights: readonly number[]): number {
  checkIssueKeys(bid, space);
  return space.issues.reduce((sum, issue, at) => {
    const field = entryFor(bid.fields(), issue.name);
    if (!field) return sum;
    const value = issue.kind === 'categorical' ? field.value() : decimal(field);
    if (!(issue.contains(value) as boolean)) throw field.mustBe(`a value of issue ${show(issue.name)}`);
    const score = scores[at]!;
    return sum + weights[at]! * (score instanceof Map ? score.get(value)! : score(value as number));
  }, 0);
}
