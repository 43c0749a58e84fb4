import { namesForeignAgent, probeOf } from '@counteroffer/bridges/internal';
import { CounterofferError } from '@counteroffer/core';
import { show, showList } from '@counteroffer/core/internal';
import type { GameScenario } from '../games/kind.ts';
import { type NegotiationSettings, ufunsOf } from './arena.ts';

/** Refuses scenarios that a player's platform cannot express, where that player would otherwise forfeit every game. */
export async function checkExpressible(
  players: readonly unknown[],
  scenarios: readonly GameScenario[],
  { normalize }: NegotiationSettings,
): Promise<void> {
  const probes = [];
  for (const player of players) {
    const isForeign = typeof player === 'string' && namesForeignAgent(player);
    const probe = probeOf(isForeign ? (await import('@counteroffer/bridges')).foreignAgent(player) : Object(player));
    if (probe) probes.push(probe);
  }
  const refused: { name: string; message: string }[] = [];
  for (const { name, data, object } of probes.length > 0 ? scenarios : []) {
    try {
      for (const ufun of ufunsOf(object ?? data, normalize)) for (const { check } of probes) await check(ufun);
    } catch (error) {
      if (!(error instanceof CounterofferError)) throw error;
      refused.push({ name, message: error.message });
    }
  }
  const [first, ...others] = refused;
  if (first === undefined) return;
  const more = others.length > 0 ? ` Nor can ${showList(others, ({ name }) => show(name))} be played.` : '';
  throw new CounterofferError('unsupported', `Cannot play ${show(first.name)}. ${first.message}${more}`);
}
