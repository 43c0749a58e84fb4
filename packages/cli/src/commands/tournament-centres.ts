// What `tournament` does with scenarios of one centre and several edges.
import { listCentreScenarios } from '@counteroffer/protocols/disk';
import { type RunOptions, runCentreTournament } from '@counteroffer/tournaments';
import type { Output } from '../output.ts';
import { refuseOtherFlags, tellCentreNotes } from './centre-flags.ts';
import { describeLimits, type GameFlags, splitGameFlags } from './tournament-flags.ts';
import { type RunFlags, runAndShow } from './tournament-runs.ts';

const FLAGS = [
  ...['steps', 'timeLimit', 'logUniform', 'hiddenTimeLimit', 'turnTimeLimit', 'pEnd'],
  ...['strategies', 'fillers', 'python', 'agentOutput', 'repetitions', 'seed', 'timeBudget'],
  ...['workers', 'concurrency', 'memoryBudget', 'redis', 'out', 'report', 'json', 'csv'],
];

interface Flags extends RunFlags, GameFlags {
  readonly strategies: string[];
  readonly fillers?: string[];
}

export async function centreTournament(sources: readonly string[], flags: Flags, output: Output): Promise<void> {
  const { league, selfPlay, ...others } = flags;
  refuseOtherFlags({ ...others, ...(!selfPlay && { selfPlay }), ...(Number(league) !== 2025 && { league }) }, FLAGS);
  const [limits, { strategies, fillers, ...runFlags }] = splitGameFlags(others);
  const scenarios = await listCentreScenarios(sources);
  for (const scenario of scenarios) tellCentreNotes(scenario, output);
  const play = (options: RunOptions) => runCentreTournament({ ...options, ...limits, strategies, scenarios, fillers });
  await runAndShow(play, `rules of the 2025 league, ${describeLimits(limits)}`, runFlags, output);
}
