import { isDeepStrictEqual } from 'node:util';
import { CounterofferError } from '@counteroffer/core';
import { isRecord, printable, show } from '@counteroffer/core/internal';
import type { Plan, PlannedPlayer } from '../games/plan.ts';
import { differingImport } from './module-code.ts';

/** These follow from other settings, which are the likelier cause of a difference. */
const FOLLOWING_SETTINGS = ['scores', 'timeBudget'];

/** Refuses to add games to a folder whose own were played under other terms. */
export function checkSamePlan(folder: string, stored: Plan, wanted: Plan): void {
  const difference = differenceOf(stored, wanted);
  if (difference === undefined) return;
  const mend = 'Resume it with its own settings, or choose another folder.';
  const message = `"${folder}" holds a tournament with other settings: ${difference}. ${mend}`;
  throw new CounterofferError('invalid-option', printable(message));
}

/** The first way in which two tournaments differ, in words. */
export function differenceOf(stored: Plan, wanted: Plan): string | undefined {
  return firstDifference(withoutImports(stored), withoutImports(wanted)) ?? changedImport(stored, wanted);
}

/** As `differenceOf`, but of what decides how given players fare in a given scenario. */
export function differenceOfTerms(stored: Plan, wanted: Plan): string | undefined {
  const { kind, scores, seed, timeBudget, settings, protocol, memory, aliases } = stored;
  return firstDifference(
    { ...wanted, kind, scores, seed, timeBudget, settings, protocol, memory, aliases },
    { protocol: undefined, memory: undefined, aliases: undefined, ...wanted },
  );
}

function importsOf(player: PlannedPlayer) {
  return player.source === 'module' ? player.imports : {};
}

function withoutImports(plan: Plan): Plan {
  return { ...plan, players: plan.players.map((it) => (it.source === 'module' ? { ...it, imports: {} } : it)) };
}

function changedImport(stored: Plan, wanted: Plan): string | undefined {
  for (const [at, player] of wanted.players.entries()) {
    const [before, now] = [importsOf(stored.players[at]!), importsOf(player) ?? {}];
    const changed = differingImport(before ?? {}, now);
    if (changed === undefined) continue;
    if (before) return `${changed}, which ${show(player.name)} imports, has changed`;
    console.warn(
      `The stored games do not record ${changed}, which ${show(player.name)} imports. It is taken to be unchanged.`,
    );
  }
  return undefined;
}

function firstDifference(stored: Plan, wanted: Plan): string | undefined {
  const [before, now] = [outline(stored), outline(wanted)];
  const keys = [...before.keys(), ...now.keys()].filter((key) => !FOLLOWING_SETTINGS.includes(key));
  for (const key of new Set([...keys, ...FOLLOWING_SETTINGS])) {
    const [was, is] = [before.get(key), now.get(key)];
    if (!isDeepStrictEqual(was, is)) return `${key} was ${showSetting(was)}, and is now ${showSetting(is)}`;
  }
  for (const list of ['players', 'scenarios'] as const) {
    const changed = wanted[list].find((item, at) => !isDeepStrictEqual(item, stored[list][at]));
    if (changed) return `${show(changed.name)} has changed`;
  }
  if (!isDeepStrictEqual(stored.protocol, wanted.protocol)) return `${show(wanted.protocol!.name)} has changed`;
  return isDeepStrictEqual(stored, wanted) ? undefined : 'who plays whom has changed';
}

function showSetting(value: unknown): string {
  return value === undefined ? 'not set' : show(value);
}

/** The parts of a plan that can be shown as they are. */
function outline({ players, scenarios, settings, protocol, field, lineups: _, ...rest }: Plan): Map<string, unknown> {
  return new Map([
    ['the protocol', protocol?.name],
    ...Object.entries(rest),
    ['the list of opponents', field?.opponents.map((player) => players[player]!.name)],
    ['fieldGames', field?.hasOwnGames],
    ['the list of players', players.map(({ name }) => name)],
    ['the list of scenarios', scenarios.map(({ name }) => name)],
    ...Object.entries(isRecord(settings) ? settings : { settings }),
  ]);
}
