import { createRng } from '@counteroffer/core';
import { normalize } from '@counteroffer/preferences';
import { negotiate } from '../index.ts';
import { additive, ladder, randomTables } from './ladder.fixtures.ts';

/** `{ x }` is worth `100 − x`. */
export const rival = (reservedValue = -Infinity) => ladder([...Array(101).keys()].reverse(), reservedValue);

/** Wants `{ x }`, and likes the others by their nearness to it. */
export const wanting = (x) => ladder([...Array(101).keys()].map((other) => -Math.abs(other - x)));

/** Two additive ufuns from 0 to 1 that mostly want different values, and care about different issues. */
export function opposed(nIssues, nValues, seed = 0) {
  const rng = createRng(seed);
  const own = randomTables(rng, nIssues, nValues);
  const theirs = own.map((table) => table.map((score) => (0.5 * rng.next()) / nIssues - score));
  const weigh = (tables, weight) => tables.map((table, at) => table.map((score) => score * weight(at)));
  const tables = [weigh(own, (at) => at + 1), weigh(theirs, (at) => nIssues - at)];
  return tables.map((table) => normalize(additive(table)));
}

/** The greatest own utility that leaves the partner at least `least`, by looking at every outcome. */
export function bestWithin(own, theirs, least) {
  const others = theirs.evaluateAll();
  return own.evaluateAll().reduce((best, utility, at) => (others[at] >= least ? Math.max(best, utility) : best), 0);
}

/** A function that plays the strategy against a partner, for 200 steps unless the rules say otherwise. */
export function playing(strategy) {
  return (own, theirs, partner, { seat = 0, ...rules } = {}) => {
    const parties = [{ ufun: theirs, strategy: partner }].toSpliced(seat, 0, { ufun: own, strategy });
    const result = negotiate({ nSteps: 200, ...rules, parties });
    return { result, utility: result.utilities[seat] };
  };
}
