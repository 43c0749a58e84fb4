import path from 'node:path';
import { CounterofferError } from '@counteroffer/core';
import { checkOptions, checkStrayOptions, isRecord, show } from '@counteroffer/core/internal';
import type { Protocol } from '@counteroffer/protocols';
import { roundRobin } from '../games/plan.ts';
import type { Deadline } from '../negotiation/limits.ts';
import { type ProtocolComparison, protocolComparison } from '../statistics/protocol-comparison.ts';
import type { Tally } from '../statistics/tally.ts';
import { type AllOptions, checkList } from './arrange.ts';
import { RUN_OPTIONS } from './options.ts';
import { PROGRAM_SETTINGS } from './program-settings.ts';
import { checkRunOptions, tallyTournament } from './run-games.ts';
import { OWN_OPTIONS, type ProtocolTournamentOptions, prepareTournament } from './run-tournament.ts';

const LONGEST_FOLDER = 80;

/** A protocol with strategies of its own. */
export type ComparedProtocol = Pick<ProtocolTournamentOptions, 'protocol' | 'strategies'>;

/** What `compareProtocols` takes. `strategies` serve each protocol that has none of its own. */
export interface CompareProtocolsOptions extends Omit<ProtocolTournamentOptions<Deadline>, 'protocol' | 'reuse'> {
  /** Each as `runTournament` takes its `protocol`, or with its own strategies. The others are tested against the first. */
  readonly protocols: readonly (string | Protocol | ComparedProtocol)[];
}

/**
 * Plays a tournament under each protocol, on the same scenarios and with the same seed, and compares them by agreement
 * rate, optimality and number of offers. In `out`, each has a folder of its own.
 *
 * @example (await compareProtocols({ protocols: ['alternatingOffers', 'tau'], scenarios })).protocols[1].scores.offers
 */
export async function compareProtocols(options: CompareProtocolsOptions): Promise<ProtocolComparison> {
  checkStrayOptions('compareProtocols', arguments, 1);
  const shared = OWN_OPTIONS.filter((name) => name !== 'reuse' && name !== 'scoreEstimates');
  checkOptions('compareProtocols', options, ['protocols', ...shared, ...RUN_OPTIONS, ...PROGRAM_SETTINGS]);
  checkRunOptions(options);
  const { protocols, out, onProgress, ...common } = options;
  const runs = [];
  for (const given of checkList('protocols', protocols)) {
    const { protocol, strategies = common.strategies } = withStrategies(given);
    runs.push(await prepareTournament({ ...common, out, protocol, strategies }));
  }
  const prepared = runs.map(([, it]) => it);
  refuseTwins(prepared);
  const folders = folderNames(prepared.map(({ protocol }) => protocol!.planned.name));
  const total = prepared.reduce((sum, it) => sum + gamesOf(it), 0);
  const tallies: Tally[] = [];
  let before = 0;
  for (const [at, [kind, run]] of runs.entries()) {
    const report: AllOptions['onProgress'] = ({ done }) => onProgress?.({ done: before + done, total });
    tallies.push(await tallyTournament(kind, { ...run, out: out && path.join(out, folders[at]!), onProgress: report }));
    before += gamesOf(run);
  }
  return protocolComparison(tallies);
}

function withStrategies(given: CompareProtocolsOptions['protocols'][number]): ComparedProtocol {
  if (!isRecord(given) || 'negotiate' in given) return { protocol: (given ?? null) as string | Protocol };
  const own = given as ComparedProtocol;
  checkOptions('Each of protocols', own, ['protocol', 'strategies']);
  return { ...own, protocol: own.protocol ?? null };
}

function refuseTwins(runs: readonly AllOptions[]): void {
  const nameOf = ({ protocol }: AllOptions) => protocol!.planned.name;
  const areTwins = (a: AllOptions, b: AllOptions) =>
    nameOf(a) === nameOf(b) &&
    a.players.length === b.players.length &&
    a.players.every((player, at) => player === b.players[at]);
  const twin = runs.find((run, at) => runs.slice(0, at).some((other) => areTwins(run, other)));
  if (!twin) return;
  const message = `Two protocols are named ${show(nameOf(twin))}, and have the same strategies. Leave one out, or rename it.`;
  throw new CounterofferError('invalid-option', message);
}

/** Distinct also where case is ignored, and the same when another protocol is added. */
function folderNames(names: readonly string[]): string[] {
  const plain = names.map((name) => name.replace(/[^\w=]+/g, '-').slice(0, LONGEST_FOLDER));
  return plain.map((name, at) => {
    const namesakes = plain.slice(0, at).filter((other) => other.toLowerCase() === name.toLowerCase());
    return namesakes.length === 0 ? name : `${name}.${namesakes.length + 1}`;
  });
}

function gamesOf({ scenarios, players, lineups, selfPlay = true, repetitions = 1 }: AllOptions): number {
  return scenarios.length * (lineups ?? roundRobin(players.length, selfPlay)).length * repetitions;
}
