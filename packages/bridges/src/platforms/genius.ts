// What GeniusHost.java is sent: a sum of scores from 0 to 1, rectangles in Genius's XML, or else a table.
import type { Value } from '@counteroffer/core';
import { show } from '@counteroffer/core/internal';
import { formatXml, tag } from '@counteroffer/files';
import type { Ufun } from '@counteroffer/preferences';
import {
  type Additive,
  asAdditive,
  type Curve,
  checkCartesian,
  checkUnconstrained,
  leaveOut,
  listValues,
  MOST_LISTED,
  NORMALIZE,
  nonlinearTag,
  type Refuse,
  ROUNDING,
  sharesOf,
  TABULATE,
} from '@counteroffer/scenarios/internal';
import type { Preferences } from '../messages.ts';
import type { HostedPlatform } from '../platform.ts';
import { MOST_ROWS, plainPreferences, timeAndNoDeal } from '../preferences.ts';

const LARGEST_INTEGER = 2 ** 31 - 1;
const NEEDS_JDK = 'Install a JDK, version 11 or later, and put its java on the path, or set JAVA_HOME to it.';

export const genius: HostedPlatform = {
  title: 'Genius',
  runtime: 'java',
  host: 'GeniusHost.java',
  runtimeArgs: [
    '-Djava.awt.headless=true',
    '-Dfile.encoding=UTF-8',
    // The JVM's own warnings would go to standard output, and an exception that it sees often would lose its line.
    '-Xlog:disable',
    '-XX:+DisplayVMOutputToStderr',
    '-XX:-OmitStackTraceInFastThrow',
  ],
  preferences,
  explainStart,
};

function explainStart(output: string): string | undefined {
  const missing = /GeniusHost\.java:\d+: .*\s+import ([\w.]+);/.exec(output)?.[1];
  if (missing) {
    return `Genius is not on CLASSPATH, or lacks its class ${missing}. Put the jar of Genius 10.4 there, or the folder that it was compiled into.`;
  }
  if (/jdk\.compiler|Unrecognized option: -Xlog|class .*GeniusHost\.java/.test(output)) {
    return `This Java cannot run a source file. ${NEEDS_JDK}`;
  }
  return output.startsWith('Cannot start') && output.includes('no such program') ? `${output} ${NEEDS_JDK}` : undefined;
}

function preferences(ufun: Ufun, refuse: Refuse): Preferences {
  checkCartesian(ufun.space, refuse);
  checkUnconstrained(ufun, refuse);
  const terms = { ...timeAndNoDeal(ufun, refuse), discounts: discountsOf(ufun, refuse) };
  const rectangles = terms.discounts.some(({ toward }) => toward) ? undefined : rectanglesOf(ufun, refuse);
  if (rectangles) return { kind: 'files', files: [{ name: 'profile.xml', content: rectangles }], ...terms };
  const additive = asAdditive(ufun, refuse);
  // Genius cuts every sum at 1, and nowhere else.
  if (additive && (!additive.isCapped || additive.cap >= 1 - ROUNDING)) {
    return { kind: 'additive', bias: 0, terms: termsOf(additive, refuse), ...terms };
  }
  const table = plainPreferences(ufun, refuse);
  if (table.kind === 'table') for (const [, utility] of table.rows) checkUtility(utility, refuse);
  return { ...table, ...terms };
}

/** A nonlinear profile, without the issues and their labels. What Genius's rectangles cannot hold may still fit a table. */
function rectanglesOf(ufun: Ufun, refuse: Refuse): string | undefined {
  const { space } = ufun;
  const definition = ufun.kind === 'hyperRectangles' ? ufun.definition : undefined;
  if (definition?.kind !== 'hyperRectangles' || !space.issues.every(fitsInt)) return undefined;
  try {
    const { tag: utility, low } = nonlinearTag(definition, space, refuse);
    // Genius takes a missing reserved value for 0.
    if (ufun.reservedValue === -Infinity && low < -ROUNDING)
      throw refuse('the reserved value -Infinity', 'Set a finite one.');
    return formatXml(tag('utility_space', {}, [tag('objective', {}, [utility])]));
  } catch (error) {
    if (space.cardinality > MOST_ROWS) throw error;
    return undefined;
  }
}

function termsOf(additive: Additive, refuse: Refuse) {
  checkUtility(Math.min(additive.high, additive.cap), refuse);
  return sharesOf(additive, refuse, () => true).map((share) => ({
    issue: share.issue.name,
    weight: share.high,
    scores: scoredValues(share, refuse).map((value): [Value, number] => [
      value,
      share.high > 0 ? Math.max(0, share.at(value) / share.high) : 1,
    ]),
  }));
}

/** Genius scores a range of integers only by a straight line. */
function scoredValues({ issue, corners }: Curve, refuse: Refuse): readonly Value[] {
  if (issue.kind === 'continuous') {
    if (!corners) throw refuse(`the curved scores of issue ${show(issue.name)}`, TABULATE);
    return corners;
  }
  if (issue.kind !== 'integer' || issue.size <= MOST_LISTED || corners?.length !== 2) return listValues(issue, refuse);
  if (!fitsInt(issue)) throw refuse(`the bounds of issue ${show(issue.name)}, which do not fit 32 bits`, TABULATE);
  return corners;
}

function fitsInt({ min = 0, max = 0 }: Curve['issue']): boolean {
  return Math.max(-min, max, max - min + 1) <= LARGEST_INTEGER;
}

function checkUtility(utility: number, refuse: Refuse): void {
  if (utility >= -ROUNDING && utility <= 1 + ROUNDING) return;
  throw refuse(`a utility of ${utility}, which is ${utility < 0 ? 'below 0' : 'above 1'}`, NORMALIZE);
}

/** Genius has one factor, which is what is left of a deal and of the reserved value at the deadline. */
function discountsOf(ufun: Ufun, refuse: Refuse): Preferences['discounts'] {
  const { reservedValue, discounts: all } = timeAndNoDeal(ufun, refuse);
  const discounts = all.filter(({ discount, cost }) => discount !== 1 && cost !== 0);
  for (const { kind, factor, toward = 0, dynamicReservation } of discounts) {
    const refusal = (what: string) => refuse(what, leaveOut('discounts'));
    if (kind !== 'exponential' || factor !== 'relativeTime') {
      throw refusal(`the ${kind} discount by ${factor}; its own is exponential by relativeTime`);
    }
    if (!dynamicReservation && (reservedValue ?? toward) !== toward) {
      throw refusal('a discount that spares the reserved value');
    }
    if (toward !== 0 && discounts.length > 1) throw refusal(`several discounts, of which one fades toward ${toward}`);
  }
  return discounts;
}
