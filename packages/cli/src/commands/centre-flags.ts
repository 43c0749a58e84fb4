// What the commands share for scenarios of one centre and several edges.
import { CounterofferError } from '@counteroffer/core';
import { printable } from '@counteroffer/core/internal';
import type { CentreScenario } from '@counteroffer/protocols';
import { centreFileIn, isGenerated, namesCentreGenerator } from '@counteroffer/scenarios/internal';
import type { Output } from '../output.ts';

export const CENTRE_HELP = `
One centre and several edges (the league of 2025): a folder with center.yml, or generated:jobHunt, generated:targetQuantity
or generated:dinners, with options such as :nEdges=5. There, the strategy lookAhead plans for the edges to come.`;

/** Whether these sources are a centre's, by the first. */
export async function areOfCentres([first]: readonly string[]): Promise<boolean> {
  return (await isGenerated(first!)) ? namesCentreGenerator(first!) : (await centreFileIn(first!)) !== undefined;
}

export function refuseOtherFlags(flags: object, known: readonly string[]): void {
  const [name, value] =
    Object.entries(flags).find(([name, value]) => value !== undefined && !known.includes(name)) ?? [];
  if (name === undefined) return;
  const flag = `--${value === false ? 'no-' : ''}${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
  throw new CounterofferError('invalid-option', `${flag} does not apply to a centre and its edges.`);
}

export function tellCentreNotes({ name, notes = [] }: CentreScenario, output: Output): void {
  for (const note of notes) output.err(`${printable(`${name}: ${note}`)}\n`);
}
