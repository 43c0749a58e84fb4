// What `tournament` does with --protocol.
import { CounterofferError } from '@counteroffer/core';
import { checkLineup, defaultsUnder } from '@counteroffer/protocols/internal';
import { compareProtocols, type RunOptions, runTournament } from '@counteroffer/tournaments';
import type { Output } from '../output.ts';
import { loadProtocol, tellAdapted } from '../protocols.ts';
import { COMPARISON } from './comparison-report.ts';
import { describeLimits, type GameFlags, splitGameFlags } from './tournament-flags.ts';
import { type RunFlags, runAndShow, runAndShowAs } from './tournament-runs.ts';
import { loadAndTell, type ScenarioFlags } from './tournament-scenarios.ts';

/** What each --protocol and each --strategies listed, in order. */
export interface ProtocolLists {
  readonly protocols: string[][];
  readonly strategies: string[][];
}

interface Flags extends RunFlags, GameFlags, ScenarioFlags {
  readonly strategies?: string[];
  readonly protocol?: string[];
}

export async function protocolTournament(
  sources: readonly string[],
  lists: ProtocolLists,
  flags: Flags,
  output: Output,
): Promise<void> {
  const [games, { strategies, protocol, allPairs, normalize, search, domain, format, ...runFlags }] =
    splitGameFlags(flags);
  if (flags.scoreEstimates)
    throw new CounterofferError('invalid-option', '--score-estimates does not go with --protocol.');
  const protocols = pair(lists);
  let needsDeadline = false;
  for (const entry of protocols) {
    const loaded = await loadProtocol(entry.protocol);
    const players = [...defaultsUnder(loaded, entry.strategies).strategies, ...(flags.opponents ?? [])];
    checkLineup(loaded, players);
    needsDeadline ||= defaultsUnder(loaded, players).needsDeadline;
    tellAdapted(loaded, players.map(String), output);
  }
  const { scenarios, facts } = await loadAndTell(sources, flags, output);
  const { reuse, scoreEstimates, ...rules } = games;
  const shared = { ...rules, nSteps: flags.steps, scenarios, allPairs, normalize, search };
  if (protocols.length > 1) {
    if (reuse) throw new CounterofferError('invalid-option', '--reuse needs a single protocol.');
    const compare = (options: RunOptions) => compareProtocols({ ...options, ...shared, protocols });
    return runAndShowAs(COMPARISON, compare, describeLimits(shared), runFlags, output, facts);
  }
  const play = (options: RunOptions) => runTournament({ ...options, ...shared, reuse, ...protocols[0]! });
  await runAndShow(play, describeLimits(needsDeadline ? games : shared), runFlags, output, facts);
}

/** Where both flags are repeated, they go together in order. Otherwise all strategies play under every protocol. */
function pair({ protocols, strategies }: ProtocolLists): { protocol: string; strategies?: string[] }[] {
  const arePaired = protocols.length > 1 && strategies.length > 1;
  if (arePaired && protocols.length !== strategies.length) {
    const counts = `--protocol is given ${protocols.length} times, and --strategies ${strategies.length}`;
    throw new CounterofferError('invalid-option', `${counts}. Give --strategies once for all, or once for each.`);
  }
  const forAll = strategies.length > 0 ? strategies.flat() : undefined;
  return protocols.flatMap((names, at) =>
    names.map((protocol) => ({ protocol, strategies: arePaired ? strategies[at] : forAll })),
  );
}
