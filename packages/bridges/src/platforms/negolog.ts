import { show, showCount } from '@counteroffer/core/internal';
import type { Ufun } from '@counteroffer/preferences';
import {
  type Additive,
  asAdditive,
  checkCartesian,
  leaveOut,
  listValues,
  NORMALIZE,
  type Refuse,
  sharesOf,
  sum,
  TABULATE,
  THIN,
} from '@counteroffer/scenarios/internal';
import type { Preferences } from '../messages.ts';
import type { HostedPlatform } from '../platform.ts';

/** NegoLog makes an object of every outcome before a game starts. */
const MOST_OUTCOMES = 500_000;
/** Files hold rounded weights, whose sum can pass 1 by a little: in ANAC's Laptop, by 0.00005. */
const SLACK = 1e-4;

export const negolog: HostedPlatform = {
  title: 'NegoLog',
  runtime: 'python',
  host: 'negolog_host.py',
  preferences,
  checkSession({ nParties }, refuse) {
    if (nParties > 2) throw refuse(`a session of ${nParties} parties; its agents play one partner`);
  },
};

/** Discounts are left out: NegoLog has none, and its ports of agents that had them play without. */
function preferences(ufun: Ufun, refuse: Refuse): Preferences {
  const { space, reservedValue } = ufun;
  checkCartesian(space, refuse);
  const real = space.issues.find((issue) => issue.kind === 'continuous');
  if (real) throw refuse(`issue ${show(real.name)}, which is continuous`, TABULATE);
  const additive = asAdditive(ufun, refuse);
  if (!additive) throw refuse(`a ${ufun.kind} ufun; it holds only additive ones`);
  if (space.cardinality > MOST_OUTCOMES) {
    throw refuse(`${showCount(space.cardinality)} outcomes, since it lists them all`, THIN);
  }
  const { cap, high, isCapped } = additive;
  if (isCapped && high > cap + SLACK) throw refuse(`the cap of ${cap} on a sum that reaches ${high}`, leaveOut('cap'));
  if (high > 1 + SLACK) throw refuse(`a utility of ${high}, which is above 1`, NORMALIZE);
  if (reservedValue > 1) throw refuse(`the reserved value ${reservedValue}, since its agents cannot walk away`);
  const terms = unitTerms(additive, refuse).map(({ weight, curve: { issue, at } }) => ({
    issue: issue.name,
    weight,
    scores: listValues(issue, refuse).map((value): [typeof value, number] => [value, at(value)]),
  }));
  return {
    kind: 'additive',
    bias: 0,
    terms,
    reservedValue: reservedValue === -Infinity ? 0 : reservedValue,
    discounts: [],
  };
}

/** The same utilities from weights that make 1 and scores from 0 to 1. Terms that are so already keep every digit. */
function unitTerms(additive: Additive, refuse: Refuse): Additive['terms'] {
  const { terms, bias } = additive;
  const areInRange = terms.every(({ weight, curve }) => weight >= 0 && curve.low >= 0 && curve.high <= 1);
  if (bias === 0 && areInRange && Math.abs(sum(terms.map(({ weight }) => weight)) - 1) <= SLACK) return terms;
  const shares = sharesOf(additive, refuse, () => true);
  const total = Math.min(1, sum(shares.map(({ high }) => high)));
  return shares.map((share) => {
    const weight = total === 0 ? 1 / shares.length : share.high / total;
    const at: typeof share.at = (value) => (weight === 0 ? 0 : share.at(value) / weight);
    return { weight, shape: undefined, curve: { ...share, at } };
  });
}
