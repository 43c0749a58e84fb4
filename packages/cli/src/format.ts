import type { Outcome, Value } from '@counteroffer/core';
import { counted, printable, showAmount, showIssueValue } from '@counteroffer/core/internal';
import { isCountable } from '@counteroffer/outcomes/internal';
import type { Scenario } from '@counteroffer/scenarios';

export function formatValue(value: Value): string {
  return showIssueValue(value);
}

export function formatUtility(utility: number): string {
  return showAmount(utility);
}

/** The scenario's name and size, and any protocol, as a line. */
export function scenarioHeading({ name, space }: Scenario, protocol?: string): string {
  const isKnown = isCountable(space) || space.issues.some(({ size }) => size === Infinity);
  const outcomes = isKnown ? `, ${counted(space.cardinality, 'outcome')}` : '';
  return `${printable(name)}: ${counted(space.issues.length, 'issue')}${outcomes}${underProtocol(protocol)}\n`;
}

export function underProtocol(protocol: string | undefined): string {
  return protocol === undefined ? '' : `, under ${printable(protocol)}`;
}

/** An indented line for each issue. */
export function formatTerms({ space }: Scenario, outcome: Outcome): string {
  return space.issues.map(({ name }) => `  ${printable(`${name}: ${formatValue(outcome[name]!)}`)}\n`).join('');
}
