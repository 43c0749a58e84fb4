import { CounterofferError, type Rng } from '@counteroffer/core';
import { invalidOption, show, showList } from '@counteroffer/core/internal';

/** The names of the scenarios to hold out, in their given order. A share is drawn by name, whatever that order is. */
export function chooseHeldOut(names: readonly string[], holdOut: number | readonly string[], rng: Rng): string[] {
  const chosen = new Set(Array.isArray(holdOut) ? holdOut : drawShare(names, holdOut, rng));
  for (const name of chosen) {
    if (!names.includes(name)) refuse(`There is no scenario ${show(name)} to hold out. There are ${showList(names)}.`);
  }
  if (chosen.size === 0 || chosen.size === names.length) {
    refuse('Tuning needs a scenario in which to choose the winner, and another that is held out to measure it.');
  }
  return names.filter((name) => chosen.has(name));
}

function drawShare(names: readonly string[], share: unknown, rng: Rng): string[] {
  if (typeof share !== 'number' || !(share > 0 && share < 1)) {
    throw invalidOption('holdOut', "a share above 0 and below 1, or a list of scenarios' names", share);
  }
  // An interval needs two.
  const count = Math.min(names.length - 1, Math.max(2, Math.round(share * names.length)));
  const lots = names.map((name) => ({ name, lot: rng.stream(name).next() })).sort((a, b) => a.lot - b.lot);
  return lots.slice(0, count).map(({ name }) => name);
}

function refuse(message: string): never {
  throw new CounterofferError('invalid-option', message);
}
