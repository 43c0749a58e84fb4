// What `tournament` does with scenarios of one centre and several edges.
import { listCentreScenarios } from '@counteroffer/protocols/disk';
import { type Deadline, type RunOptions, runCentreTournament } from '@counteroffer/tournaments';
import type { Output } from '../output.ts';
import { refuseOtherFlags, tellCentreNotes } from './centre-flags.ts';
import { describeLimits } from './tournament-flags.ts';
import { type RunFlags, runAndShow } from './tournament-runs.ts';

const FLAGS = [
  ...['strategies', 'fillers', 'steps', 'logUniform', 'python', 'agentOutput', 'repetitions', 'seed', 'timeBudget'],
  ...['workers', 'concurrency', 'memoryBudget', 'redis', 'out', 'report', 'json', 'csv'],
];

interface Flags extends RunFlags {
  readonly strategies: string[];
  readonly league?: number;
  readonly fillers?: string[];
  readonly steps?: Deadline;
  readonly logUniform?: boolean;
}

export async function centreTournament(sources: readonly string[], flags: Flags, output: Output): Promise<void> {
  const { league, selfPlay, ...others } = flags;
  refuseOtherFlags({ ...others, ...(!selfPlay && { selfPlay }), ...(league !== 2025 && { league }) }, FLAGS);
  const { strategies, fillers, steps: nSteps = 100, logUniform, ...runFlags } = others;
  const scenarios = await listCentreScenarios(sources);
  for (const scenario of scenarios) tellCentreNotes(scenario, output);
  const play = (options: RunOptions) =>
    runCentreTournament({ ...options, strategies, scenarios, fillers, nSteps, logUniform });
  await runAndShow(play, `rules of the 2025 league, ${describeLimits({ nSteps, logUniform })}`, runFlags, output);
}
